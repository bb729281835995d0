#include "post_test_support.h"

namespace framelab {
namespace {

class BloomMethod : public testing::TestWithParam<const char*> {
 protected:
  static Image bloomed(const Image& input, const std::string& values = "") {
    return linearLight(
        filtering(input, std::string("post=bloom&bloom.threshold=1&bloom.knee=0&bloom.intensity=1&"
                                     "bloom.size=0.1&bloom.method=") +
                             GetParam() + "&" + values));
  }

  // A square of light 5, an eighth of the height wide, on black.
  static Image lamp(int side) {
    return pictureOf(ivec2(side), [=](ivec2 pixel) {
      return vec4(all(lessThan(abs(uvOf(pixel, ivec2(side)) - 0.5f), vec2(1 / 16.0f))) ? 5 : 0);
    });
  }
};

TEST_P(BloomMethod, NothingAboveTheThresholdMeansNoChange) {
  const Image input = decoded(noiseBytes({41, 27}));
  EXPECT_EQ(
      difference(bloomed(input, "bloom.knee=1"), linearLight(filtering(input, "post="))).largest,
      0);
}

TEST_P(BloomMethod, AddsExactlyTheLightAboveTheThreshold) {
  const Image flat = pictureOf({33, 21}, [](ivec2) { return vec4(3, 1.5f, 0, 1); });
  // A rounding to half floats at each of a few passes.
  EXPECT_LT(distance(meanOf(bloomed(flat)), vec3(5, 2.5f, 0)), 0.01f);
  // Within the knee: an excess of 2 gives 2² / (4 * 2).
  EXPECT_NEAR(meanOf(bloomed(flat, "bloom.knee=2")).r, 3.5f, 0.01f);

  // The blur moves light without making or losing any. The box's taps fall between texels, and each
  // is thresholded after filtering, which costs the lamp's rim a little.
  const Image input = lamp(128);
  EXPECT_NEAR(meanOf(bloomed(input)).r / meanOf(input).r, 9.0f / 5, 0.03f);
}

TEST_P(BloomMethod, ItsSizeFollowsThePicturesHeight) {
  const auto spread = [&](int side, const char* values) {
    const Image input = lamp(side);
    const Image output = bloomed(input, values);
    vec2 sum(0);
    for (const ivec2 pixel : pixelsOf(input.size)) {
      sum += (output.at(pixel).r - input.at(pixel).r) *
             vec2(distance(uvOf(pixel, input.size), vec2(0.5f)), 1);
    }
    return sum.x / sum.y;
  };
  const float small = spread(160, "bloom.size=0.2");
  EXPECT_NEAR(spread(640, "bloom.size=0.2") / small, 1, 0.08f);
  EXPECT_LT(spread(160, "bloom.size=0.05"), 0.75f * small);
}

TEST_P(BloomMethod, ANanOrInfinitePixelDoesNotSpread) {
  for (const float bad : {NAN, INFINITY, -INFINITY}) {
    const ivec2 spoiled(20, 12);
    const Image output = bloomed(
        pictureOf({40, 24}, [&](ivec2 pixel) { return vec4(pixel == spoiled ? bad : 0.5f); }));
    for (const ivec2 pixel : pixelsOf(output.size)) {
      if (pixel == spoiled) continue;
      ASSERT_EQ(output.at(pixel).r, 0.5f) << bad << pixel;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(All, BloomMethod, testing::Values("box", "gaussian", "mip-chain"));

TEST(Bloom, TheGaussianGlowHasTheStatedVariance) {
  const Image input =
      pictureOf({120, 120}, [](ivec2 pixel) { return vec4(pixel.x / 2 == 30 ? 9 : 0); });
  const Image output =
      linearLight(filtering(input, "post=bloom&bloom.method=gaussian&bloom.size=0.2"));
  vec2 sum(0);
  for (int x = 0; x < 120; ++x)
    sum += (output.at({x, 60}).r - input.at({x, 60}).r) * vec2(std::pow(x - 60.5f, 2.0f), 1);
  EXPECT_NEAR(std::sqrt(sum.x / sum.y), 0.2f * 120 / 3, 0.1f);
}

}  // namespace
}  // namespace framelab
