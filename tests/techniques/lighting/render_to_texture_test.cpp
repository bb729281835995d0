#include "framelab/math/color.h"
#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

const char* const kFacingCube =
    "mode=mario-cube&cube.yaw=0&cube.pitch=0&cube.resolution=128&msaa=false";

TEST(RenderToTexture, FirstPassHasItsOwnSizeAndAYellowBackground) {
  const Image offscreen =
      bufferOf(requestFor("mode=mario-cube&cube.resolution=96", {40, 30}), "offscreen/color");
  EXPECT_EQ(offscreen.size, ivec2(96));
  EXPECT_LT(distance(toSrgb(vec3(offscreen.at({1, 1}))), vec3(1, 0.8f, 0.2f)), kByte);
  EXPECT_GT(distance(toSrgb(vec3(offscreen.at({48, 40}))), vec3(1, 0.8f, 0.2f)), 0.2f);
}

TEST(RenderToTexture, CubeFaceIsTheTextureUprightUnderPhongLight) {
  const FrameRequest request = requestFor(kFacingCube, {200, 200});
  const Image texture = bufferOf(request, "offscreen/color");
  const Image picture = linearLight(with(request, "cube.filter=nearest"));

  const vec3 eye(0, 0, 3.6f);
  const Image expected = pictureOf(picture.size, [&](ivec2 pixel) {
    const vec2 slope = ((vec2(pixel) + 0.5f) / 100.0f - 1.0f) * std::tan(glm::radians(15.0f));
    const vec3 point(slope * (eye.z - 0.5f), 0.5f);
    if (glm::max(std::abs(point.x), std::abs(point.y)) > 0.5f) return vec4(0);
    const vec3 toLight = normalize(vec3(0, 0, 3) - point);
    const float highlight =
        std::pow(dot(reflect(-toLight, vec3(0, 0, 1)), normalize(eye - point)), 10.0f);
    return texture.at(ivec2((vec2(point) + 0.5f) * 128.0f)) * (0.2f + 0.7f * toLight.z) + highlight;
  });
  // Half floats near 2 step by 0.002. A pixel on a texel's very edge may take its neighbour.
  EXPECT_LT(difference(picture, expected).shareAbove(0.004f), 0.002f);
}

TEST(RenderToTexture, AllSixFacesShowThePictureAndTheFourSidesAreUpright) {
  const FrameRequest request = requestFor(kFacingCube, {64, 64});
  const Image front = displayed(request);
  for (const char* turn :
       {"cube.yaw=90", "cube.yaw=180", "cube.yaw=-90", "cube.pitch=90", "cube.pitch=-90"}) {
    EXPECT_LE(difference(displayed(with(request, turn)), front).largest, 2 * kByte) << turn;
  }
}

TEST(RenderToTexture, TurningTheFigureLeavesTheCubeAndTurningTheCubeLeavesTheFigure) {
  const FrameRequest request = requestFor("mode=mario-cube&cube.resolution=64", {64, 64});
  const auto change = [&](const char* values, const char* buffer) {
    return difference(bufferOf(with(request, values), buffer), bufferOf(request, buffer)).largest;
  };
  EXPECT_GT(change("figure.turn=90", "offscreen/color"), 0.1f);
  EXPECT_EQ(change("figure.turn=90", "depth"), 0);
  EXPECT_EQ(change("cube.yaw=10", "offscreen/color"), 0);
  EXPECT_GT(change("cube.yaw=10", "depth"), 0.1f);
}

}  // namespace
}  // namespace framelab
