// Reads any kind of buffer as a flat picture. A cube's faces are laid out in rows from the top left.
#include "common/cube_faces.glsl"

#if defined(CUBE)
uniform samplerCube uSource;
#elif defined(INTEGER)
uniform usampler2D uSource;
#else
uniform sampler2D uSource;
#endif
uniform ivec2 uSourceSize;  // of the whole layout
uniform ivec2 uFaces;       // across and down

vec4 storedAt(ivec2 texel) {
#ifdef CUBE
  vec2 inFaces = (vec2(texel) + 0.5) / vec2(uSourceSize / uFaces);
  int face = int(inFaces.x) + uFaces.x * (uFaces.y - 1 - int(inFaces.y));
  // GL stores a face upside down and as seen from outside.
  return textureLod(uSource, cubeDirection(face, 1.0 - fract(inFaces)), 0.0);
#else
  return vec4(texelFetch(uSource, texel, 0));
#endif
}
