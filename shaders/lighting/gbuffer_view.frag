// Shows one thing that the G-buffer knows, as a display colour.
#include "common/color.glsl"
#include "lighting/gbuffer_read.glsl"

uniform mat4 uWorldFromView;
uniform vec3 uSceneMin, uSceneSize;
uniform float uFarthest;

out vec4 oColor;

vec3 directionColor(vec3 directionView) { return mat3(uWorldFromView) * directionView * 0.5 + 0.5; }

vec3 viewed(float depth) {
#if defined(VIEW_DEPTH)
  return vec3(1.0 - distanceFromDepth(depth) / uFarthest);
#elif defined(VIEW_POSITION)
  return ((uWorldFromView * vec4(storedPositionView(depth), 1.0)).xyz - uSceneMin) / uSceneSize;
#elif defined(VIEW_GEOMETRY_NORMAL)
  return directionColor(readGBuffer(uGNormal).xyz);
#elif defined(VIEW_NORMAL_MAP)
  return readGBuffer(uGNormalMap).xyz;
#elif defined(VIEW_SURFACE_NORMAL)
  return directionColor(storedSurface().normalView);
#else
  return toSrgb(storedSurface().albedo);
#endif
}

void main() {
  float depth = storedDepth();
  oColor = vec4(depth < 1.0 ? viewed(depth) : vec3(0), 1.0);
}
