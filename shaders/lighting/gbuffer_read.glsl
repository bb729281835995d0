// Reads this pixel of the G-buffer, in any layout. GBuffer::inputs gives the uniforms.
#include "common/camera.glsl"
#include "lighting/gbuffer_layout.glsl"
#include "surface/bump.glsl"
#include "surface/surface.glsl"

uniform sampler2D uGDepth, uGColor, uGNormal, uGPosition, uGNormalMap;
uniform vec2 uPixelSize;

vec4 readGBuffer(sampler2D target) { return texelFetch(target, ivec2(gl_FragCoord.xy), 0); }

// 1 where no object was drawn.
float storedDepth() { return readGBuffer(uGDepth).r; }

vec3 storedPositionView(float depth) {
#ifdef GBUFFER_PACKED
  return positionViewFromDepth(gl_FragCoord.xy * uPixelSize, depth);
#else
  return readGBuffer(uGPosition).xyz;
#endif
}

Surface storedSurface() {
  vec4 color = readGBuffer(uGColor);
  vec4 normal = readGBuffer(uGNormal);
#if defined(GBUFFER_NAIVE)
  vec4 tangentView = unpackTangent(normal.xyz, readGBuffer(uGPosition).w);
  vec3 normalTangent = decodeNormal(readGBuffer(uGNormalMap).xyz);
  vec3 normalView = safeNormalize(viewFromTangent(normal.xyz, tangentView) * normalTangent);
  return Surface(color.rgb, color.a, normalView, unpackShininess(normal.w));
#elif defined(GBUFFER_MERGED)
  return Surface(color.rgb, color.a, safeNormalize(normal.xyz), unpackShininess(normal.w));
#else
  return Surface(color.rgb, color.a, fromOctahedral(normal.xy), unpackShininess(normal.z));
#endif
}
