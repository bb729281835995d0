#include <gtest/gtest.h>

#include "framelab/scene/kit/props.h"
#include "framelab/scene/kit/texturing.h"
#include "mesh_checks.h"

namespace framelab::kit {
namespace {

// `tolerance` is relative: rounding for flat sides, and what chords cut off for curved ones.
void expectSolid(const Mesh& mesh, double volume, double tolerance = 1e-5) {
  EXPECT_EQ(unpairedEdges(mesh), 0);
  EXPECT_EQ(shareFacingAway(mesh), 0);
  EXPECT_NEAR(enclosedVolume(mesh), volume, volume * tolerance);
}

TEST(Kit, FlatSidedSolidsHaveTheVolumesOfTheirFormulas) {
  expectSolid(block({1, 2, 3}), 6);
  expectSolid(lathe({{1, 0}, {0, 3}}, 4), 2);  // a pyramid on a square of diagonal 2
  expectSolid(rod({1, 2, 3}, {4, 6, 3}, 1, 4), 10);
}

TEST(Kit, RoundSolidsHaveTheVolumesOfTheirFormulas) {
  // A polygon of n sides lacks (2 pi / n)² / 6 of its circle: 0.16% for 64, in each direction.
  constexpr double kChords = 0.005;
  expectSolid(cylinder(2, 3, 64), 12 * kPi, kChords);
  expectSolid(ball(3, 32), 36 * kPi, kChords);
  expectSolid(lump(3, 32, 0, 1), 36 * kPi, kChords);
  expectSolid(torus(3, 1, 64, 64), 6 * kPi * kPi, kChords);
  // A core of 1 x 2 x 3, with slabs, quarter cylinders and eighths of a ball round it.
  expectSolid(roundedBlock({3, 4, 5}, 1, 16), 6 + 22 + 6 * kPi + 4 * kPi / 3, kChords);
}

TEST(Kit, ConcaveOutlinesAreFilledWithoutOverlap) {
  expectSolid(extrude({{0, 0}, {3, 0}, {3, 2}, {2, 2}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}, 2), 10);
  expectSolid(archedWall({4, 5, 1}, 1, 2, 32), 20 - 4 - kPi / 2, 0.001);
  expectSolid(ringPiece(1, 2, 0, 270, 1, 48), 2.25 * kPi, 0.005);
}

TEST(Kit, ACylinderIsSmoothRoundItsSideAndSharpAtItsRims) {
  const Mesh mesh = cylinder(1, 1, 12);
  for (size_t i = 0; i < mesh.positions.size(); ++i) {
    const vec3 point = mesh.positions[i];
    const bool onCap = glm::abs(mesh.normals[i].y) > 0.5f;
    const vec3 expected = onCap ? vec3(0, 2 * point.y - 1, 0) : vec3(point.x, 0, point.z);
    EXPECT_LT(distance(mesh.normals[i], expected), 1e-5f);
  }
}

TEST(Kit, AMirroredSolidStillFacesOutwards) {
  expectSolid(Prop().add(block({1, 2, 3}), vec3(1), turnZ(30) * sized(-2, 1, 1)).mesh(), 12);
}

TEST(Kit, NoiseRunsOnSmoothlyAcrossTheEdgesOfItsTile) {
  for (const float along : {0.1f, 0.37f, 0.8f}) {
    // Each octave is flat at the edges of its cells, so nothing but rounding is left.
    EXPECT_NEAR(noise({0.9999f, along}, 5, 3, 1), noise({0.0001f, along}, 5, 3, 1), 1e-4);
    EXPECT_NEAR(noise({along, 0.9999f}, 5, 3, 1), noise({along, 0.0001f}, 5, 3, 1), 1e-4);
  }
  EXPECT_NE(noise({0.1f, 0.1f}, 5, 3, 1), noise({0.6f, 0.1f}, 5, 3, 1));
}

TEST(Kit, ANormalMapLeansAwayFromTheSlopeOfItsHeights) {
  const auto slope = [](vec2 uv) { return Texel{vec3(1), 0.25f * uv.x + 0.5f * uv.y}; };
  const Material material = textured({.heightScale = 2}, 16, slope);
  const vec3 normal = 2.0f * vec3(material.normalMap.image->at({8, 8})) - 1.0f;
  EXPECT_LT(distance(normal, normalize(vec3(-0.5f, -1, 1))), 0.007f);  // 1/255 in each channel
}

TEST(Kit, ProjectedUvsKeepTheirScaleOnEveryFace) {
  const Mesh mesh = withProjectedUvs(block({1, 2, 3}), 4);
  for (size_t i = 0; i < mesh.indices.size(); i += 3) {
    const uint32_t a = mesh.indices[i];
    const uint32_t b = mesh.indices[i + 1];
    EXPECT_FLOAT_EQ(4 * distance(mesh.uvs[a], mesh.uvs[b]),
                    distance(mesh.positions[a], mesh.positions[b]));
  }
}

TEST(Kit, ASplinePassesThroughItsPoints) {
  const std::vector<vec2> points{{0, 0}, {1, 3}, {4, -2}, {5, 5}, {9, 1}};
  EXPECT_EQ(smoothed(points, 4), points);
}

}  // namespace
}  // namespace framelab::kit
