#include <filesystem>
#include <set>

#include "framelab/frame/frame.h"
#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

FrameRequest smallFrame(const Mode& mode, const Assignments& values = {}) {
  FrameRequest request =
      requestFor("mode=" + mode.id + "&time=1.5&" + formatFragment(values), {64, 40});
  if (request.settings.trace.samples > 4) request.settings.trace.samples = 2;
  return request;
}

class EveryMode : public testing::TestWithParam<size_t> {
 protected:
  Gpu& gpu = testGpu();
  const Mode& mode = allModes()[GetParam()];
};

TEST_P(EveryMode, NamesItsControlsAndFiles) {
  EXPECT_FALSE(mode.title.empty() || mode.summary.empty() || mode.subject.empty() ||
               mode.controls.empty() || mode.files.empty());
  for (const std::string& file : mode.files)
    EXPECT_TRUE(std::filesystem::exists(FRAMELAB_ROOT "/" + file)) << file;
  Settings settings = smallFrame(mode).settings;
  for (const std::string& id : mode.controls) EXPECT_NO_THROW(parametersOf(settings).at(id));
}

TEST_P(EveryMode, IsAFunctionOfItsRequest) {
  const Image first = linearLight(smallFrame(mode));
  EXPECT_TRUE(allFinite(first));
  const vec4 mean(meanOf(first), 1);
  const Image blank = pictureOf(first.size, [&](ivec2) { return mean; });
  EXPECT_GT(difference(first, blank).mean, 0.02f);
  linearLight(with(smallFrame(mode), "time=7&camera.fov=20"));
  EXPECT_EQ(linearLight(smallFrame(mode)).floats, first.floats);
}

TEST_P(EveryMode, RunsEachExperimentWithoutComplaintAndEachChangesSomething) {
  ASSERT_GE(mode.experiments.size(), 3U);
  // The lesson of these is that another method gives the same picture.
  const std::set<std::string> samePicture = {"One pass each", "Lit in tangent space"};
  const Image preset = displayed(smallFrame(mode));
  for (const Experiment& experiment : mode.experiments) {
    SCOPED_TRACE(experiment.title);
    const FrameRequest request = smallFrame(mode, experiment.values);
    EXPECT_FALSE(experiment.text.empty());
    EXPECT_TRUE(allFinite(linearLight(request)));
    const bool changed = difference(displayed(request), preset).largest > 2.5f * kByte;
    EXPECT_EQ(changed, !samePicture.contains(experiment.title));
  }
}

TEST_P(EveryMode, PutsTheUsersModelInTheFiguresPlace) {
  // Far from the origin and in other units, to be fitted all the same.
  Model model = {.parts = {makePart(boxMesh(vec3(300)), {.color = vec3(0), .emissive = {0, 1, 0}},
                                    translation({5000, -900, 0}))}};
  model.measure();
  FrameRequest request =
      with(smallFrame(mode), "glass.subject=false&shading.override=false&post=&tonemap=none");
  const auto greenPixels = [&] {
    const Image picture = linearLight(request);
    const std::vector<ivec2> pixels = pixelsOf(picture.size);
    return std::count_if(pixels.begin(), pixels.end(), [&](ivec2 pixel) {
      return picture.at(pixel).g > 0.5f &&
             picture.at(pixel).g > 4 * (picture.at(pixel).r + picture.at(pixel).b);
    });
  };
  const auto before = greenPixels();
  request.model = std::make_shared<Model>(model);
  EXPECT_GT(greenPixels(), before + 15);
}

TEST_P(EveryMode, ASteadyFrameCreatesCompilesAndReadsNothing) {
  FrameRequest request = smallFrame(mode);
  const gl::Texture pixels({request.size});
  const gl::Framebuffer screen({.colors = {{.texture = &pixels}}});
  const auto drawFrames = [&] {
    for (int frame = 0; frame < 5; ++frame) {
      if (!request.settings.trace.holdsTime()) request.time += 1.0 / 60;
      FrameGraph graph(gpu);
      graph.present(addFrame(graph, request), screen.name(), request.size);
      graph.execute();
    }
    return gl::counters();
  };
  const gl::Counters settled = drawFrames();
  const gl::Counters later = drawFrames();
  EXPECT_EQ(later.objectsCreated, settled.objectsCreated);
  EXPECT_EQ(later.programsCompiled, settled.programsCompiled);
  EXPECT_EQ(later.readbacks, settled.readbacks);
  EXPECT_GT(later.draws, settled.draws);
}

INSTANTIATE_TEST_SUITE_P(All, EveryMode, testing::Range<size_t>(0, allModes().size()),
                         [](const auto& test) {
                           std::string name = allModes()[test.param].id;
                           std::replace(name.begin(), name.end(), '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace framelab
