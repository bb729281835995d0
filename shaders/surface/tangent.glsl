#include "common/math.glsl"

// Interpolation skews a tangent, so it is set at a right angle to the normal again, and its
// handedness to -1 or 1.
vec4 uprightTangent(vec4 tangent, vec3 normal) {
  vec3 inPlane = tangent.xyz - normal * dot(normal, tangent.xyz);
  return vec4(safeNormalize(inPlane), tangent.w < 0.0 ? -1.0 : 1.0);
}
