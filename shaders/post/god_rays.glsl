// Four taps half a texel out cover one period of the blur's 2 x 2 offsets, wherever they land.
vec3 godRays(vec3 color, vec2 uv, sampler2D rays, vec3 tint) {
  vec4 offset = vec4(0.5, 0.5, -0.5, -0.5) / vec2(textureSize(rays, 0)).xyxy;
  float sum = textureLod(rays, uv + offset.xy, 0.0).r + textureLod(rays, uv + offset.zy, 0.0).r +
              textureLod(rays, uv + offset.xw, 0.0).r + textureLod(rays, uv + offset.zw, 0.0).r;
  return color + tint * (0.25 * sum);
}
