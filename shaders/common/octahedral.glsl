#include "common/math.glsl"

// A unit vector in two numbers from 0 to 1: the sphere is pressed onto an octahedron, whose far
// half is folded out over the corners of a square.
vec2 toOctahedral(vec3 unit) {
  vec3 pressed = unit / max(abs(unit.x) + abs(unit.y) + abs(unit.z), 1e-8);
  float fold = max(-pressed.z, 0.0);
  return (pressed.xy + mix(vec2(-fold), vec2(fold), greaterThanEqual(pressed.xy, vec2(0)))) * 0.5 + 0.5;
}

vec3 fromOctahedral(vec2 stored) {
  vec2 square = stored * 2.0 - 1.0;
  float z = 1.0 - abs(square.x) - abs(square.y);
  return safeNormalize(vec3(square + sign(square) * min(z, 0.0), z));
}
