#include <gtest/gtest.h>

#include <algorithm>

#include "framelab/scene/shapes.h"
#include "framelab/scene/stages/stages.h"
#include "mesh_checks.h"

namespace framelab {
namespace {

// With a box for its subject.
Scene staged(const Stage& stage, double time = 0) {
  Model box{.parts = {makePart(boxMesh({1, 2, 1}), {})}};
  box.measure();
  Scene scene{.time = time};
  stage(scene, Subject(box, 0));
  return scene;
}

size_t sceneryTriangles(const Scene& scene) {
  size_t count = 0;
  for (const Object& object : scene.objects)
    count += object.isSubject ? 0 : object.mesh->triangleCount();
  return count;
}

const Object& subjectOf(const Scene& scene) {
  return *std::find_if(scene.objects.begin(), scene.objects.end(),
                       [](const Object& object) { return object.isSubject; });
}

TEST(Stages, TheGardenSuitsShadowVolumes) {
  const Scene scene = staged(makeGardenStage());
  EXPECT_LT(sceneryTriangles(scene), 25000u);
  for (const Object& object : scene.objects) EXPECT_EQ(unpairedEdges(*object.mesh), 0);
}

TEST(Stages, TheGardensSubjectStandsOnTheOriginAndTurns) {
  const Stage stage = makeGardenStage();
  const Object first = subjectOf(staged(stage));
  EXPECT_NEAR(first.bounds().min.y, 0, 1e-6);
  EXPECT_NEAR(first.bounds().max.y, 1.8, 1e-6);
  EXPECT_NE(first.worldFromModel, subjectOf(staged(stage, 1)).worldFromModel);
}

}  // namespace
}  // namespace framelab
