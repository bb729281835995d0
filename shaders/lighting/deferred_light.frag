// Adds one point light to whichever pixels its draw covers: all, a rectangle or a proxy's outline.
#include "lighting/gbuffer_read.glsl"
#include "lighting/point_lights.glsl"

#ifdef PROXY
in float vLightIndex;  // the same at every vertex; a `flat` integer is slow on Metal and Direct3D
#define LIGHT_INDEX int(vLightIndex + 0.5)
#else
uniform int uLightIndex;
#define LIGHT_INDEX uLightIndex
#endif

out vec4 oColor;

void main() {
  float depth = storedDepth();
  if (depth == 1.0) discard;
  vec3 positionView = storedPositionView(depth);
  oColor = vec4(pointLight(LIGHT_INDEX, storedSurface(), positionView, safeNormalize(-positionView)), 1.0);
}
