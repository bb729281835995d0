#include "framelab/math/kernels.h"

namespace framelab {

std::vector<vec3> hemisphereKernel(int count) {
  // Irrational steps never repeat, so height, turn and length are each even, and unrelated.
  constexpr float kTurnStep = 0.7548777f;
  constexpr float kReachStep = 0.5698403f;
  std::vector<vec3> kernel;
  for (int i = 0; i < count; ++i) {
    const float index = static_cast<float>(i) + 0.5f;
    const float squaredSine = index / static_cast<float>(count);
    const float turn = 2 * kPi * glm::fract(index * kTurnStep);
    const vec3 direction(glm::sqrt(squaredSine) * vec2(glm::cos(turn), glm::sin(turn)),
                         glm::sqrt(1 - squaredSine));
    kernel.push_back(direction * hemisphereReach(glm::fract(index * kReachStep)));
  }
  return kernel;
}

}  // namespace framelab
