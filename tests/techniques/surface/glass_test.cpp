#include "framelab/math/fresnel.h"
#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

// A panorama in which each channel tells a direction's x, so a pixel tells where its ray went.
vec3 skyOf(vec3 direction, bool allAxes = false) {
  return 1.0f + (allAxes ? direction : vec3(direction.x));
}

std::shared_ptr<const Image> panorama(bool allAxes) {
  return std::make_shared<Image>(pictureOf({256, 128}, [=](ivec2 pixel) {
    const float longitude = ((pixel.x + 0.5f) / 256 - 0.5f) * 2 * kPi;
    const float latitude = ((pixel.y + 0.5f) / 128 - 0.5f) * kPi;
    const vec3 direction(std::sin(longitude) * std::cos(latitude), std::sin(latitude),
                         -std::cos(longitude) * std::cos(latitude));
    return vec4(skyOf(direction, allAxes), 1);
  }));
}

// The middle pixel sees a pane that is turned by `degrees` about the vertical.
FrameRequest paneAt(float degrees, Material::Finish finish, const std::string& values) {
  static const auto sky = panorama(false);
  const Part pane = makePart(boxMesh({9, 9, 0.2f}), {.color = vec3(1), .finish = finish},
                             rotation(glm::radians(degrees), {0, 1, 0}));
  FrameRequest request = requestFor(
      {.parts = {pane}},
      "sky.enabled=true&camera.position=0,0,6&camera.target=0,0,0&camera.fov=1&" + values, {9, 9});
  request.environment = sky;
  return request;
}

vec3 middleOf(const FrameRequest& request) { return linearLight(request).at({4, 4}); }

TEST(Sky, APanoramaIsSeenTheRightWayRoundOnEveryFace) {
  FrameRequest request =
      requestFor({.parts = {makePart(boxMesh(vec3(1e-3f)), {}, translation({0, 0, 50}))}},
                 "sky.enabled=true&camera.position=0,0,0&camera.fov=100", {24, 24});
  request.environment = panorama(true);
  for (const char* target : {"1,0.2,0", "-1,-0.9,0.3", "0.1,1,-1", "0.3,0,1"}) {
    request = with(request, std::string("camera.target=") + target);
    const Image expected = pictureOf(request.size, [&](ivec2 pixel) {
      return vec4(skyOf(rayThrough(request, pixel).direction, true), 1);
    });
    EXPECT_LT(difference(linearLight(request), expected).largest, 0.02f)
        << target;  // a panorama's texel spans 0.025
  }
}

TEST(Glass, ReflectsFresnelsShareByEitherFormula) {
  for (const float degrees : {0.0f, 45.0f, 56.31f, 80.0f}) {
    const FrameRequest request = paneAt(degrees, Material::Finish::Glass, "glass.show=fresnel");
    const float exact = fresnelExact(glm::radians(degrees), 1.5f).mean();
    const float schlick = fresnelSchlick(glm::radians(degrees), 1.5f);
    EXPECT_NEAR(middleOf(request).g, exact, exact / 1000) << degrees;  // half floats
    EXPECT_NEAR(middleOf(with(request, "glass.fresnel=schlick")).g, schlick, schlick / 1000)
        << degrees;
  }
}

TEST(Glass, BendsEachColourBySnellsLawAndMixesInTheReflection) {
  const float incidence = glm::radians(60.0f);
  const vec3 light = middleOf(paneAt(60, Material::Finish::Glass, "glass.dispersion=0.3"));
  const vec3 indices(1.35f, 1.5f, 1.65f);
  for (int channel = 0; channel < 3; ++channel) {
    const float refracted =
        1 - std::sin(incidence - std::asin(std::sin(incidence) / indices[channel]));
    const float reflected = 1 + std::sin(2 * incidence);
    EXPECT_NEAR(light[channel],
                glm::mix(refracted, reflected, fresnelExact(incidence, indices[channel]).mean()),
                0.003f)
        << channel;
  }
}

TEST(Glass, AMirrorShowsTheReflectedDirectionRasterisedOrTraced) {
  for (const char* renderer : {"", "renderer=ray-traced&trace.samples=1"}) {
    EXPECT_NEAR(middleOf(paneAt(20, Material::Finish::Mirror, renderer)).r,
                1 + std::sin(glm::radians(40.0f)), 0.003f)
        << renderer;
  }
}

// Through both faces a ray comes out as it went in, after any even number of reflections inside.
TEST(Glass, TheRayTracerFollowsEverySurfaceOfAPane) {
  const float share = fresnelExact(glm::radians(60.0f), 1.5f).mean();
  const float reflected = 2 * share / (1 + share);
  const vec3 light = meanOf(linearLight(paneAt(
      60, Material::Finish::Glass, "renderer=ray-traced&trace.samples=256&glass.dispersion=0")));
  EXPECT_NEAR(light.r, 1 + reflected * std::sin(glm::radians(120.0f)), 0.006f);  // 20,000 paths
}

}  // namespace
}  // namespace framelab
