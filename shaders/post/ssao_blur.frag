// Averages one period of the noise tile along one axis, but not across a step in depth.
#include "post/ssao_storage.glsl"

uniform sampler2D uOpenness;
uniform ivec2 uDirection, uLastPixel;

out vec4 oOpenness;

vec2 tapAt(int offset) {
  ivec2 pixel = clamp(ivec2(gl_FragCoord.xy) + offset * uDirection, ivec2(0), uLastPixel);
  return texelFetch(uOpenness, pixel, 0).rg;
}

vec2 weighed(int offset, float weight, float center) {
  vec2 tap = tapAt(offset);
  return vec2(tap.x, 1.0) * weight * sameSurface(tap.y, center);
}

void main() {
  vec2 center = tapAt(0);
  // The two end taps have the same turn of the tile, so each counts half.
  vec2 sum = vec2(center.x, 1.0) + weighed(-1, 1.0, center.y) + weighed(1, 1.0, center.y) +
             weighed(-2, 0.5, center.y) + weighed(2, 0.5, center.y);
  oOpenness = vec4(sum.x / sum.y, center.y, 0.0, 1.0);
}
