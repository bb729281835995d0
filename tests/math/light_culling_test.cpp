#include <gmock/gmock.h>

#include "framelab/math/light_binning.h"
#include "framelab/math/random.h"
#include "support/pictures.h"

namespace framelab {
namespace {

struct RandomView {
  explicit RandomView(Random& random)
      : size{8 + random.below(60), 8 + random.below(60)},
        camera(perspectiveCamera(mat4(1),
                                 {random.between(20, 120), static_cast<float>(size.x) / size.y,
                                  random.between(0.05f, 1), 100})) {}

  vec3 pointAt(ivec2 pixel, float distance) const {
    const vec2 ndc = (vec2(pixel) + 0.5f) / vec2(size) * 2.0f - 1.0f;
    return vec3(ndc.x / camera.clipFromView[0][0], ndc.y / camera.clipFromView[1][1], -1) *
           distance;
  }

  // Whether the pixel's ray meets the sphere beyond the near plane.
  bool sees(ivec2 pixel, const Sphere& sphere) const {
    const vec3 ray = pointAt(pixel, 1);
    const float nearest = std::max(dot(ray, sphere.center) / dot(ray, ray), camera.nearPlane);
    return distance(ray * nearest, sphere.center) < sphere.radius;
  }

  ivec2 size;
  Camera camera;
};

// A good share of these hold the camera, cross the near plane or lie behind.
Sphere randomLight(Random& random) {
  const float scale = random.below(2) == 0 ? 1.5f : 8;
  return {random.between({-1, -1, -2}, {1, 1, 0.5f}) * scale, random.between(0.2f, 3)};
}

TEST(ProjectedRect, HoldsEveryPixelThatSeesTheSphere) {
  Random random(1);
  int holdingCamera = 0;
  for (int round = 0; round < 600; ++round) {
    const RandomView view(random);
    const Sphere light = randomLight(random);
    holdingCamera += length(light.center) < light.radius;
    const Rect rect = projectedRect(light, view.camera, view.size);
    for (const ivec2 pixel : pixelsOf(view.size))
      ASSERT_TRUE(!view.sees(pixel, light) || rect.contains(pixel)) << round << pixel;
  }
  EXPECT_GT(holdingCamera, 50);
}

TEST(ProjectedRect, IsTightEvenAcrossTheNearPlane) {
  Random random(2);
  const Camera camera = perspectiveCamera(mat4(1), {.fovDegrees = 150, .nearPlane = 1});
  const ivec2 size(400);
  for (int round = 0; round < 100; ++round) {
    const Sphere light = {random.between({-1.5f, -1.5f, -4}, {1.5f, 1.5f, -0.5f}),
                          random.between(0.7f, 1.5f)};
    vec2 low(size), high(0);
    for (int i = 0; i < 20000; ++i) {
      const vec3 point = light.center + light.radius * random.direction();
      if (point.z > -camera.nearPlane) continue;
      const vec4 clip = camera.clipFromView * vec4(point, 1);
      low = min(low, (vec2(clip) / clip.w + 1.0f) * 200.0f);
      high = max(high, (vec2(clip) / clip.w + 1.0f) * 200.0f);
    }
    // A pixel for rounding outwards, and three for the gaps between the sampled points.
    const Rect rect = projectedRect(light, camera, size);
    EXPECT_TRUE(all(lessThan(low - vec2(rect.origin), vec2(4))) &&
                all(lessThan(vec2(rect.origin + rect.size) - high, vec2(4))))
        << round;
  }
}

class Binning : public testing::TestWithParam<int> {
 protected:
  Binning() : random(GetParam()), view(random), lights(40) {
    for (Sphere& light : lights) light = randomLight(random);
  }

  std::vector<Sphere> scaled(float factor) const {
    std::vector<Sphere> spheres = lights;
    for (Sphere& sphere : spheres) sphere.radius *= factor;
    return spheres;
  }

  ClusterGrid randomGrid() {
    const int tiles = 1 + random.below(20);
    return {view.camera, view.size, tiles, GetParam() % 3 == 0 ? 1 : 1 + random.below(40), lights};
  }

  Random random;
  RandomView view;
  std::vector<Sphere> lights;
};

TEST_P(Binning, NoLitPointIsMissingFromItsClustersList) {
  const ClusterGrid grid = randomGrid();
  LightLists lists;
  LightBinner().bin(grid, scaled(1.0001f), lists);
  for (int round = 0; round < 2000; ++round) {
    const ivec2 pixel{random.below(view.size.x), random.below(view.size.y)};
    const float distance = view.camera.nearPlane + 20 * std::pow(random.unit(), 2.0f);
    // As the shader finds it.
    const int slice =
        std::min(static_cast<int>(std::log2(1 + distance * grid.slicing().x) * grid.slicing().y),
                 grid.size().z - 1);
    const auto list = lists.list(grid.index({pixel / grid.tileSize(), slice}));
    for (size_t light = 0; light < lights.size(); ++light) {
      if (glm::distance(view.pointAt(pixel, distance), lights[light].center) >=
          lights[light].radius)
        continue;
      ASSERT_TRUE(std::binary_search(list.begin(), list.end(), light)) << pixel << distance;
    }
  }
}

// They round differently, so the fast lists must lie between the plain ones of a hair less and
// more.
TEST_P(Binning, SimdAgreesWithScalar) {
  const ClusterGrid grid = randomGrid();
  LightLists fewer, fast, more;
  binLightsScalar(grid, scaled(0.9999f), fewer);
  LightBinner().bin(grid, lights, fast);
  binLightsScalar(grid, scaled(1.0001f), more);
  ASSERT_FALSE(fast.items.empty());
  const auto within = [](auto inner, auto outer) {
    return std::includes(outer.begin(), outer.end(), inner.begin(), inner.end());
  };
  for (int cluster = 0; cluster < grid.count(); ++cluster) {
    ASSERT_TRUE(within(fewer.list(cluster), fast.list(cluster)) &&
                within(fast.list(cluster), more.list(cluster)))
        << cluster;
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, Binning, testing::Range(0, 30));

}  // namespace
}  // namespace framelab
