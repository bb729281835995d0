#include "framelab/techniques/shadow/light_cameras.h"

namespace framelab {
namespace {

// A plane or plain slab under everything else, lit from above, has nothing to throw a shadow on.
bool isBareFloor(const Object& object, const Scene& scene) {
  constexpr size_t kBoxTriangles = 12;
  const Bounds box = object.bounds();
  const float width = glm::min(box.size().x, box.size().z);
  const float slack = 1e-5f * width;
  const bool plain = box.size().y <= slack ||
                     (object.mesh->triangleCount() <= kBoxTriangles && box.size().y < 0.1f * width);
  const bool litFromAbove = scene.light.type == MainLight::Type::Directional
                                ? scene.light.direction.y < 0
                                : scene.light.position.y > box.max.y;
  return plain && litFromAbove && box.min.y <= scene.bounds.min.y + slack;
}

// A box that holds the object however it turns about the vertical, so that the map stays still.
Bounds sweptBounds(const Object& object, const Bounds& limit) {
  const Bounds box = object.bounds();
  float radius = 0;
  for (const vec3 cornerModel : object.mesh->bounds.corners()) {
    const vec3 arm = transformPoint(object.worldFromModel, cornerModel) - box.center();
    radius = glm::max(radius, length(vec2(arm.x, arm.z)));
  }
  const vec3 reach(radius, box.size().y / 2, radius);
  return {max(box.center() - reach, limit.min), min(box.center() + reach, limit.max)};
}

std::vector<Bounds> boxesToCover(const Scene& scene) {
  std::vector<Bounds> casters;
  std::vector<Bounds> floors;
  for (const Object& object : scene.objects) {
    if (!object.castsShadow || object.mesh->bounds.empty()) continue;
    (isBareFloor(object, scene) ? floors : casters)
        .push_back(object.isSubject ? sweptBounds(object, scene.bounds) : object.bounds());
  }
  return casters.empty() ? floors : casters;
}

}  // namespace

std::vector<Camera> lightCameras(const Scene& scene, const ShadowMapOptions& options) {
  const MainLight& light = scene.light;
  const std::vector<Bounds> boxes = boxesToCover(scene);
  switch (light.type) {
    case MainLight::Type::Point: return fitPointLight(light.position, boxes, options.lens);
    case MainLight::Type::Spot:
      return {fitSpotLight(light.position, light.direction, light.coneAngle, boxes,
                           options.resolution, options.lens)};
    case MainLight::Type::Directional: break;
  }
  return {fitDirectionalLight(light.direction, boxes, options.resolution)};
}

}  // namespace framelab
