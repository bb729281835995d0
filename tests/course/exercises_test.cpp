// Checks every answer that an exercise's file holds, and some that none should accept.
#include "framelab/platform/headless/figure_files.h"
#include "framelab/tools/exercise_check.h"
#include "support/rendering.h"

namespace framelab {
namespace {

std::vector<std::string> exerciseIds() {
  std::vector<std::string> ids;
  for (const Exercise& exercise : allExercises()) ids.push_back(exercise.id);
  return ids;
}

std::string exerciseTestName(const testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

class Exercises : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(, Exercises, testing::ValuesIn(exerciseIds()), exerciseTestName);

TEST_P(Exercises, PassRightAnswersAndExplainWrongOnes) {
  static const Lab lab(figureFiles());
  const Exercise& exercise = findExercise(GetParam());
  ExerciseCheck check(lab, exercise);
  const auto resultOf = [&](const std::string& text) {
    CheckResult result = check.run(testGpu(), {"answer.glsl", text});
    EXPECT_EQ(gl::takeError(), "");
    return result;
  };

  EXPECT_GE(exercise.views.size(), 3);
  EXPECT_FALSE(exercise.otherAnswers.empty());
  for (const std::string& text : exercise.otherAnswers) {
    EXPECT_NE(text, exercise.solution->text);
    const CheckResult result = resultOf(text);
    EXPECT_TRUE(result.passed) << checkJson(result);
  }

  EXPECT_GE(exercise.mistakes.size(), 2);
  for (const auto& [hint, text] : exercise.mistakes) {
    const CheckResult result = resultOf(text);
    EXPECT_FALSE(result.passed) << hint << checkJson(result);
    EXPECT_THAT(result.hints, testing::Contains(hint));
  }

  const CheckResult starter = resultOf(exercise.starter);
  EXPECT_FALSE(starter.passed) << checkJson(starter);
  EXPECT_THAT(starter.hints, testing::ElementsAre(testing::HasSubstr("starter")));
  EXPECT_FALSE(resultOf("out vec4 o; void main() { o = vec4(0.3); }").passed);
  EXPECT_FALSE(resultOf("uniform sampler2D sceneColor; in vec2 vUv; out vec4 o;"
                        "void main() { o = texture(sceneColor, vUv); }")
                   .passed);
}

TEST(AllExercises, RecogniseTheStarterWithoutDrawingTheMistakes) {
  const Lab lab(figureFiles());
  const Exercise& exercise = findExercise("filters-1");
  ExerciseCheck check(lab, exercise);
  EXPECT_THAT(check.run(testGpu(), {"answer.glsl", exercise.starter + "// To do.\n"}).hints,
              testing::ElementsAre(testing::HasSubstr("starter")));
  // Of the answer, the solution, the starter and the mistakes, the first three were drawn.
  EXPECT_FLOAT_EQ(check.progress(), 3.0f / (3 + exercise.mistakes.size()));
}

TEST(AllExercises, DrawAnUnchangedStarterOnce) {
  const Lab lab(figureFiles());
  const Exercise& exercise = findExercise("filters-1");
  const auto drawsFor = [&](const std::string& text) {
    const int64_t before = gl::counters().draws;
    ExerciseCheck check(lab, exercise);
    EXPECT_THAT(check.run(testGpu(), {"answer.glsl", text}).hints,
                testing::ElementsAre(testing::HasSubstr("starter")));
    return gl::counters().draws - before;
  };
  const int64_t unchanged = drawsFor(exercise.starter);
  EXPECT_LT(unchanged, drawsFor(exercise.starter + "// To do.\n"));
}

TEST(AllExercises, CoverEveryModeAndTheFirstSixThreeTimes) {
  for (size_t i = 0; i < allModes().size(); ++i) {
    const std::string& mode = allModes()[i].id;
    EXPECT_GE(std::count_if(allExercises().begin(), allExercises().end(),
                            [&](const Exercise& exercise) { return exercise.mode == mode; }),
              i < 6 ? 3 : 1)
        << mode;
  }
}

}  // namespace
}  // namespace framelab
