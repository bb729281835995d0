// A white-hot core in a halo of the light's colour.
#include "common/math.glsl"

in vec2 vCorner;
in vec3 vColor;

out vec4 oColor;

void main() {
  float halo = saturate(1.0 - length(vCorner));
  float core = smoothstep(0.5, 0.7, halo);
  oColor = vec4(vColor * (2.0 * halo * halo + 5.0 * core) + 0.7 * core, 1.0);
}
