#include "framelab/tools/warm_up.h"

#include "framelab/frame/frame.h"
#include "framelab/modes/mode.h"
#include "framelab/pacing/frame_guard.h"
#include "framelab/tools/frame_variant.h"
#include "support/rendering.h"

namespace framelab {
namespace {

constexpr ivec2 kWarmUpSize(48, 32);

// A context's worth of programs and caches, with nothing in them yet.
struct ColdGpu {
  explicit ColdGpu(double slice = WarmUp::kSliceMilliseconds)
      : sliceMilliseconds(slice), gpu(sources, testGpu().device.limits()) {}

  // Returns how many links it started.
  int64_t warmUp(const FrameRequest& request, const ViewOptions& options = {}) {
    const gl::Counters before = gl::counters();
    std::optional<FrameRequest> pinned;
    if (options.pinned) pinned = lightestTrial(pinnedRequest(*options.pinned, request));
    const FrameRequest trial = lightestTrial(request);
    WarmUp slices(gpu, sliceMilliseconds);
    slices.start([&] { Viewer(gpu).draw(trial, pinned, options, trial.size, false); });
    while (!slices.step()) progress[slices.progress().work].push_back(slices.progress().done);
    EXPECT_EQ(gl::counters().draws, before.draws);
    EXPECT_EQ(gl::counters().readbacks, before.readbacks);
    return gl::counters().programsCompiled - before.programsCompiled;
  }

  // Returns how many links it had to start.
  int64_t draw(const FrameRequest& request, const ViewOptions& options = {}) {
    const int64_t before = gl::counters().programsCompiled;
    std::optional<FrameRequest> pinned;
    if (options.pinned) pinned = pinnedRequest(*options.pinned, request);
    do {
      viewer.draw(request, pinned, options, request.size, false);
    } while (viewer.report().unfinished);
    EXPECT_EQ(gl::takeError(), "");
    return gl::counters().programsCompiled - before;
  }

  std::vector<uint8_t> shown() const {
    Canvas window;
    window.resize(kWarmUpSize);
    viewer.show(window.framebuffer(), {.size = kWarmUpSize}, 0.5f);
    return window.read({.size = kWarmUpSize}).bytes;
  }

  double sliceMilliseconds;
  gl::ShaderSources sources;
  Gpu gpu;
  Viewer viewer{gpu};
  std::map<std::string, std::vector<double>> progress;
};

// The sky and the ray tracer draw into caches, which a rehearsal must not mark as filled.
TEST(WarmUpTest, FindsEveryProgramOfEveryModeAndChangesNoPicture) {
  ColdGpu cold;
  for (const Mode& mode : allModes()) {
    SCOPED_TRACE(mode.id);
    const FrameRequest request = requestFor("mode=" + mode.id + "&trace.samples=2", kWarmUpSize);
    cold.warmUp(request);
    {
      const ProgressListener nothingLeft([](const char* work, double) { ADD_FAILURE() << work; });
      EXPECT_EQ(cold.draw(request), 0);
    }
    EXPECT_TRUE(cold.shown() == captured(request).image.bytes);
  }
}

TEST(WarmUpTest, CoversTheToolsTheGuardAndASketch) {
  ColdGpu cold;
  const FrameRequest request = requestFor("mode=shadows&scene=slab", kWarmUpSize);
  const ViewOptions options = {
      .thumbnailSize = {16, 16},
      .probe = vec2(0.5f),
      .pinned = std::make_shared<Settings>(with(request, "post=invert").settings),
      .difference = true,
      .measuresComparison = true};
  EXPECT_GT(cold.warmUp(request, options), 3);
  const int64_t started = gl::counters().programsCompiled;
  for (FrameGuard guard; !guard.step(cold.gpu, request);) cold.gpu.device.finish();
  cold.draw(request, options);
  EXPECT_EQ(gl::counters().programsCompiled, started);

  const FrameRequest sketch = requestFor("mode=shadows&scene=slab&sketch=blinn-phong", kWarmUpSize);
  EXPECT_GT(cold.warmUp(sketch), 0);
  EXPECT_EQ(cold.draw(sketch), 0);
}

TEST(WarmUpTest, KeepsThePictureThroughAnEditAndReportsItsMistake) {
  ColdGpu cold;
  const FrameRequest request = requestFor("mode=shadows&scene=slab&post=invert", kWarmUpSize);
  cold.draw(request);
  const std::vector<uint8_t> before = cold.shown();

  cold.sources.edit("post/invert.glsl", "nonsense");
  EXPECT_EQ(cold.warmUp(request), 1);
  EXPECT_TRUE(cold.shown() == before);
  EXPECT_EQ(cold.draw(request), 0);
  EXPECT_THAT(cold.viewer.report().shaderErrors,
              testing::ElementsAre(testing::HasSubstr("post/invert.glsl:1")));
  EXPECT_TRUE(cold.shown() == before);

  // The second edit comes before the first has been drawn.
  cold.sources.edit("post/invert.glsl", "vec3 invert(vec3 c, vec2 uv) { return c; }");
  EXPECT_EQ(cold.warmUp(request), 1);
  cold.sources.edit("post/invert.glsl", "vec3 invert(vec3 c, vec2 uv) { return vec3(0); }");
  EXPECT_EQ(cold.warmUp(request), 1);
  EXPECT_EQ(cold.draw(request), 0);
  EXPECT_EQ(cold.shown()[0], 0);
}

// With no time in a slice, each one does a single step.
TEST(WarmUpTest, BuildsASceneAndItsBvhInSlicesToTheSamePicture) {
  FrameRequest request =
      requestFor("mode=normal-mapping&renderer=ray-traced&trace.samples=1", kWarmUpSize);
  const std::vector<uint8_t> atOnce = captured(request).image.bytes;
  request.stages = std::make_shared<StageCatalog>();
  ColdGpu cold(0);
  cold.warmUp(request);
  for (const char* work : {"Building the scene", "Packing the textures", "Building the BVH"}) {
    const std::vector<double>& done = cold.progress[work];
    ASSERT_GT(done.size(), 10) << work;
    EXPECT_TRUE(std::is_sorted(done.begin(), done.end())) << work;
    EXPECT_GT(done.back(), 0.9) << work;
  }
  cold.draw(request);
  EXPECT_TRUE(cold.shown() == atOnce);
}

TEST(WarmUpTest, EndsASliceThatHasSentFourMebibytesHoweverQuickItWas) {
  ColdGpu cold;
  const std::vector<uint32_t> mebibyte(512UL * 512);
  int sent = 0;
  Steps steps;
  steps.add(10, [&](size_t) {
    const gl::Texture texture({ivec2(512)}, mebibyte.data());
    ++sent;
  });
  WarmUp slices(cold.gpu, 1e9);
  slices.start([&] { steps.finish("Sending"); });
  std::vector<int> sentAfterEachSlice;
  while (!slices.step()) sentAfterEachSlice.push_back(sent);
  EXPECT_THAT(sentAfterEachSlice, testing::ElementsAre(4, 8, 10));
}

TEST(WarmUpTest, CountsHalfFloatsAsTheFloatsThatAreSent) {
  testGpu();
  const std::vector<vec4> texels(8);
  const int64_t before = gl::counters().texelBytesSent;
  const gl::Texture texture({{4, 2}, gl::Format::Rgba16f}, texels.data());
  EXPECT_EQ(gl::counters().texelBytesSent - before, 8 * sizeof(vec4));
}

TEST(CaptureJobTest, ReadsNothingBackButTheFinishedPicture) {
  const FrameRequest request = requestFor("mode=shadows&scene=slab&post=taa", kWarmUpSize);
  ColdGpu cold;
  CaptureJob job(cold.gpu, request);
  const int64_t readbacks = gl::counters().readbacks;
  std::optional<Capture> done;
  while (!done) done = job.step();
  EXPECT_EQ(gl::counters().readbacks, readbacks + 1);
  EXPECT_TRUE(done->image.bytes == captured(request).image.bytes);
}

TEST(FrameVariantTest, ChangesWithASwitchAndNotWithTheCamera) {
  const FrameRequest request =
      requestFor("mode=shadows&scene=slab&camera.position=3,2,1", kWarmUpSize);
  FrameVariant variant;
  EXPECT_TRUE(variant.change(request, {}, 0));
  EXPECT_FALSE(variant.change(with(request, "camera.position=1,2,3&camera.fov=33"), {}, 0));
  EXPECT_TRUE(variant.change(with(request, "post=invert"), {}, 0));
}

TEST(GlCallsTest, EveryPassOfEveryModeListsItsDrawsAndNamesItsConstants) {
  Viewer viewer(testGpu());
  for (const Mode& mode : allModes()) {
    const FrameRequest request = requestFor(
        "mode=" + mode.id + "&scene=slab&shadow.resolution=64&particles.count=9&lights.count=3",
        {16, 16});
    // Some passes run only in the first frame, or in the first of a history, which follows a
    // preview.
    for (int i = 0; i < 3; ++i) viewer.draw(request, {}, {}, request.size, false);
    for (const FrameReport::Pass& each : std::vector(viewer.report().passes)) {
      SCOPED_TRACE(mode.id + ": " + each.name);
      FrameGraph graph(testGpu());
      Canvas canvas;
      canvas.resize(request.size);
      graph.present(addFrame(graph, request), canvas.framebuffer().name(), request.size);
      graph.listCallsOf(each.name);
      const FrameReport report = graph.execute();
      ASSERT_TRUE(report.pass(each.name));
      const auto& [setUp, calls] = report.pass(each.name)->calls;
      EXPECT_EQ(std::count_if(calls.begin(), calls.end(),
                              [](const std::string& call) {
                                return call.find("Instanced(") != std::string::npos;
                              }),
                report.pass(each.name)->draws);
      for (const auto& list : {setUp, calls})
        EXPECT_THAT(list, testing::Not(testing::Contains(testing::HasSubstr(" 0x"))));
    }
  }
  EXPECT_EQ(gl::takeError(), "");
}

}  // namespace
}  // namespace framelab
