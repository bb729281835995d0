#include "common/color.glsl"
#include "post/ssao_storage.glsl"

// `look` is (strength, 1 to show the occlusion alone). Bright pixels are spared: what is bright is
// lit directly, and occlusion holds back only ambient light.
vec3 occlude(vec3 color, float openness, vec2 look) {
  openness = saturate(1.0 - look.x * (1.0 - openness));
  return look.y > 0.0 ? vec3(openness) : color * mix(openness, 1.0, saturate(0.5 * luma(color)));
}

vec3 ssao(vec3 color, vec2 uv, sampler2D openness, vec2 look) {
  return occlude(color, texelFetch(openness, ivec2(gl_FragCoord.xy), 0).r, look);
}

// From half resolution, where texel n was measured at pixel 2n. One filtered fetch serves wherever
// the four texels agree with this pixel's depth. At a silhouette, each is weighed by how well it does.
vec3 ssaoFromHalf(vec3 color, vec2 uv, sampler2D openness, vec2 look, sampler2D depth, vec2 halfSize) {
  float center = nearness(distanceFromDepth(texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r));
  vec2 position = 0.5 * floor(gl_FragCoord.xy);
  vec2 filtered = textureLod(openness, (position + 0.5) / halfSize, 0.0).rg;
  if (sameSurface(filtered.y, center) > 0.8) return occlude(color, filtered.x, look);

  vec2 sum = vec2(0);
  for (int corner = 0; corner < 4; ++corner) {
    ivec2 texel = min(ivec2(position) + ivec2(corner & 1, corner >> 1), ivec2(halfSize) - 1);
    vec2 tap = texelFetch(openness, texel, 0).rg;
    sum += vec2(tap.x, 1.0) * sameSurface(tap.y, center);
  }
  return occlude(color, sum.x / sum.y, look);
}
