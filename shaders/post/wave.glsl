#include "common/math.glsl"

// Slides each row sideways by a sine of its height.
vec3 wave(sampler2D picture, vec2 uv, float amplitude, float count, float phase) {
  uv.x += amplitude * sin(2.0 * PI * (count * uv.y + phase));
  return textureLod(picture, uv, 0.0).rgb;
}
