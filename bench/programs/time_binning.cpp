// Times both ways of binning 4,096 lights of radius 2, as the deferred mode's camera sees them, and
// prints a line of milliseconds for each round: scalar, then SIMD.
#include <chrono>
#include <cstdio>

#include "framelab/math/light_binning.h"
#include "framelab/scene/point_lights.h"

int main() {
  using namespace framelab;
  const Camera camera =
      perspectiveCamera(lookAt({1.2f, 2, 8}, {0, 3.4f, 0}), {58, 1280.0f / 720, 0.05f, 60});
  std::vector<Sphere> lights;
  for (const PointLight& light : driftingLights({.count = kMostPointLights, .radius = 2},
                                                {{-9, 0, -15}, {9, 14, 15}}, 1, 0)) {
    lights.push_back({transformPoint(camera.viewFromWorld, light.position), light.radius});
  }
  const ClusterGrid grid(camera, {1280, 720}, kDefaultTilesAcross, kDefaultSlices, lights);

  const auto milliseconds = [](const auto& work) {
    const auto start = std::chrono::steady_clock::now();
    for (int repeat = 0; repeat < 4; ++repeat) work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
               .count() /
           4;
  };
  LightLists lists;
  LightBinner binner;
  for (int round = 0; round < 16; ++round) {
    const double scalar = milliseconds([&] { binLightsScalar(grid, lights, lists); });
    const double simd = milliseconds([&] { binner.bin(grid, lights, lists); });
    std::printf("%f %f\n", scalar, simd);
  }
}
