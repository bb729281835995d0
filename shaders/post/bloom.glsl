#include "common/color.glsl"

// What a pixel has above the threshold (x). Over a knee (y) the share rises as a parabola, so that a
// light that brightens does not pop. A NaN or infinite pixel gives nothing, and so cannot spread.
vec3 brightPart(vec3 light, vec2 threshold) {
  bool finite = all(lessThan(floatBitsToUint(light) & 0x7FFFFFFFu, uvec3(0x7F800000u)));
  light = finite ? clamp(light, 0.0, BRIGHTEST) : vec3(0);
  float excess = max(largest(light) - threshold.x, 0.0);
  float eased = min(excess, 2.0 * threshold.y);
  excess += eased * eased / max(4.0 * threshold.y, 1e-6) - eased;
  return light * (excess / max(largest(light), 1e-6));
}

// Light adds.
vec3 bloom(vec3 color, vec2 uv, sampler2D glow, float intensity) {
  return min(color + intensity * textureLod(glow, uv, 0.0).rgb, BRIGHTEST);
}

// Threshold, blur and add, all in one pass. The taps grow with the square of the reach, so they have
// to be spread thin, and each one shows as a ghost.
vec3 boxBloom(sampler2D picture, vec2 uv, vec2 threshold, vec2 reach, float taps, float intensity) {
  vec3 glow = vec3(0);
  for (float y = -taps; y <= taps; ++y) {
    for (float x = -taps; x <= taps; ++x) {
      glow += brightPart(textureLod(picture, uv + reach * vec2(x, y) / taps, 0.0).rgb, threshold);
    }
  }
  glow *= intensity / square(2.0 * taps + 1.0);
  return min(texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb + glow, BRIGHTEST);
}
