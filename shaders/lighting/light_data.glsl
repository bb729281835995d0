// One texel a light, so that evaluating it takes one fetch. light_data.cpp packs it:
//
//          31                          8 7        0
//   x     | position x, a cut float     | red      |
//   y     | position y                  | green    |
//   z     | position z                  | blue     |
//   w     | 1 / radius²                 | exponent |    colour = (r, g, b) * 2^(exponent - 127)
//
// The low byte is left in when a float is read: it changes it by less than 1 part in 30,000.
#include "common/folded.glsl"

uniform usampler2D uLights;

uvec4 fetchLight(int index) { return texelFetch(uLights, foldedTexel(index), 0); }

vec3 lightPositionView(uvec4 light) { return uintBitsToFloat(light.xyz); }

float lightInverseSquaredRadius(uvec4 light) { return uintBitsToFloat(light.w); }

vec3 lightColor(uvec4 light) {
  return vec3(ivec3(light.xyz & 255u)) * uintBitsToFloat((light.w & 255u) << 23);
}
