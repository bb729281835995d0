#include "gltf_sample.h"
#include "support/rendering.h"

namespace framelab {
namespace {

// The unit square fills the picture, lit from above and in front.
Image squareSeen(Model model, const std::string& more = "") {
  return linearLight(
      requestFor(std::move(model),
                 "shadow.method=none&post=&lights.count=0&light.type=directional&"
                 "light.position=0.5,3,2&light.target=0.5,0.5,0&camera.position=0.5,0.5,0.5&"
                 "camera.target=0.5,0.5,0&camera.fov=90" +
                     more,
                 {32, 32}));
}

// Red, green, blue and a hole, from the bottom left.
std::string quartersPng() {
  const vec4 quarters[] = {{1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0, 1, 1}, {1, 1, 1, 0}};
  return pngOf({32, 32}, [&](ivec2 at) { return quarters[at.x / 16 + at.y / 16 * 2]; });
}

TEST(Rendered, TexturesAreUprightAndCutOutInBothFormats) {
  GltfSample sample;
  sample.setMaterial(
      R"("alphaMode":"MASK","pbrMetallicRoughness":{"baseColorTexture":{"index":0}})",
      quartersPng());
  const Model obj = readModel({{"a.obj", kSquareObj},
                               {"paint.mtl", "newmtl paint\nmap_Kd a.png\n"},
                               {"a.png", quartersPng()}});
  for (const Model& model : {obj, sample.read()}) {
    const Image image = squareSeen(model);
    EXPECT_THAT(normalize(vec3(image.at({8, 8}))), near(vec3(1, 0, 0)));
    EXPECT_THAT(normalize(vec3(image.at({24, 8}))), near(vec3(0, 1, 0)));
    EXPECT_THAT(normalize(vec3(image.at({8, 24}))), near(vec3(0, 0, 1)));
    EXPECT_EQ(vec3(image.at({24, 24})), vec3(0));
  }
}

TEST(Rendered, GreenInANormalMapLeansUpWithOrWithoutGivenTangents) {
  const auto brightness = [](const Model& model) { return squareSeen(model).at({16, 16}).g; };
  GltfSample leaning;
  leaning.add(packed(std::vector<vec3>(4, {0, 0.6, 0.8})), GltfSample::kFloat, "VEC3", 4);
  leaning.attributes += R"(,"NORMAL":2)";
  const float expected = brightness(leaning.read());

  GltfSample mapped;
  mapped.add(packed(std::vector<vec3>(4, {0, 0, 1})), GltfSample::kFloat, "VEC3", 4);
  mapped.add(packed(std::vector<vec4>(4, {1, 0, 0, 1})), GltfSample::kFloat, "VEC4", 4);
  mapped.setMaterial(R"("normalTexture":{"index":0})", pngOf({0.5, 0.8, 0.9, 1}));
  for (const char* more : {R"(,"NORMAL":2)", R"(,"TANGENT":3)"}) {
    mapped.attributes += more;
    EXPECT_NEAR(brightness(mapped.read()), expected, 0.01 * expected);  // the map has 8 bits
  }
  EXPECT_LT(brightness(readModel(mapped.files(), {.flipGreen = true})), expected / 2);
}

TEST(Rendered, SurveyCoordinatesLookAsTheyDoAtTheOrigin) {
  const auto seenAt = [](dvec3 at) {
    std::string obj;
    for (const dvec3 corner : {dvec3(0.1, 0.13, 0), dvec3(0.87, 0.21, 0), dvec3(0.43, 0.91, 0)}) {
      obj += fmt::format("v {} {} {}\n", at.x + corner.x, at.y + corner.y, at.z);
    }
    return squareSeen(readModel({{"a.obj", obj + "f 1 2 3\n"}}),
                      fmt::format("&camera.position={0},{1},{2}&camera.target={0},{1},{3}",
                                  at.x + 0.5, at.y + 0.5, at.z + 0.5, at.z));
  };
  const Image reference = seenAt(dvec3(0));
  EXPECT_GT(meanOf(reference).g, 0.05f);
  EXPECT_LT(difference(seenAt({500000.3, 5400000.7, -3000000.1}), reference).largest, kByte);
}

}  // namespace
}  // namespace framelab
