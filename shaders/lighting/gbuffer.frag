// The geometry pass of deferred shading: stores what lighting will need, and lights nothing.
#include "lighting/gbuffer_layout.glsl"
#include "surface/material.glsl"

layout(location = 0) out vec4 oColor;
layout(location = 1) out vec4 oNormal;
#ifndef GBUFFER_PACKED
layout(location = 2) out vec4 oPosition;
#endif
#ifdef GBUFFER_NAIVE
layout(location = 3) out vec4 oNormalMap;
#endif

void main() {
  vec4 color = materialColor();
  oColor = vec4(color.rgb, uSpecular);
#if defined(GBUFFER_NAIVE)
  vec3 normalView = geometryNormalView();
  oNormal = vec4(roundedToHalf(normalView), packShininess(uShininess));
  oPosition = vec4(vPositionView, packTangent(oNormal.xyz, tangentView(normalView)));
  oNormalMap = vec4(encodeNormal(safeNormalize(normalTangent())), 1.0);
#elif defined(GBUFFER_MERGED)
  oNormal = vec4(surfaceNormalView(), packShininess(uShininess));
  oPosition = vec4(vPositionView, 1.0);
#else
  oNormal = vec4(toOctahedral(surfaceNormalView()), packShininess(uShininess), 1.0);
#endif
  discardIfMasked(color.a);
}
