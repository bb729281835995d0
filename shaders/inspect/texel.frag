// One texel's four channels, a pixel each.
#include "inspect/float_bytes.glsl"
#include "inspect/source.glsl"

uniform ivec2 uTexel;

out vec4 oBytes;

void main() { oBytes = floatToBytes(storedAt(uTexel)[int(gl_FragCoord.x)]); }
