// The SSAO buffers hold (openness, nearness), so that one fetch gives a blur both its value and its
// weight. Nearness is the root of distance / far, which suits a 10-bit channel too.
#include "common/camera.glsl"

float nearness(float distance) { return sqrt(distance * uDepthTerms.z); }

// Falls to almost 0 for a tap that is some 6% nearer or farther: another surface.
float sameSurface(float tap, float center) { return max(1.0 - abs(tap - center) * 32.0 / center, 1e-3); }
