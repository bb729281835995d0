#include "shadow_scenes.h"

namespace framelab {
namespace {

class EveryShadowMethod : public testing::TestWithParam<std::string> {
 protected:
  FrameRequest request(std::string_view values = "") const {
    return with(plate_.setup().request(values), "shadow.method=" + GetParam());
  }
  void expectPolygonIn(const FrameRequest& request) const {
    plate_.expectItsPolygon(request, visibilityIn(request));
  }

 private:
  PlateScene plate_;
};

TEST_P(EveryShadowMethod, CastsThePlatesPolygonForEveryLightInBothPaths) {
  for (const std::string& type : kLightTypes) {
    for (const char* path : {"forward", "clustered"}) {
      SCOPED_TRACE(type + " " + path);
      expectPolygonIn(request(fmt::format("light.type={}&lights.culling={}", type, path)));
    }
  }
}

TEST_P(EveryShadowMethod, WorksWithEveryGBufferLayout) {
  expectPolygonIn(request("lights.culling=proxy&gbuffer.layout=naive"));
  expectPolygonIn(request("lights.culling=scissor&gbuffer.layout=merged"));
}

TEST_P(EveryShadowMethod, WorksUnderToonShading) {
  expectPolygonIn(request("shading.model=toon"));
  expectPolygonIn(request("shading.model=toon&lights.culling=clustered"));
}

TEST_P(EveryShadowMethod, RemovesTheMainLightAndNothingElse) {
  for (const char* path : {"lights.culling=forward", "lights.culling=proxy"}) {
    const Image visibility = visibilityIn(request(path));
    const FrameRequest full = with(request(path), "ambient.intensity=0.3&lights.count=8");
    const Image lit = linearLight(with(full, "shadow.method=none"));
    const Image unlit = linearLight(with(full, "shadow.method=none&light.intensity=0"));
    const Image expected = pictureOf(full.size, [&](ivec2 pixel) {
      return mix(unlit.at(pixel), lit.at(pixel), visibility.at(pixel).r);
    });
    EXPECT_GT(meanOf(unlit).g, 0.2f);
    EXPECT_LT(difference(linearLight(full), expected).largest, 0.01f) << path;  // half floats
  }
}

// Effects read the depth and normals that the shadow's passes share, so each must come out as it
// does under another method.
TEST_P(EveryShadowMethod, WorksUnderAPostChain) {
  for (const char* path : {"lights.culling=forward&msaa=true", "lights.culling=clustered"}) {
    SCOPED_TRACE(path);
    const FrameRequest chained =
        with(with(request(), path), "ambient.intensity=0.2&post=ssao,bloom,outline,vignette,fxaa");
    const Image picture = displayed(chained);
    const char* other = GetParam() == "pcf" ? "shadow.method=volume-zfail" : "shadow.method=pcf";
    // The methods differ on the shadow's outline, which is 1% of the picture.
    EXPECT_LT(difference(picture, displayed(with(chained, other))).shareAbove(0.05f), 0.02f);
    EXPECT_GT(difference(picture, displayed(with(chained, "shadow.method=none"))).shareAbove(0.2f),
              0.04f);
    EXPECT_GT(difference(picture, displayed(with(chained, "post="))).mean, 0.01f);
  }
}

TEST_P(EveryShadowMethod, DrawsEachOfItsOverlays) {
  const bool volumes = GetParam().starts_with("volume");
  const std::vector<std::string> overlays =
      volumes ? std::vector<std::string>{"silhouette=all", "volume=all", "count=true"}
              : std::vector<std::string>{"map=true", "frustum=true"};
  for (const char* values : {"light.type=spot", "light.type=point&lights.culling=clustered"}) {
    const FrameRequest plain = with(request(values), "camera.fov=70");
    for (const std::string& overlay : overlays) {
      const Image shown = displayed(with(plain, "shadow.show-" + overlay));
      EXPECT_GT(difference(shown, displayed(plain)).shareAbove(0.02f), 0.003f)
          << overlay << " " << values;
    }
  }
}

TEST_P(EveryShadowMethod, StaysFiniteWhereverTheLightIs) {
  // On the floor, on a corner of the plate, and far away; then a frustum that is inside out.
  for (const char* values :
       {"light.position=0,0,0", "light.position=0.4,2,0.9", "light.position=1e12,1e12,0",
        "shadow.near=1e6&shadow.far=0.001&shadow.fov=170"}) {
    for (const std::string& type : kLightTypes) {
      const FrameRequest odd = with(request("light.size=3&shadow.resolution=16"), values);
      EXPECT_TRUE(allFinite(linearLight(with(odd, "light.type=" + type)))) << type << " " << values;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Shadows, EveryShadowMethod, testing::ValuesIn(kShadowMethods));

}  // namespace
}  // namespace framelab
