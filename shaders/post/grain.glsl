#include "common/random.glsl"

// The noise is a function of pixel and frame, so the same time gives the same grain.
vec3 grain(vec3 color, vec2 uv, float amount, float frame) {
  float noise = toUnit(hash(uvec3(gl_FragCoord.xy, frame))) * 2.0 - 1.0;
  return clamp(color + amount * noise, 0.0, 1.0);
}
