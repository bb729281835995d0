#include <gtest/gtest.h>

#include <algorithm>
#include <set>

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

struct NamedStage {
  const char* name;
  Stage (*make)();
};

class EachStage : public testing::TestWithParam<NamedStage> {};

INSTANTIATE_TEST_SUITE_P(Stages, EachStage,
                         testing::Values(NamedStage{"garden", makeGardenStage},
                                         NamedStage{"hall", makeHallStage},
                                         NamedStage{"lanterns", makeLanternsStage},
                                         NamedStage{"island", makeIslandStage},
                                         NamedStage{"carousel", makeCarouselStage},
                                         NamedStage{"workshop", makeWorkshopStage},
                                         NamedStage{"ruins", makeRuinsStage}),
                         [](const auto& each) { return each.param.name; });

TEST_P(EachStage, PlacesTheSameMeshesAndOneSubjectAtAnyTime) {
  const Stage stage = GetParam().make();
  const Scene first = staged(stage);
  const Scene later = staged(stage, 1e6);
  ASSERT_EQ(first.objects.size(), later.objects.size());
  int subjects = 0;
  for (size_t i = 0; i < first.objects.size(); ++i) {
    subjects += later.objects[i].isSubject ? 1 : 0;
    EXPECT_TRUE(first.objects[i].isSubject || first.objects[i].mesh == later.objects[i].mesh);
  }
  EXPECT_EQ(subjects, 1);
}

TEST_P(EachStage, HasUnitNormalsOnTheFrontOfItsTriangles) {
  for (const Object& object : staged(GetParam().make()).objects) {
    for (const vec3 normal : object.mesh->normals) ASSERT_NEAR(length(normal), 1, 1e-5);
    // A tube may pinch on the inside of a tight bend; a whole solid facing inwards is far more.
    EXPECT_LT(shareFacingAway(*object.mesh), 1e-3) << object.material->name;
  }
}

TEST(Stages, TheHallHasItsSizeAndOnlyOpaqueMappedMaterials) {
  const Scene scene = staged(makeHallStage());
  EXPECT_GT(sceneryTriangles(scene), 60000u);
  EXPECT_LT(sceneryTriangles(scene), 90000u);
  EXPECT_LE(scene.objects.size(), 60u);

  Bounds bounds;
  std::set<std::string> materials;
  for (const Object& object : scene.objects) {
    if (object.isSubject) continue;
    bounds.grow(object.bounds());
    const Material& material = *object.material;
    materials.insert(material.name);
    EXPECT_TRUE(material.colorMap && material.normalMap && !object.mesh->tangents.empty());
    EXPECT_EQ(material.alpha, Material::Alpha::Opaque);
    EXPECT_EQ(material.emissive, vec3(0));
  }
  EXPECT_EQ(materials,
            (std::set<std::string>{"ashlar", "brass", "brick", "cloth", "marble", "stone"}));
  // Columns that are set into the end walls reach half a metre through each.
  EXPECT_LT(distance(bounds.size(), vec3(18, 14, 31)), 0.5f);
  EXPECT_EQ(bounds.distanceTo(scene.lightZone.min) + bounds.distanceTo(scene.lightZone.max), 0);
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
