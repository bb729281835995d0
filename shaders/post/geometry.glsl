// The scene's shape as a post effect sees it. geometryInputs() gives the uniforms.
#include "common/camera.glsl"
#include "common/octahedral.glsl"

uniform sampler2D uDepth, uNormal;
uniform vec2 uPictureSize;

bool inPicture(ivec2 pixel) {
  return all(lessThan(uvec2(pixel), uvec2(uPictureSize)));  // a negative one wraps round
}

ivec2 clampedPixel(ivec2 pixel) { return clamp(pixel, ivec2(0), ivec2(uPictureSize) - 1); }

float depthAt(ivec2 pixel) { return texelFetch(uDepth, clampedPixel(pixel), 0).r; }

vec3 positionViewAt(ivec2 pixel) {
  pixel = clampedPixel(pixel);
  return positionViewFromDepth((vec2(pixel) + 0.5) / uPictureSize, texelFetch(uDepth, pixel, 0).r);
}

// Of the two neighbours, the one nearer in depth is likelier to lie on the same surface.
vec3 stepAlongSurface(ivec2 pixel, vec3 positionView, ivec2 axis) {
  vec3 forward = positionViewAt(pixel + axis) - positionView;
  vec3 backward = positionView - positionViewAt(pixel - axis);
  bool useForward = inPicture(pixel + axis) && (abs(forward.z) < abs(backward.z) || !inPicture(pixel - axis));
  return safeNormalize(useForward ? forward : backward);
}

vec3 normalViewAt(ivec2 pixel, vec3 positionView) {
#ifdef NORMALS_STORED
  vec3 stored = texelFetch(uNormal, clampedPixel(pixel), 0).xyz;
#endif
#if defined(NORMALS_UNSIGNED)
  return safeNormalize(stored * 2.0 - 1.0);
#elif defined(NORMALS_SIGNED)
  return safeNormalize(stored);
#elif defined(NORMALS_OCTAHEDRAL)
  return fromOctahedral(stored.xy);
#else
  return safeNormalize(cross(stepAlongSurface(pixel, positionView, ivec2(1, 0)),
                             stepAlongSurface(pixel, positionView, ivec2(0, 1))));
#endif
}
