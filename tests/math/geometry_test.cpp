#include <gtest/gtest.h>

#include "framelab/math/bounds.h"
#include "framelab/math/camera.h"
#include "framelab/math/color.h"
#include "framelab/math/kernels.h"
#include "framelab/math/random.h"
#include "framelab/math/tangents.h"
#include "support/pictures.h"

namespace framelab {
namespace {

TEST(Color, SrgbHasItsKnownValuesAndRoundTrips) {
  EXPECT_NEAR(toLinear(0.5f), 0.21404f, 1e-5f);
  EXPECT_NEAR(toSrgb(0.18f), 0.46136f, 1e-5f);
  for (int byte = 0; byte < 256; ++byte)
    EXPECT_NEAR(toSrgb(toLinear(byte * kByte)), byte * kByte, 1e-6f);
}

TEST(NormalMatrix, KeepsNormalsUprightAndOutwardUnderAnyScale) {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const vec3 factors = random.between(vec3(0.2f), vec3(3)) * sign(random.direction());
    const mat4 matrix =
        rotation(1, random.direction()) * scaling(factors * (round % 2 ? 1e-12f : 1.0f));
    const vec3 normal = random.direction();
    const vec3 turned = normalize(normalMatrix(matrix) * normal);
    EXPECT_NEAR(dot(turned, normalize(transformDirection(matrix, perpendicular(normal)))), 0,
                1e-5f);
    EXPECT_GT(dot(turned, transformDirection(matrix, normal)), 0);
  }
}

TEST(Camera, LookAtMatchesGlmAndSurvivesDegeneratePoses) {
  const mat4 ours = lookAt({1, 2, 3}, {-2, 0, 1});
  const mat4 theirs = glm::lookAt(vec3(1, 2, 3), vec3(-2, 0, 1), vec3(0, 1, 0));
  for (int column = 0; column < 4; ++column)
    EXPECT_LT(distance(ours[column], theirs[column]), 1e-6f);
  EXPECT_NEAR(determinant(lookAt({0, 5, 0}, vec3(0))), 1, 1e-6f);
  EXPECT_NEAR(determinant(lookAt(vec3(1), vec3(1))), 1, 1e-6f);
}

TEST(Camera, OrbitKeepsItsDistanceAndPanItsDirection) {
  const Pose start = {{1, 2, 5}, {1, 2, 1}};
  EXPECT_LT(distance(orbit(start, kPi / 2, 0).position, dvec3(5, 2, 1)), 1e-6);
  EXPECT_NEAR(distance(orbit(start, 1, 9).position, start.target), 4, 1e-9);
  EXPECT_LT(distance(pan(start, {0.5f, 0.25f}).target, dvec3(3, 3, 1)), 1e-6);
  EXPECT_EQ(dolly(start, 0.5).position, dvec3(1, 2, 3));
}

TEST(Camera, AnInfiniteFarPlaneKeepsPointsAtInfinity) {
  const vec4 clip = perspectiveCamera(mat4(1), {.infinite = true}).clipFromView * vec4(0, 0, -1, 0);
  EXPECT_LT(clip.z, clip.w);
}

TEST(Frustum, NeverCullsABoxWithAPointInViewAndCullsMostOthers) {
  Random random(2);
  const mat4 clipFromWorld =
      perspectiveCamera(lookAt({1, 2, 3}, vec3(0)), {.farPlane = 8}).clipFromWorld();
  int culled = 0;
  for (int round = 0; round < 2000; ++round) {
    const vec3 point = random.between(vec3(-8), vec3(8));
    const Bounds box = {point - random.between(vec3(0), vec3(1)),
                        point + random.between(vec3(0), vec3(1))};
    const vec4 clip = clipFromWorld * vec4(point, 1);
    const bool touches = Frustum(clipFromWorld).touches(box);
    ASSERT_TRUE(touches || any(greaterThan(abs(vec3(clip)), vec3(clip.w))));
    culled += !touches;
  }
  EXPECT_GT(culled, 1700);  // the frustum fills 3% of the space
}

TEST(Tangents, FollowUAndRecordMirroringAndSurviveDegenerateUvs) {
  const std::vector<vec3> positions = {{0, 0, 0}, {2, 0, 0}, {0, 3, 0}};
  const std::vector<vec3> normals(3, {0, 0, 1});
  const std::vector<uint32_t> indices = {0, 1, 2};
  const auto tangent = [&](const std::vector<vec2>& uvs) {
    return computeTangents(positions, normals, uvs, indices)[0];
  };
  EXPECT_EQ(tangent({{0, 0}, {1, 0}, {0, 1}}), vec4(1, 0, 0, 1));
  EXPECT_EQ(tangent({{1, 0}, {0, 0}, {1, 1}}), vec4(-1, 0, 0, -1));
  EXPECT_EQ(tangent({{0, 0}, {0, -1}, {1, 0}}), vec4(0, 1, 0, 1));
  const vec4 fallback = tangent({{0, 0}, {0, 0}, {0, 0}});
  EXPECT_EQ(length(vec3(fallback)), 1);
  EXPECT_EQ(fallback.z, 0);
}

TEST(HemisphereKernel, IsCosineWeightedAndDenserNearTheCentre) {
  const std::vector<vec3> kernel = hemisphereKernel(64);
  vec3 meanDirection(0);
  int inner = 0;
  for (const vec3 sample : kernel) {
    EXPECT_LE(length(sample), 1);
    meanDirection += normalize(sample) / 64.0f;
    inner += length(sample) < 0.5f;
  }
  EXPECT_LT(distance(meanDirection, vec3(0, 0, 2.0f / 3)), 0.02f);
  EXPECT_NEAR(inner, 64 * 2 / 3.0, 2);  // an even spread would put an eighth there
}

TEST(HemisphereKernel, HasTheMeanLengthOfItsFormulaEvenWithFewSamples) {
  for (const int count : {8, 16, 32}) {
    float mean = 0;
    for (const vec3 sample : hemisphereKernel(count)) mean += length(sample) / count;
    EXPECT_NEAR(mean, 0.1f + 0.9f / 3, 0.002f) << count;  // the midpoint rule's error at 8
  }
}

}  // namespace
}  // namespace framelab
