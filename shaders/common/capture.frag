// Copies a buffer's values, whatever its kind, into a target that can be read back.
#include "common/cube_faces.glsl"

#if defined(CUBE)
uniform samplerCube uSource;
#elif defined(INTEGER)
uniform usampler2D uSource;
#else
uniform sampler2D uSource;
#endif
uniform float uFaceSize, uFactor;

out vec4 oValue;

void main() {
#ifdef CUBE
  vec2 inFaces = gl_FragCoord.xy / uFaceSize;
  oValue = textureLod(uSource, cubeDirection(int(inFaces.x), fract(inFaces)), 0.0);
#else
  oValue = vec4(texelFetch(uSource, ivec2(gl_FragCoord.xy), 0));
#endif
  oValue *= uFactor;
}
