#include "post_test_support.h"

namespace framelab {
namespace {

const ivec2 kOddSizes[] = {{37, 23}, {1, 1}, {2, 9}};

float greyOf(vec3 srgb) { return dot(srgb, vec3(0.3f, 0.59f, 0.11f)); }

// Rounding to a byte is the only error.
void expectOnSrgb(const char* values, const std::function<vec3(vec3)>& formula) {
  for (const ivec2 size : kOddSizes) {
    const Image input = noiseBytes(size);
    const Image expected =
        pictureOf(size, [&](ivec2 pixel) { return vec4(formula(input.at(pixel)), 1); });
    EXPECT_LE(difference(displayed(filtering(input, values)), expected).largest, 0.51f * kByte)
        << size;
  }
}

// Half floats keep 11 bits, and a filtering unit's weights 8.
void expectOnLight(const char* values, float tolerance,
                   const std::function<vec4(const Image&, ivec2)>& formula) {
  for (const ivec2 size : kOddSizes) {
    const Image input = noiseBytes(size);
    const Image light = decoded(input);
    const Image expected = pictureOf(size, [&](ivec2 pixel) { return formula(light, pixel); });
    EXPECT_LE(difference(linearLight(filtering(input, values)), expected).largest, tolerance)
        << values << size;
  }
}

TEST(Filters, Grayscale) {
  expectOnSrgb("post=grayscale", [](vec3 color) { return vec3(greyOf(color)); });
}

TEST(Filters, Invert) {
  expectOnSrgb("post=invert", [](vec3 color) { return 1.0f - color; });
}

TEST(Filters, Sepia) {
  const mat3 sepia(0.393f, 0.349f, 0.272f, 0.769f, 0.686f, 0.534f, 0.189f, 0.168f, 0.131f);
  expectOnSrgb("post=sepia", [&](vec3 color) { return min(sepia * color, 1.0f); });
}

TEST(Filters, BlurEqualsThe2dConvolution) {
  expectOnLight(
      "post=blur&blur.sigma=2&blur.radius=4", 0.002f, [](const Image& light, ivec2 pixel) {
        vec4 sum(0);
        for (const ivec2 tap : pixelsOf({9, 9})) {
          const vec2 offset = tap - 4;
          sum +=
              std::exp(-dot(offset, offset) / 8) * vec4(vec3(clampedAt(light, pixel + tap - 4)), 1);
        }
        return sum / sum.a;
      });
}

TEST(Filters, BlurLeavesAFlatPictureAlone) {
  Image flat = Image::ofBytes({9, 7});
  for (const ivec2 pixel : pixelsOf(flat.size)) flat.set(pixel, {0.2f, 0.6f, 1, 1});
  EXPECT_EQ(displayed(filtering(flat, "post=blur&blur.sigma=30&blur.radius=96")).bytes, flat.bytes);
}

TEST(Filters, EdgesMatchSobel) {
  const Image input = noiseBytes({37, 23});
  const Image output = displayed(filtering(input, "post=edges&edges.threshold=1"));
  for (const ivec2 pixel : pixelsOf(input.size)) {
    vec2 gradient(0);
    for (const ivec2 tap : pixelsOf({3, 3})) {
      const ivec2 offset = tap - 1;
      const ivec2 weight = offset * (2 - abs(ivec2(offset.y, offset.x)));
      gradient += vec2(weight) * greyOf(clampedAt(input, pixel + offset));
    }
    if (std::abs(length(gradient) - 1) < 1e-4f) continue;
    ASSERT_EQ(output.at(pixel).r, length(gradient) > 1 ? 1 : 0) << pixel;
  }
}

TEST(Filters, AUnitStepHasAGradientOfFour) {
  const Image step = pictureOf({8, 8}, [](ivec2 pixel) { return vec4(pixel.x >= 4); });
  EXPECT_EQ(meanOf(displayed(filtering(step, "post=edges&edges.threshold=3.99"))).r, 0.25f);
  EXPECT_EQ(meanOf(displayed(filtering(step, "post=edges&edges.threshold=4.01"))).r, 0);
}

TEST(Filters, Wave) {
  expectOnLight("post=wave&wave.amplitude=0.05&wave.count=2&wave.speed=1&time=0.25", 0.006f,
                [](const Image& light, ivec2 pixel) {
                  const vec2 uv = uvOf(pixel, light.size);
                  return bilinearAt(light, {uv.x + 0.05f * std::cos(4 * kPi * uv.y), uv.y});
                });
}

TEST(Filters, LensBarrelPincushionAndFringes) {
  for (const float k : {0.5f, -0.25f}) {
    const std::string values = "post=lens&lens.fringe=0.04&lens.distortion=" + std::to_string(k);
    expectOnLight(values.c_str(), 0.006f, [&](const Image& light, ivec2 pixel) {
      const vec2 fromMiddle = vec2(pixel) + 0.5f - vec2(light.size) / 2.0f;
      const float radius = length(fromMiddle) / length(vec2(light.size) / 2.0f);
      const vec2 offset =
          fromMiddle / vec2(light.size) * (1 + k * radius * radius) / (k > 0 ? 1 + k : 1);
      return vec4(bilinearAt(light, 0.5f + offset * 0.96f).r, bilinearAt(light, 0.5f + offset).g,
                  bilinearAt(light, 0.5f + offset * 1.04f).b, 1);
    });
  }
}

TEST(Filters, Vignette) {
  expectOnLight("post=vignette&vignette.amount=0.8&vignette.start=0.2", 1e-4f,
                [](const Image& light, ivec2 pixel) {
                  const float radius =
                      distance(uvOf(pixel, light.size), vec2(0.5f)) * std::sqrt(2.0f);
                  return light.at(pixel) * (1 - 0.8f * glm::smoothstep(0.2f, 1.0f, radius));
                });
}

TEST(Filters, BlendModes) {
  using Formula = vec3 (*)(vec3, vec3);
  const std::pair<std::string, Formula> modes[] = {
      {"add", [](vec3 a, vec3 b) { return a + b; }},
      {"mix", [](vec3, vec3 b) { return b; }},
      {"multiply", [](vec3 a, vec3 b) { return a * b; }},
      {"screen", [](vec3 a, vec3 b) { return 1.0f - (1.0f - a) * (1.0f - b); }}};
  for (const auto& mode : modes) {
    const std::string values = "post=keep,invert,blend&blend.amount=0.25&blend.mode=" + mode.first;
    expectOnLight(values.c_str(), 0.001f, [&](const Image& light, ivec2 pixel) {
      const vec3 kept = light.at(pixel);
      const vec3 inverted = toLinear(1.0f - toSrgb(kept));
      return vec4(mix(inverted, mode.second(inverted, kept), 0.25f), 1);
    });
  }
}

TEST(Filters, GrainIsUniformNoiseThatDependsOnlyOnTheTime) {
  const Image grey = pictureOf({64, 64}, [](ivec2) { return vec4(toLinear(0.5f)); });
  const FrameRequest request = filtering(grey, "post=grain&grain.amount=0.2");
  const Difference noise = difference(displayed(request), displayed(with(request, "post=")));
  EXPECT_NEAR(noise.mean, 0.1f, 0.004f);  // four standard errors
  EXPECT_NEAR(noise.largest, 0.2f, 1.01f * kByte);
  EXPECT_NEAR(meanOf(displayed(request)).r, 0.5f, 0.008f);
  EXPECT_EQ(displayed(request).bytes, displayed(request).bytes);
  EXPECT_GT(difference(displayed(request), displayed(with(request, "time=0.1"))).mean, 0.1f);
}

TEST(Filters, FxaaBringsASlantedEdgeNearerToItsSupersampledSelf) {
  for (const vec2 normal : {vec2(0.15f, 1), vec2(1, -0.3f), vec2(-0.6f, 1)}) {
    const auto edge = [&](int samples) {
      Image image = Image::ofBytes({64, 64});
      for (const ivec2 pixel : pixelsOf(image.size)) {
        float covered = 0;
        for (const ivec2 sample : pixelsOf(ivec2(samples)))
          covered += dot(vec2(pixel) + uvOf(sample, ivec2(samples)) - 31.7f, normal) > 0;
        image.set(pixel, vec4(vec3(covered / static_cast<float>(samples * samples)), 1));
      }
      return image;
    };
    const Image jagged = edge(1);
    const Image smoothed = displayed(filtering(jagged, "post=fxaa"));
    EXPECT_LT(difference(smoothed, edge(16)).mean, 0.6f * difference(jagged, edge(16)).mean)
        << normal;
    for (const ivec2 pixel : pixelsOf(jagged.size)) {
      if (std::abs(dot(vec2(pixel) - 31.2f, normal)) < 2.5f) continue;
      ASSERT_EQ(smoothed.at(pixel), jagged.at(pixel)) << pixel;
    }
  }
}

TEST(ToneMapping, CurvesMatchTheirFormulas) {
  const Image ramp = pictureOf(
      {16, 1}, [](ivec2 pixel) { return vec4(1, 0.5f, 0.25f, 1) * std::exp2(pixel.x - 8.0f); });
  const auto expectCurve = [&](const char* values, const std::function<vec3(vec3)>& curve) {
    const Image expected =
        pictureOf(ramp.size, [&](ivec2 pixel) { return vec4(curve(ramp.at(pixel)), 1); });
    EXPECT_LT(difference(linearLight(filtering(ramp, values)), expected).largest, 1e-4f) << values;
  };
  expectCurve("tonemap=none&tonemap.exposure=0.5", [](vec3 x) { return x / 2.0f; });
  expectCurve("tonemap=reinhard", [](vec3 x) { return x / (1.0f + x); });
  expectCurve("tonemap=aces", [](vec3 x) {
    x *= 0.6f;
    return min((2.51f * x * x + 0.03f * x) / (2.43f * x * x + 0.59f * x + 0.14f), 1.0f);
  });
  expectCurve("tonemap=neutral", [](vec3 x) {
    x -= x.b < 0.08f ? x.b - 6.25f * x.b * x.b : 0.04f;
    if (x.r < 0.76f) return x;
    const float peak = 1 - 0.24f * 0.24f / (x.r + 0.24f - 0.76f);
    return mix(x * peak / x.r, vec3(peak), 1 - 1 / (0.15f * (x.r - peak) + 1));
  });
}

}  // namespace
}  // namespace framelab
