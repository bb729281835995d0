// Shrinks the picture and keeps what is above the threshold. Each tap lies between four texels, so
// the hardware's filter averages them for the price of one.
#include "post/bloom.glsl"

uniform sampler2D uPicture;
uniform vec2 uThreshold;
uniform vec2 uTapStep;
uniform float uTaps;  // a side

in vec2 vUv;
out vec4 oColor;

void main() {
  vec2 first = vUv - 0.5 * (uTaps - 1.0) * uTapStep;
  vec3 sum = vec3(0);
  for (float y = 0.0; y < uTaps; ++y) {
    for (float x = 0.0; x < uTaps; ++x) {
      sum += brightPart(textureLod(uPicture, first + vec2(x, y) * uTapStep, 0.0).rgb, uThreshold);
    }
  }
  oColor = vec4(sum / (uTaps * uTaps), 1.0);
}
