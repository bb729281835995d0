#include "framelab/techniques/inspect/buffer_view.h"

#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

// The view of a row of values.
Image viewOf(const std::vector<vec4>& values, Content content,
             const BufferViewOptions& options = {}) {
  FrameGraph graph(testGpu());
  const ivec2 size(values.size(), 1);
  const gl::Texture texture({size, gl::Format::Rgba32f}, values.data());
  Canvas canvas;
  addBufferView(graph, graph.import("values", texture, content), canvas.target(graph, "view", size),
                options);
  EXPECT_THAT(graph.execute().warnings, testing::IsEmpty());
  return canvas.read({.size = size});
}

// To the nearest byte.
auto isShownAs(vec3 color) {
  return testing::Truly(
      [=](vec3 shown) { return all(lessThanEqual(abs(shown - color), vec3(0.51f * kByte))); });
}

TEST(BufferView, EncodesLightAndLeavesDisplayedColoursAlone) {
  const std::vector<vec4> values = {{0.2158605f, 0, 7, 1}};  // the first is sRGB 128
  EXPECT_THAT(viewOf(values, Content::Light).at({0, 0}), isShownAs(vec3(128 * kByte, 0, 1)));
  EXPECT_THAT(viewOf(values, Content::Display).at({0, 0}), isShownAs(vec3(0.2158605f, 0, 1)));
}

TEST(BufferView, PutsNoMovementAtGreyAndTheFastestAtAnEnd) {
  const Image view = viewOf({{0, 0, 0, 0}, {0.02f, -0.04f, 0, 0}}, Content::Velocity);
  EXPECT_THAT(view.at({0, 0}), isShownAs(vec3(0.5f)));
  EXPECT_THAT(view.at({1, 0}), isShownAs(vec3(0.75f, 0, 0.5f)));
}

TEST(BufferView, FitsDataToItsRangeWhateverNotANumberItHolds) {
  const Image view = viewOf({{10, 40, 0, 0}, vec4(NAN), vec4(INFINITY)}, Content::Data);
  EXPECT_THAT(view.at({0, 0}), isShownAs(vec3(0.25f, 1, 0)));
}

TEST(BufferView, ShowsOneChannelInAChosenRange) {
  const Image view =
      viewOf({{9, 9, 9, 3}}, Content::Data, {BufferViewOptions::Channel::Alpha, vec2(2, 6)});
  EXPECT_THAT(view.at({0, 0}), isShownAs(vec3(0.25f)));
}

TEST(StencilCounts, ReadsEveryValueThatAStencilCanHold) {
  FrameGraph graph(testGpu());
  const Texture stencil = graph.create("stencil", {{256, 1}, gl::Format::Depth24Stencil8});
  const Texture unused = graph.create("color", {.size = {256, 1}});
  graph.addPass({.name = "fill", .colors = {cleared(unused)}, .depth = cleared(stencil)},
                [](PassContext& pass) {
                  pass.use(kScreenVertexShader, "common/solid.frag",
                           {.uniforms = {{"uSolidColor", vec4(0)}}});
                  for (int x = 0; x < 256; ++x) {
                    const gl::Stencil::Face replace = {.depthPass = gl::StencilOp::Replace};
                    pass.drawScreen({.scissor = Rect{{x, 0}, {1, 1}},
                                     .stencil = gl::Stencil{
                                         .reference = x, .front = replace, .back = replace}});
                  }
                });
  Canvas canvas;
  addBufferView(graph, addStencilCounts(graph, stencil), canvas.target(graph, "view", {256, 1}));
  graph.execute();
  const Image counts = canvas.read({.size = {256, 1}});
  for (int x = 0; x < 256; ++x) EXPECT_EQ(counts.bytes[4 * x], x);
}

}  // namespace
}  // namespace framelab
