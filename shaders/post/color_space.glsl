#include "common/color.glsl"

vec3 encode(vec3 linear, vec2 uv) { return toSrgb(linear); }

vec3 decode(vec3 srgb, vec2 uv) { return toLinear(srgb); }
