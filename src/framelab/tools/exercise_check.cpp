#include "framelab/tools/exercise_check.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "framelab/base/error.h"
#include "framelab/tools/find_nan.h"

namespace framelab {
namespace {

// In 8-bit steps. The same sum in another order, or by way of a half float, stays well within it.
constexpr int kLargestEqualDifference = 4;

enum Role : size_t { Answer, Solution, FirstMistake };

bool differsAt(const Image& a, const Image& b, size_t pixel) {
  for (size_t i = 4 * pixel; i < 4 * pixel + 3; ++i) {
    if (std::abs(a.bytes[i] - b.bytes[i]) > kLargestEqualDifference) return true;
  }
  return false;
}

bool areIdentical(const std::vector<Image>& a, const std::vector<Image>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](const Image& x, const Image& y) { return x.bytes == y.bytes; });
}

// The mean difference of two sets of pictures, in 8-bit steps.
double meanDistance(const std::vector<Image>& a, const std::vector<Image>& b) {
  double sum = 0;
  for (size_t view = 0; view < a.size(); ++view) {
    for (size_t i = 0; i < a[view].bytes.size(); ++i)
      sum += std::abs(a[view].bytes[i] - b[view].bytes[i]);
  }
  return sum / (3.0 * static_cast<double>(a.size()) * a[0].size.x * a[0].size.y);
}

CheckResult::View compareView(const Image& answer, const Image& solution, double tolerance) {
  CheckResult::View view = {answer, solution, solution};
  const size_t pixels = solution.bytes.size() / 4;
  for (size_t pixel = 0; pixel < pixels; ++pixel) {
    uint8_t* const color = &view.difference.bytes[4 * pixel];
    std::fill_n(color, 3, (color[0] + 2 * color[1] + color[2]) / 8);
    if (!differsAt(answer, solution, pixel)) continue;
    color[0] = 255;
    view.differingPercent += 100.0 / static_cast<double>(pixels);
  }
  view.passed = view.differingPercent <= tolerance;
  return view;
}

bool isOneColor(const Image& picture) {
  return std::equal(picture.bytes.begin() + 4, picture.bytes.end(), picture.bytes.begin());
}

bool readsScenePicture(const Sketch& sketch) {
  return sketch.reads("sceneColor") || sketch.reads("iChannel0");
}

}  // namespace

// The solution is parsed again, so that its GL programs are freed with the check.
ExerciseCheck::ExerciseCheck(const Lab& lab, Exercise exercise)
    : exercise_(std::move(exercise)),
      candidates_{{},
                  {parseSketch({exercise_.solution->name, exercise_.solution->text})},
                  {parseSketch({"starter.glsl", exercise_.starter}),
                   "This still looks like the starter. Does your code reach the output?"}} {
  for (const auto& [hint, text] : exercise_.mistakes)
    candidates_.push_back({parseSketch({"mistake.glsl", text}), hint});
  for (const Assignments& view : exercise_.views)
    views_.push_back(lab.exerciseRequest(exercise_, view, kSize));
}

void ExerciseCheck::start(const File& answer) {
  result_ = {};
  finished_ = false;
  suspect_ = FirstMistake;
  job_.reset();
  try {
    candidates_[Answer] = {parseSketch(answer)};
  } catch (const ResourceError& error) {
    return fail(error.what());
  }
  if (readsScenePicture(*candidates_[Answer].sketch) && !readsScenePicture(*exercise_.solution))
    fail("This reads the built-in picture. The task is to draw the picture yourself.");
}

// The answer's parameters take the solution's values, so a moved slider neither helps nor harms.
FrameRequest ExerciseCheck::requestFor(const Candidate& candidate, size_t view) const {
  FrameRequest request = views_[view];
  SketchOptions options{candidate.sketch};
  for (const SketchParameter& parameter : exercise_.solution->parameters) {
    const SketchParameter* namesake = candidate.sketch->parameter(parameter.uniform);
    if (namesake && namesake->defaultValue.size() == parameter.defaultValue.size())
      options.values[parameter.uniform] = request.settings.sketch.valueOf(parameter);
  }
  request.settings.sketch = std::move(options);
  return request;
}

// Returns false if the candidate has all its pictures already.
bool ExerciseCheck::drawNext(Gpu& gpu, Candidate& candidate) {
  if (candidate.pictures.size() == views_.size()) return false;
  if (!job_) job_.emplace(gpu, requestFor(candidate, candidate.pictures.size()));
  if (std::optional<Capture> frame = job_->step()) {
    candidate.pictures.push_back(std::move(frame->image));
    job_.reset();
  }
  return true;
}

bool ExerciseCheck::step(Gpu& gpu) {
  try {
    if (finished_ || drawNext(gpu, candidates_[Answer])) return finished_;
  } catch (const ResourceError& error) {
    fail(error.what());
    return true;
  }
  if (drawNext(gpu, candidates_[Solution])) return false;
  if (result_.views.empty()) {
    compareWithSolution(gpu);
    return finished_ = result_.passed;
  }
  const Candidate& answer = candidates_[Answer];
  for (; suspect_ < candidates_.size(); ++suspect_) {
    Candidate& mistake = candidates_[suspect_];
    // A first Check is often of the starter itself, which need not be drawn twice.
    if (mistake.sketch->text == answer.sketch->text) mistake.pictures = answer.pictures;
    if (drawNext(gpu, mistake)) return false;
    // No other mistake can explain the answer better than one that draws the very same pictures.
    if (areIdentical(mistake.pictures, answer.pictures)) {
      fail(mistake.hint);
      return true;
    }
  }
  fail(hintFromPictures());
  return true;
}

const CheckResult& ExerciseCheck::run(Gpu& gpu, const File& answer) {
  start(answer);
  while (!step(gpu)) gpu.device.finish();
  return result_;
}

float ExerciseCheck::progress() const {
  size_t drawn = 0;
  for (const Candidate& candidate : candidates_) drawn += candidate.pictures.size();
  return static_cast<float>(drawn) / static_cast<float>(candidates_.size() * views_.size());
}

void ExerciseCheck::compareWithSolution(Gpu& gpu) {
  for (size_t i = 0; i < views_.size(); ++i) {
    result_.views.push_back(compareView(candidates_[Answer].pictures[i],
                                        candidates_[Solution].pictures[i], exercise_.tolerance));
  }
  const auto failed = std::find_if(result_.views.begin(), result_.views.end(),
                                   [](const CheckResult::View& view) { return !view.passed; });
  result_.passed = failed == result_.views.end();
  if (result_.passed) return;
  std::string nan = findNan(gpu, requestFor(candidates_[Answer], failed - result_.views.begin()));
  if (!nan.empty()) result_.hints.push_back(std::move(nan));
}

std::string ExerciseCheck::hintFromPictures() const {
  const std::vector<Image>& answer = candidates_[Answer].pictures;
  // An explanation has to account for most of the difference from the solution.
  double nearest = meanDistance(answer, candidates_[Solution].pictures) / 3;
  std::string hint;
  const auto consider = [&](const std::vector<Image>& pictures, const std::string& explanation) {
    const double distance = meanDistance(answer, pictures);
    if (distance >= nearest) return;
    nearest = distance;
    hint = explanation;
  };
  for (size_t i = FirstMistake; i < candidates_.size(); ++i)
    consider(candidates_[i].pictures, candidates_[i].hint);
  std::vector<Image> flipped = candidates_[Solution].pictures;
  for (Image& picture : flipped) picture.flipVertically();
  consider(flipped, "The picture is upside down. Which way does v grow in GL?");
  if (!hint.empty()) return hint;
  if (std::all_of(answer.begin(), answer.end(), isOneColor))
    return "The whole picture is one colour. Look at each pass's buffer in the inspector.";

  const auto worst = std::max_element(
      result_.views.begin(), result_.views.end(),
      [](const auto& a, const auto& b) { return a.differingPercent < b.differingPercent; });
  return fmt::format(
      "In view {}, {:.1f}% of the pixels differ from the solution's, and {}% may. The views differ "
      "in their camera, light, time and parameters, so use the uniforms that the task names.",
      worst - result_.views.begin() + 1, worst->differingPercent, exercise_.tolerance);
}

void ExerciseCheck::fail(const std::string& hint) {
  result_.hints.push_back(hint);
  job_.reset();
  finished_ = true;
}

Image contactSheet(const CheckResult& result) {
  const ivec2 size = ExerciseCheck::kSize;
  Image sheet = Image::ofBytes(size * ivec2(3, result.views.size()));
  ivec2 corner(0, sheet.size.y);
  for (const CheckResult::View& view : result.views) {
    corner = {0, corner.y - size.y};
    for (const Image* picture : {&view.answer, &view.solution, &view.difference}) {
      for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) sheet.set(corner + ivec2(x, y), picture->at({x, y}));
      }
      corner.x += size.x;
    }
  }
  return sheet;
}

std::string checkJson(const CheckResult& result) {
  using Json = nlohmann::ordered_json;
  Json views = Json::array();
  for (const CheckResult::View& view : result.views) {
    views.push_back({{"passed", view.passed},
                     {"differingPercent", std::round(view.differingPercent * 1000) / 1000}});
  }
  return Json{{"passed", result.passed}, {"hints", result.hints}, {"views", views}}.dump(
      2, ' ', false, Json::error_handler_t::replace);
}

}  // namespace framelab
