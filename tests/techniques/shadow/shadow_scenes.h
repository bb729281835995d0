#pragma once

#include <fmt/core.h>

#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {

inline const std::vector<std::string> kMapMethods = {"basic", "pcf", "pcss"};
inline const std::vector<std::string> kVolumeMethods = {"volume-zpass", "volume-zfail"};
inline const std::vector<std::string> kShadowMethods = {"basic", "pcf", "pcss", "volume-zpass",
                                                        "volume-zfail"};
inline const std::vector<std::string> kLightTypes = {"spot", "directional", "point"};

inline const Material kMatte = {.color = vec3(0.8f), .specular = 0};

// Flat-shaded, with three vertices of its own for each triangle.
inline Mesh triangleSoup(const std::vector<vec3>& corners) {
  Mesh mesh{.positions = corners};
  for (uint32_t i = 0; i < corners.size(); ++i) {
    const vec3* first = &corners[i - i % 3];
    mesh.normals.push_back(normalizeOr(cross(first[1] - first[0], first[2] - first[0]), {0, 1, 0}));
    mesh.uvs.emplace_back(corners[i].x + 0.5f, corners[i].z + 0.5f);
    mesh.indices.push_back(i);
  }
  return mesh;
}

// A level square that faces up, with no thickness.
inline Part sheet(vec3 center, float halfSide, const Material& material = kMatte) {
  const vec3 a(-0.5f, 0, 0.5f);
  const vec3 b(0.5f, 0, 0.5f);
  return makePart(triangleSoup({a, b, -a, a, -a, -b}), material,
                  translation(center) * scaling(vec3(2 * halfSide)));
}

inline std::string textOf(vec3 v) { return fmt::format("{},{},{}", v.x, v.y, v.z); }

// The light and the camera both look at the origin.
struct ShadowSetup {
  std::vector<Part> parts;
  vec3 light{-2, 6, -1};
  vec3 camera{0, 9, 5};
  float scale = 1;  // of everything
  ivec2 size{96};

  // With no ambient light, and a lamp that is a point.
  FrameRequest request(std::string_view values = "") const {
    Model model{.parts = parts};
    for (Part& part : model.parts) part.transform = scaling(vec3(scale)) * part.transform;
    return requestFor(
        std::move(model),
        fmt::format("light.position={}&light.target=0,0,0&light.angle=120&light.size=0"
                    "&camera.position={}&camera.target=0,0,0&camera.fov=35"
                    "&ambient.intensity=0&lights.count=0&{}",
                    textOf(light * scale), textOf(camera * scale), values),
        size);
  }
};

inline FrameRequest withShadows(const FrameRequest& request, const std::string& method,
                                const std::string& lightType) {
  return with(request, "shadow.method=" + method + "&light.type=" + lightType);
}

// The share of the light that shadows leave at each pixel. It is 1 where there is too little light
// to tell: on the background, and within three degrees of a terminator.
inline Image visibilityIn(const FrameRequest& request) {
  const Image shadowed = linearLight(request);
  const Image plain = linearLight(with(request, "shadow.method=none"));
  return pictureOf(request.size, [&](ivec2 pixel) {
    return vec4(plain.at(pixel).g > 0.04f ? shadowed.at(pixel).g / plain.at(pixel).g : 1);
  });
}

inline int countDimmed(const Image& visibility, float below = 0.98f) {
  int count = 0;
  for (const ivec2 pixel : pixelsOf(visibility.size)) count += !(visibility.at(pixel).r >= below);
  return count;
}

enum class Expected { Lit, Dark, Either };

// Checks each pixel whose eight neighbours have the same answer, which leaves filters a pixel's
// room.
inline void expectShadow(const Image& visibility, const std::function<Expected(ivec2)>& answer) {
  const Image answers = pictureOf(
      visibility.size, [&](ivec2 pixel) { return vec4(static_cast<float>(answer(pixel))); });
  int lit = 0;
  int dark = 0;
  int wrong = 0;
  for (const ivec2 corner : pixelsOf(visibility.size - 2)) {
    const float here = answers.at(corner + 1).r;
    bool settled = here != static_cast<float>(Expected::Either);
    for (const ivec2 step : pixelsOf(ivec2(3))) settled &= answers.at(corner + step).r == here;
    if (!settled) continue;
    const bool isLit = here == static_cast<float>(Expected::Lit);
    ++(isLit ? lit : dark);
    // Half floats hold light to a part in a thousand.
    wrong += !(glm::abs(visibility.at(corner + 1).r - (isLit ? 1.0f : 0.0f)) < 0.01f);
  }
  EXPECT_EQ(wrong, 0);
  EXPECT_GT(lit, 50);
  EXPECT_GT(dark, 50);
}

// A square plate above a floor.
struct PlateScene {
  vec3 center{-0.4f, 2, 0.1f};
  float halfSide = 0.8f;

  ShadowSetup setup() const { return {{sheet(vec3(0), 8), sheet(center, halfSide)}}; }

  bool covers(vec3 point) const {
    return glm::max(glm::abs(point.x - center.x), glm::abs(point.z - center.z)) < halfSide;
  }

  // By similar triangles: where the way from the floor to the light passes the plate's height.
  void expectItsPolygon(const FrameRequest& request, const Image& visibility) const {
    const LightOptions& light = request.settings.light;
    expectShadow(visibility, [&](ivec2 pixel) {
      const PixelRay ray = rayThrough(request, pixel);
      if (covers(ray.atHeight(center.y))) return Expected::Lit;
      const vec3 floor = ray.atHeight(0);
      const vec3 from = light.type == MainLight::Type::Directional ? vec3(0) : floor;
      const vec3 toLight = vec3(light.pose.position) - from;
      return covers(floor + toLight * (center.y / toLight.y)) ? Expected::Dark : Expected::Lit;
    });
  }
};

}  // namespace framelab
