// The three numbers that stand for a texel, before they are fitted to black and white.
#include "inspect/source.glsl"

uniform ivec3 uChannels;      // which stored channel each is
uniform bool uIsDepth;
uniform vec2 uInversePlanes;  // 1 / near and 1 / far, or 0 if depth is linear already

bool isBackground(vec4 stored) { return uIsDepth && stored.r >= 1.0; }

vec3 shownValue(vec4 stored) {
  // A perspective camera stores depth that is linear in 1 / distance.
  if (uInversePlanes.x > 0.0) {
    return vec3(1.0 / max(mix(uInversePlanes.x, uInversePlanes.y, stored.r), 1e-30));
  }
  return vec3(stored[uChannels.r], stored[uChannels.g], stored[uChannels.b]);
}
