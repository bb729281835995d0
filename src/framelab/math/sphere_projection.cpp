#include "framelab/math/sphere_projection.h"

#include <initializer_list>
#include <limits>

namespace framelab {
namespace {

// One axis at a time, the sphere is a circle at (offset, distance) in a plane through the eye.
// Returns the least and the greatest offset / distance on its part beyond the near plane. Each is
// where a line from the eye touches the circle, or else where the near plane cuts it.
vec2 slopeRange(float offset, float distance, float radius, float nearPlane) {
  vec2 range(std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest());
  const auto include = [&](vec2 point) {
    range = {glm::min(range.x, point.x / point.y), glm::max(range.y, point.x / point.y)};
  };

  const vec2 center(offset, distance);
  const float squaredTangent = dot(center, center) - radius * radius;
  const float squaredHalfChord = radius * radius - (nearPlane - distance) * (nearPlane - distance);
  for (const float side : {-1.0f, 1.0f}) {
    if (squaredTangent > 0) {
      const vec2 across = side * radius * glm::sqrt(squaredTangent) * vec2(distance, -offset);
      const vec2 touch = (center * squaredTangent + across) / dot(center, center);
      if (touch.y >= nearPlane) include(touch);
    }
    if (squaredHalfChord >= 0) include({offset + side * glm::sqrt(squaredHalfChord), nearPlane});
  }
  return range;
}

}  // namespace

Rect projectedRect(const Sphere& sphereView, const Camera& camera, ivec2 size) {
  const float distance = -sphereView.center.z;
  if (distance + sphereView.radius <= camera.nearPlane) return {};

  Rect rect;
  for (int axis = 0; axis < 2; ++axis) {
    const vec2 slopes =
        slopeRange(sphereView.center[axis], distance, sphereView.radius, camera.nearPlane);
    const vec2 ndc = slopes * camera.clipFromView[axis][axis] - camera.clipFromView[2][axis];
    const vec2 pixels = clamp(ndc * 0.5f + 0.5f, 0.0f, 1.0f) * static_cast<float>(size[axis]);
    rect.origin[axis] = static_cast<int>(glm::floor(pixels.x));
    rect.size[axis] = static_cast<int>(glm::ceil(pixels.y)) - rect.origin[axis];
  }
  return rect.empty() ? Rect{} : rect;
}

}  // namespace framelab
