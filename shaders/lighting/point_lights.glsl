// The many point lights, which live in a texture: no uniform block is sure to hold 4,096.
#include "lighting/light_data.glsl"
#include "lighting/shading.glsl"

vec3 pointLight(int index, Surface surface, vec3 positionView, vec3 toEyeView) {
  uvec4 light = fetchLight(index);
  vec3 toLightView = lightPositionView(light) - positionView;
  float squaredDistance = dot(toLightView, toLightView);
  float falloff = 1.0 - squaredDistance * lightInverseSquaredRadius(light);
#ifdef COUNT_LIGHTS
  return COUNT_LIGHTS * vec3(1.0, falloff > 0.0, 0.0);  // (evaluated, within reach)
#else
  if (falloff <= 0.0) return vec3(0);
  toLightView *= inversesqrt(max(squaredDistance, 1e-30));
  return lightColor(light) * square(falloff) * reflectLight(surface, toLightView, toEyeView);
#endif
}
