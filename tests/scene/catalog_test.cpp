#include "framelab/scene/catalog.h"

#include <gtest/gtest.h>

#include "framelab/scene/shapes.h"

namespace framelab {
namespace {

TEST(StageCatalog, KeepsOnlyTheScenesMostRecentlyShown) {
  StageCatalog catalog;
  const Model figure{.parts = {makePart(boxMesh(vec3(1)), {})}, .bounds = {vec3(-1), vec3(1)}};
  const auto show = [&](const char* name) {
    SceneOptions options;
    Parameters parameters;
    declare(parameters, options);
    parameters.assign({{"scene", name}});
    Scene scene;
    catalog.get(options.stage)(scene, Subject(figure, 0));
    std::weak_ptr<const Mesh> ownMesh;
    for (const Object& object : scene.objects) {
      if (!object.isSubject) ownMesh = object.mesh;
    }
    return ownMesh;
  };
  const auto slab = show("slab");
  const auto spheres = show("spheres");
  for (const char* name : {"figure", "slab", "one-sphere"}) show(name);
  EXPECT_FALSE(spheres.expired());
  show("fountain");
  EXPECT_TRUE(spheres.expired());
  EXPECT_FALSE(slab.expired());
}

}  // namespace
}  // namespace framelab
