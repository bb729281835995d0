// WebGL draws lines one pixel wide, so a wider one is a quad.
uniform vec2 uLineWidth;  // as a share of the picture's width and height

// A corner of the quad: the one at `endClip`, on the left (1) or right (-1) of the way to the other.
vec4 wideLineCorner(vec4 endClip, vec4 otherClip, float side) {
  // An end behind the eye has no place on screen, so the line is first cut at the near plane.
  vec2 ahead = vec2(endClip.z + endClip.w, otherClip.z + otherClip.w);
  if (ahead.x <= 0.0 && ahead.y <= 0.0) return vec4(0, 0, 2, 1);
  if (ahead.x < 0.0) endClip = mix(endClip, otherClip, ahead.x / (ahead.x - ahead.y));
  if (ahead.y < 0.0) otherClip = mix(endClip, otherClip, ahead.x / (ahead.x - ahead.y));

  vec2 along = (otherClip.xy / otherClip.w - endClip.xy / endClip.w) / uLineWidth;
  along /= max(length(along), 1e-12);
  endClip.xy += side * vec2(-along.y, along.x) * uLineWidth * endClip.w;
  endClip.z = min(endClip.z, 0.99999 * endClip.w);  // the far plane does not cut it
  return endClip;
}
