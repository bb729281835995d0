// The lighting pass of deferred shading: each pixel is lit once, however many objects overlapped it.
// check with: ADD_AMBIENT, ADD_LISTED_LIGHTS, ADD_MAIN_LIGHT, SHADING_TOON, GBUFFER_NAIVE
// check with: ADD_MAIN_LIGHT, SHADOW_MAP, SHADOW_PCSS, SHADOW_COMPARES, LIGHT_DIRECTIONAL
// check with: ADD_MAIN_LIGHT, SHADOW_MAP, SHADOW_PCF, SHADOW_COMPARES, SHADOW_CUBE, SHADOW_TEXTBOOK
#include "lighting/gbuffer_read.glsl"
#include "lighting/lighting.glsl"

uniform vec3 uBackground;

out vec4 oColor;

void main() {
  float depth = storedDepth();
  vec3 light = uBackground;
  if (depth < 1.0) {
    Surface surface = storedSurface();
    light = lightSurface(surface, storedPositionView(depth), surface.normalView);
  }
  oColor = vec4(light, 1.0);
}
