#include <numeric>

#include "framelab/math/color.h"
#include "framelab/math/random.h"
#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

const char* const kCullings[] = {"forward", "none", "scissor", "proxy", "tiled", "clustered"};
const char* const kLayouts[] = {"naive", "merged", "packed"};
const std::string kOnlyPointLights = "light.intensity=0&ambient.intensity=0&";

// Exactly representable in a G-buffer, so that a test sees the lighting's error and not the
// colour's.
const Material kGlossy = {
    .color = toLinear(vec3(204, 102, 51) * kByte), .specular = 102 * kByte, .shininess = 16};

Part glossyFloor() { return makePart(boxMesh({20, 1, 20}), kGlossy, translation({0, -0.5f, 0})); }

vec3 blinnPhong(vec3 toLight, vec3 toEye) {
  return kGlossy.color * toLight.y +
         kGlossy.specular * std::pow(normalize(toLight + toEye).y, kGlossy.shininess);
}

std::string pathOf(const char* culling, const char* layout) {
  return std::string("lights.culling=") + culling + "&gbuffer.layout=" + layout;
}

TEST(Lighting, OneLightOverAPlaneMatchesTheFormulaAndEndsAtItsRadius) {
  const PointLight light = {{0.5f, 1, -0.3f}, 2.5f, {1, 0.5f, 2}};
  const FrameRequest request =
      requestFor({.parts = {glossyFloor()}, .lights = {light}},
                 kOnlyPointLights + "camera.position=0,6,5&camera.target=0,0,0", {80, 60});
  const Image expected = pictureOf(request.size, [&](ivec2 pixel) {
    const PixelRay ray = rayThrough(request, pixel);
    const vec3 toLight = light.position - ray.atHeight(0);
    const float falloff = std::max(1 - dot(toLight, toLight) / (light.radius * light.radius), 0.0f);
    return vec4(light.color * falloff * falloff * blinnPhong(normalize(toLight), -ray.direction),
                1);
  });
  for (const char* layout : kLayouts) {
    for (const char* culling : kCullings) {
      const Image picture = linearLight(with(request, pathOf(culling, layout)));
      // A 10-bit normal is off by up to 0.2 degrees, which moves this highlight by up to 1%.
      EXPECT_LT(difference(picture, expected).largest, 0.008f) << pathOf(culling, layout);
      for (const ivec2 pixel : pixelsOf(request.size))
        ASSERT_TRUE(expected.at(pixel).r > 0 || picture.at(pixel).r == 0) << pixel;
    }
  }
}

TEST(Lighting, TheMainLightsThreeTypesMatchTheFormula) {
  const vec3 position(1, 3, -1);
  for (const std::string type : {"directional", "point", "spot"}) {
    const FrameRequest request =
        requestFor({.parts = {glossyFloor()}},
                   "camera.position=0,6,5&camera.target=0,0,0&ambient.intensity=0.1&light.position="
                   "1,3,-1&light.angle=50&light.softness=0.5&light.type=" +
                       type,
                   {60, 40});
    const Image expected = pictureOf(request.size, [&](ivec2 pixel) {
      const PixelRay ray = rayThrough(request, pixel);
      const vec3 toLight = normalize(type == "directional" ? position : position - ray.atHeight(0));
      const float cone =
          glm::smoothstep(std::cos(glm::radians(25.0f)), std::cos(glm::radians(12.5f)),
                          dot(toLight, normalize(position)));
      return vec4(
          0.1f * kGlossy.color + blinnPhong(toLight, -ray.direction) * (type == "spot" ? cone : 1),
          1);
    });
    EXPECT_LT(difference(linearLight(request), expected).largest, 0.002f) << type;  // half floats
  }
}

TEST(Lighting, ToonLightComesInTheStatedBands) {
  const FrameRequest request =
      requestFor({.parts = {makePart(sphereMesh(1), {.color = vec3(1), .specular = 0})}},
                 "shading.model=toon&ambient.intensity=0&camera.position=0,0,3&camera.target=0,0,0&"
                 "light.position=1,1,1",
                 {80, 80});
  for (const int bands : {1, 2, 5}) {
    const Image picture = linearLight(with(request, "toon.bands=" + std::to_string(bands)));
    std::vector<int> pixelsAtLevel(bands + 1);
    for (const ivec2 pixel : pixelsOf(picture.size)) {
      const float level = picture.at(pixel).r * bands;
      if (std::abs(level - std::round(level)) < 0.01f) ++pixelsAtLevel.at(std::lround(level));
    }
    EXPECT_THAT(pixelsAtLevel, testing::Each(testing::Gt(200))) << bands;
    EXPECT_GT(std::accumulate(pixelsAtLevel.begin(), pixelsAtLevel.end(), 0), 80 * 80 * 0.93)
        << bands;  // the rest are soft borders
  }
}

std::shared_ptr<Image> noiseMap(Random& random, vec3 low, vec3 high) {
  auto image = std::make_shared<Image>(Image::ofBytes({8, 8}));
  for (const ivec2 pixel : pixelsOf(image->size))
    image->set(pixel, vec4(random.between(low, high), random.unit()));
  return image;
}

// Every kind of material, and lights that hold the camera and cross the near and far planes.
FrameRequest busyScene() {
  Random random(5);
  Material mapped = {.color = vec3(1),
                     .colorMap = {noiseMap(random, vec3(0.2f), vec3(1))},
                     .normalMap = {noiseMap(random, {0.2f, 0.2f, 0.9f}, {0.8f, 0.8f, 1})}};
  Material cutOut = mapped;
  cutOut.alpha = Material::Alpha::Mask;
  cutOut.doubleSided = true;
  const Material kinds[] = {mapped,
                            cutOut,
                            {.emissive = {0.3f, 0, 0.1f}},
                            {.alpha = Material::Alpha::Blend, .opacity = 0.5f}};

  Model model = {.parts = {makePart(boxMesh({20, 1, 20}), mapped, translation({0, -0.5f, 0}))}};
  for (int i = 0; i < 12; ++i) {
    model.parts.push_back(makePart(
        sphereMesh(0.7f, 8), kinds[i % 4],
        translation(random.between({-4, 0.5f, -5}, {4, 2, 3})) * scaling({i % 3 ? 1 : -1, 1, 1})));
  }
  for (int i = 0; i < 60; ++i) {
    model.lights.push_back({random.between({-6, 0, -8}, {6, 3, 7}), random.between(0.5f, 4),
                            random.between(vec3(0), vec3(0.5f))});
  }
  model.lights.push_back({{0, 2, 6.2f}, 5, vec3(0.3f)});
  return requestFor(model,
                    "light.intensity=0.2&ambient.intensity=0.05&camera.position=0,2,6&camera."
                    "target=0,0,0&camera.fov=70&camera.far=13",
                    {97, 61});
}

TEST(Lighting, EveryLayoutAndCullingGivesTheSamePicture) {
  const FrameRequest request = busyScene();
  const Image forward = displayed(request);
  for (const char* layout : kLayouts) {
    const Image unculled = displayed(with(request, pathOf("none", layout)));
    // A G-buffer rounds colours to 8 bits and normals to 10, and a highlight magnifies the latter.
    EXPECT_LT(difference(unculled, forward).mean, 0.5f * kByte) << layout;
    EXPECT_LT(difference(unculled, forward).shareAbove(3.5f * kByte), 0.001f) << layout;
    for (const char* culling : std::span(kCullings).subspan(2)) {
      // The same G-buffer, summed in half floats or in the shader.
      EXPECT_LE(difference(displayed(with(request, pathOf(culling, layout))), unculled).largest,
                1.01f * kByte)
          << pathOf(culling, layout);
    }
  }
}

TEST(Lighting, NoCullingDropsALightAndEachSavesWork) {
  const FrameRequest request = busyScene();
  const auto work = [&](const char* culling) {
    return bufferOf(with(request, pathOf(culling, "packed")), "lights/work");
  };
  const Image all = work("none");
  for (const char* culling : std::span(kCullings).subspan(2)) {
    const Image counts = work(culling);
    for (const ivec2 pixel : pixelsOf(all.size))
      ASSERT_EQ(counts.at(pixel).g, all.at(pixel).g) << culling << pixel;
    EXPECT_LT(meanOf(counts).r, meanOf(all).r / 2) << culling;
  }
  EXPECT_LT(meanOf(work("clustered")).r, 2 * meanOf(all).g);
}

TEST(Lighting, ClustersHoldEveryOneOf4096LightsHoweverLarge) {
  for (const char* radius : {"1", "100"}) {
    const FrameRequest request = requestFor(
        {.parts = {glossyFloor()}},
        kOnlyPointLights +
            "camera.position=0,6,5&camera.target=0,0,0&lights.count=4096&lights.radius=" + radius,
        {40, 24});
    EXPECT_LE(difference(displayed(with(request, "lights.culling=clustered")), displayed(request))
                  .largest,
              2.01f * kByte)
        << radius;
  }
}

TEST(Lighting, EachCullingHasAnOverlay) {
  const FrameRequest request = busyScene();
  for (const char* culling : kCullings) {
    const FrameRequest plain = with(request, pathOf(culling, "packed"));
    EXPECT_GT(difference(displayed(with(plain, "lights.overlay=true")), displayed(plain))
                  .shareAbove(0.1f),
              0.2f)
        << culling;
    EXPECT_FALSE(captured(plain).report.buffer("lights/work")) << culling;
  }
}

TEST(GBuffer, TakesTheStatedBytesAPixel) {
  const FrameRequest request = requestFor({.parts = {glossyFloor()}}, "", {10, 10});
  for (const auto& [layout, bytes] : {std::pair{"naive", 36}, {"merged", 32}, {"packed", 12}}) {
    const FrameReport report = captured(with(request, pathOf("clustered", layout))).report;
    int64_t sum = 0;
    for (const std::string& name : report.pass("gbuffer")->writes)
      sum += report.buffer(name)->bytes;
    EXPECT_EQ(sum, bytes * 100) << layout;
  }
}

TEST(GBuffer, TheSixViewsShowTheRightValuesInEveryLayout) {
  Material tilted = kGlossy;
  auto map = std::make_shared<Image>(Image::ofBytes({1, 1}));
  map->set({0, 0},
           {0.8f, 0.5f, 0.9f, 1});  // (0.6, 0, 0.8): towards +u, which on top of a box is +X
  tilted.normalMap = {map};
  const FrameRequest request = requestFor({.parts = {makePart(boxMesh({4, 2, 4}), tilted)}},
                                          "camera.position=0,4,4&camera.target=0,1,0", {33, 33});
  const std::pair<std::string, vec3> views[] = {
      {"depth", vec3(1 - 5 / 7.8f)},          {"position", {0.5f, 1, 0.5f}},
      {"geometry-normal", {0.5f, 1, 0.5f}},   {"normal-map", {0.8f, 0.5f, 0.9f}},
      {"surface-normal", {0.8f, 0.9f, 0.5f}}, {"color", {0.8f, 0.4f, 0.2f}}};
  for (const char* layout : kLayouts) {
    for (const auto& [view, expected] : views) {
      const Image picture =
          displayed(with(request, pathOf("clustered", layout) + "&gbuffer.view=" + view));
      EXPECT_LT(distance(vec3(picture.at({16, 16})), expected), 2 * kByte) << layout << view;
    }
  }
}

TEST(Objects, ATextureAboveTheDevicesLimitIsScaledDownWithANotice) {
  const auto stripes =
      std::make_shared<Image>(pictureOf({256, 2}, [](ivec2 pixel) { return vec4(pixel.x % 2); }));
  const FrameRequest request =
      requestFor({.parts = {makePart(boxMesh(vec3(1)), {.color = vec3(1), .colorMap = {stripes}})}},
                 "light.intensity=0&ambient.intensity=1&texture.filter=nearest", {9, 9});
  gl::Limits limits = testGpu().device.limits();
  limits.maxTextureSize = 64;
  Gpu small(testGpu().device.sources(), limits);
  const Capture frame = capture(small, request, FrameOutput::Linear);
  EXPECT_THAT(frame.report.warnings,
              testing::ElementsAre(testing::HasSubstr(
                  "256 x 2, more than this device can hold, so it is scaled to 64 x 1")));
  EXPECT_EQ(frame.image.at({4, 4}).r, 0.5f);
}

TEST(Objects, ThoseOutsideTheViewAreNotDrawn) {
  Model model;
  for (const float z : {-5.0f, -8.0f, 5.0f})
    model.parts.push_back(makePart(boxMesh(vec3(1)), {}, translation({0, 0, z})));
  EXPECT_EQ(captured(requestFor(model, "camera.position=0,0,0&camera.target=0,0,-1", {8, 8}))
                .report.pass("forward")
                ->draws,
            2);
}

}  // namespace
}  // namespace framelab
