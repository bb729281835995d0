#include <random>

#include "framelab/math/adjacency.h"
#include "framelab/math/light_frustum.h"
#include "shadow_scenes.h"

namespace framelab {
namespace {

Adjacency adjacencyOf(const Mesh& mesh) { return findAdjacency(mesh.positions, mesh.indices); }

TEST(Adjacency, WeldsABoxAcrossItsSeams) {
  const Adjacency box = adjacencyOf(boxMesh(vec3(1)));
  EXPECT_EQ(box.positions.size(), 8);
  EXPECT_EQ(box.edges.size(), 18);
  EXPECT_TRUE(box.isClosed());
}

TEST(Adjacency, ASphereKeepsEulersFormula) {
  const Adjacency sphere = adjacencyOf(sphereMesh(1, 100));
  EXPECT_EQ(sphere.positions.size() + sphere.triangles.size(), sphere.edges.size() + 2);
  EXPECT_TRUE(sphere.isClosed());
}

TEST(Adjacency, MinusZeroIsZero) {
  const Adjacency quad = adjacencyOf(
      triangleSoup({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {-0.0f, 1, -0.0f}, {1, -0.0f, 0}, {1, 1, 0}}));
  EXPECT_EQ(quad.positions.size(), 4);
  EXPECT_EQ(quad.edges.size(), 5);
  EXPECT_FALSE(quad.isClosed());
}

TEST(Adjacency, AccountsForEverySideOfAnyTangleOnce) {
  std::mt19937 random(7);
  std::vector<vec3> corners(600);
  for (vec3& corner : corners) corner = vec3(random() % 2, random() % 2, random() % 3);
  const Adjacency tangle = adjacencyOf(triangleSoup(corners));

  std::vector<std::array<uint32_t, 3>> sides;
  for (uint32_t i = 0; i < tangle.triangles.size(); ++i) {
    for (int k = 0; k < 3; ++k)
      sides.push_back({i, tangle.triangles[i][k], tangle.triangles[i][(k + 1) % 3]});
  }
  std::vector<std::array<uint32_t, 3>> fromEdges;
  for (const auto& [from, to, left, right, flipped] : tangle.edges) {
    EXPECT_NE(from, to);
    fromEdges.push_back({left, from, to});
    if (right != Adjacency::kNoTriangle)
      fromEdges.push_back({right, flipped ? from : to, flipped ? to : from});
  }
  std::sort(sides.begin(), sides.end());
  std::sort(fromEdges.begin(), fromEdges.end());
  EXPECT_EQ(fromEdges, sides);
}

bool isInView(const Camera& camera, vec3 point) {
  const vec4 clip = camera.clipFromWorld() * vec4(point, 1);
  return all(lessThanEqual(abs(vec3(clip)), vec3(clip.w)));
}

TEST(LightFrustum, HoldsEveryCasterThatTheLightReaches) {
  std::mt19937 random(3);
  const auto between = [&](vec3 low, vec3 high) {
    return mix(low, high, vec3(random() % 1000, random() % 1000, random() % 1000) / 999.0f);
  };
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<Bounds> boxes(1 + trial % 3);
    for (Bounds& box : boxes) {
      box.grow(between(vec3(-4), vec3(4)));
      box.grow(between(vec3(-4), vec3(4)));
    }
    const vec3 position = between(vec3(-7), vec3(7));
    const vec3 direction = normalize(between(vec3(-2), vec3(2)) - position);
    const Camera sun = fitDirectionalLight(direction, boxes, 64);
    const Camera spot = fitSpotLight(position, direction, 1.2f, boxes, 64);
    const std::vector<Camera> faces = fitPointLight(position, boxes);

    for (int sample = 0; sample < 30; ++sample) {
      const Bounds& box = boxes[sample % boxes.size()];
      const vec3 point = sample < 8 ? box.corners()[sample] : between(box.min, box.max);
      EXPECT_TRUE(isInView(sun, point)) << trial;
      if (distance(point, position) < 0.1f) continue;  // a near plane has to be somewhere
      const bool inCone = dot(normalize(point - position), direction) > std::cos(0.6f);
      EXPECT_TRUE(!inCone || isInView(spot, point)) << trial;
      EXPECT_TRUE(std::any_of(faces.begin(), faces.end(), [&](const Camera& face) {
        return isInView(face, point);
      })) << trial;
    }
  }
}

TEST(LightFrustum, SlidesByWholeTexels) {
  const auto texelOfOrigin = [](float shift) {
    const Bounds box{vec3(shift), vec3(shift + 1)};
    const Camera sun = fitDirectionalLight(normalize(vec3(1, -3, 2)), {&box, 1}, 256);
    return vec2(sun.clipFromWorld()[3]) * 128.0f;
  };
  for (const float shift : {0.001f, 0.013f, 0.37f}) {
    const vec2 moved = texelOfOrigin(shift) - texelOfOrigin(0);
    EXPECT_LT(distance(moved, round(moved)), 1e-3f);  // float rounding
  }
}

TEST(LightFrustum, IsUsableWithNothingToFit) {
  const vec3 down(0, -1, 0);
  const Bounds point{vec3(0), vec3(0)};
  for (const std::span<const Bounds> boxes : {std::span<const Bounds>(), std::span(&point, 1)}) {
    for (const Camera& camera :
         {fitDirectionalLight(down, boxes, 64), fitSpotLight(vec3(0), down, 1, boxes, 64),
          fitPointLight(vec3(0), boxes)[0]}) {
      EXPECT_TRUE(std::isnormal(determinant(camera.clipFromWorld())));
    }
  }
}

}  // namespace
}  // namespace framelab
