#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

// A black wall, 5 from middle to corner so that one unit is 1, seen at 20 pixels a unit.
FrameRequest beforeAWall(const std::string& values, float wallZ = -3) {
  const Part wall =
      makePart(boxMesh({6, 8, 0}), {.color = vec3(0), .specular = 0}, translation({0, 0, wallZ}));
  return requestFor({.parts = {wall}},
                    "camera.position=0,0,4&camera.target=0,0,0&camera.fov=90&particles.count=1&"
                    "particles.position=0,0,0&particles.spread=0&"
                    "particles.color=1,1,1&particles.opacity=1&particles.size=0.8&particles.life=2&"
                    "particles.softness=0&" +
                        values,
                    {160, 160});
}

vec2 centroidOf(const Image& image) {
  vec3 sum(0);
  for (const ivec2 pixel : pixelsOf(image.size))
    sum += image.at(pixel).r * vec3(vec2(pixel) + 0.5f, 1);
  return vec2(sum) / sum.z;
}

TEST(Particles, OneFollowsItsParabola) {
  for (const std::string kind :
       {"particles.primitive=points", "particles.primitive=quads", "particles.emitter=sparks"}) {
    for (const float time : {0.25f, 0.75f, 1.5f, 1002.5f}) {
      const float age = std::fmod(time, 2.0f);
      const vec2 seen = centroidOf(linearLight(beforeAWall(
          kind + "&particles.speed=6&particles.gravity=9&time=" + std::to_string(time))));
      EXPECT_LT(distance(seen, 80.0f + 20.0f * vec2(0, 6 * age - 4.5f * age * age)), 0.2f)
          << kind << time;
    }
  }
}

TEST(Particles, SizeAndAlphaFallWithTheLifeThatRemains) {
  const auto at = [](const char* time) {
    return linearLight(beforeAWall(
        std::string("particles.speed=0&particles.gravity=0&particles.size=2&time=") + time));
  };
  EXPECT_NEAR(at("1").at({80, 80}).r / at("0").at({80, 80}).r, 0.5f, 0.01f);
  EXPECT_NEAR(meanOf(at("1")).r / meanOf(at("0")).r, 0.5f * 0.7f * 0.7f, 0.005f);
}

TEST(Particles, PointsAndQuadsAgree) {
  const FrameRequest request = beforeAWall(
      "particles.count=1500&particles.emitter=snow&particles.spread=0.2&particles.speed=1&"
      "particles.size=0.3&particles.opacity=0.2");
  const Image points = linearLight(request);
  EXPECT_LT(difference(points, linearLight(with(request, "particles.primitive=quads"))).mean,
            0.02f * meanOf(points).r);
}

TEST(Particles, AddOrCoverAndFadeNearASurface) {
  const auto middle = [](const char* values, float wallZ) {
    return linearLight(
               beforeAWall(std::string("particles.size=2&particles.opacity=0.5&") + values, wallZ))
        .at({80, 80})
        .r;
  };
  EXPECT_NEAR(middle("particles.softness=1", -3), 0.5f, 0.005f);
  EXPECT_NEAR(middle("particles.softness=1", -0.25f), 0.125f, 0.005f);
  EXPECT_EQ(middle("", 0.25f), 0);
  // Behind the camera, the wall leaves a white background.
  EXPECT_NEAR(middle("background.color=1,1,1", 9), 1.5f, 0.005f);
  EXPECT_NEAR(middle("background.color=1,1,1&particles.blend=alpha", 9), 1, 0.005f);
}

TEST(Particles, AMillionAreOneDrawAndAllOfThemShow) {
  const auto snow = [](const char* count) {
    FrameRequest request =
        beforeAWall(std::string("particles.emitter=snow&particles.spread=0.4&particles.speed=1&"
                                "particles.size=0.005&particles.count=") +
                    count);
    request.size =
        ivec2(800);  // so that few overlap: a half float cannot sum hundreds of faint sprites
    return captured(request, FrameOutput::Linear);
  };
  const Capture million = snow("1000000");
  EXPECT_EQ(million.report.pass("particles")->draws, 1);
  // Above 30,000, area times opacity shrinks as the count grows, so the total light stays.
  EXPECT_NEAR(meanOf(million.image).r / meanOf(snow("30000").image).r, 1, 0.05f);
}

}  // namespace
}  // namespace framelab
