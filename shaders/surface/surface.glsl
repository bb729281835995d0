#include "common/math.glsl"

// What lighting needs to know of a point. Its position travels apart, because some mobile
// compilers lower the precision of a struct's members.
struct Surface {
  vec3 albedo;
  float specular;
  vec3 normalView;
  float shininess;
};

// Turns a normal map's tangent-space vector into view space. The tangent is at a right angle to the
// normal, and its w says which way the bitangent points.
vec3 bendNormal(vec3 normalView, vec4 tangentView, vec3 normalTangent) {
  vec3 bitangentView = cross(normalView, tangentView.xyz) * tangentView.w;
  return safeNormalize(mat3(tangentView.xyz, bitangentView, normalView) * normalTangent);
}
