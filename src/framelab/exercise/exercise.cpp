#include "framelab/exercise/exercise.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "framelab/base/error.h"
#include "framelab/base/text.h"
#include "framelab/exercise/patch.h"
#include "framelab/modes/mode.h"
#include "framelab/params/link.h"
#include "framelab/readers/paths/path.h"
#include "framelab/readers/text/decode.h"
#include "framelab/sketch/site_sketches.h"

namespace framelab {
namespace {

constexpr std::string_view kFormatVersion = "1";
constexpr size_t kMostViews = 16;

Assignments parseValues(std::string_view text) {
  if (text.size() > 1 && text.starts_with('`') && text.ends_with('`'))
    text = text.substr(1, text.size() - 2);
  Fragment fragment = parseFragment(text);
  if (!fragment.problems.empty()) throw UsageError(fragment.problems.front());
  return std::move(fragment.entries);
}

// Takes an exercise's file a line or a code block at a time. Throws UsageError.
class ExerciseReader {
 public:
  explicit ExerciseReader(std::string id) : exercise_{.id = std::move(id)} {}

  void readLine(std::string_view line) {
    const bool startsParagraph = std::exchange(afterBlank_, line.empty());
    if (line.empty()) return;
    if (line.starts_with("# ")) {
      exercise_.title = printable(line.substr(2));
    } else if (line.starts_with("## ")) {
      startSection(line.substr(3));
    } else if (section_.empty() && line.starts_with("- ")) {
      readFact(line.substr(2));
    } else if (section_ == "Views" && line.starts_with("- ")) {
      if (exercise_.views.size() == kMostViews)
        throw UsageError(fmt::format("an exercise has at most {} views", kMostViews));
      exercise_.views.push_back(parseValues(line.substr(2)));
    } else if (section_ == "Task") {
      appendProse(exercise_.task, line, startsParagraph);
    } else if (section_ == "Mistake") {
      appendProse(exercise_.mistakes.back().hint, line, startsParagraph);
    }
  }

  void readBlock(std::string_view language, const std::vector<std::string_view>& lines) {
    const std::string whole = join({lines.begin(), lines.end()}, "\n") + "\n";
    if (section_ == "Task") {
      exercise_.task += "\n" + std::string(trim(whole));
    } else if (section_ == "Solution") {
      exercise_.solution = parseSketch(
          {"solution.glsl", language == "diff" ? patched(solutionText(), lines) : whole});
    } else if (std::string* text = variant()) {
      *text = language == "diff" ? patched(text->empty() ? solutionText() : *text, lines) : whole;
    }
  }

  Exercise finish() {
    const auto require = [](bool present, std::string_view what) {
      if (!present) throw UsageError(fmt::format("an exercise needs {}", what));
    };
    require(hasVersion_, "the line '- format: 1' under its title");
    require(!exercise_.title.empty(), "a '# Title'");
    require(!exercise_.mode.empty(), "the line '- mode: ID' under its title");
    require(!exercise_.task.empty(), "a '## Task'");
    solutionText();
    require(!exercise_.starter.empty(), "a '## Starter' with a diff or a glsl block");
    require(!exercise_.views.empty(), "'## Views', with a list of at least one");
    for (const auto& [hint, text] : exercise_.mistakes)
      require(!hint.empty() && !text.empty(), "a hint and a diff in each '## Mistake'");
    for (const std::string& text : exercise_.otherAnswers)
      require(!text.empty(), "a diff in each '## Also right'");
    return std::move(exercise_);
  }

 private:
  void startSection(std::string_view heading) {
    const std::vector<std::string> known = {"Task",  "Solution", "Starter",
                                            "Views", "Mistake",  "Also right"};
    section_ = trim(heading.substr(0, heading.find(':')));  // what follows a colon is a remark
    if (std::count(known.begin(), known.end(), section_) == 0)
      throw UsageError(unknownNameMessage("section", section_, known));
    if (section_ == "Mistake") exercise_.mistakes.emplace_back();
    if (section_ == "Also right") exercise_.otherAnswers.emplace_back();
  }

  void readFact(std::string_view item) {
    const size_t colon = std::min(item.find(':'), item.size());
    const std::string_view key = trim(item.substr(0, colon));
    const std::string_view value = trim(item.substr(std::min(colon + 1, item.size())));
    if (key == "format") {
      hasVersion_ = value == kFormatVersion;
      if (!hasVersion_) throw UsageError("this release reads format 1, not " + inQuotes(value));
    } else if (key == "mode") {
      exercise_.mode = findMode(value).id;
    } else if (key == "sketch") {
      exercise_.solution = parseSketch(siteSketchFile(value));  // a shared one would never be freed
    } else if (key == "settings") {
      exercise_.settings = parseValues(value);
    } else if (key == "tolerance") {
      exercise_.tolerance = parseNumber(value.substr(0, value.find('%'))).value_or(-1);
      if (exercise_.tolerance < 0 || exercise_.tolerance > 100)
        throw UsageError("the tolerance is a percentage of the pixels, not " + inQuotes(value));
    } else {
      throw UsageError(
          unknownNameMessage("key", key, {"format", "mode", "sketch", "settings", "tolerance"}));
    }
  }

  const std::string& solutionText() const {
    if (exercise_.solution) return exercise_.solution->text;
    throw UsageError("a '## Solution' or the line '- sketch: NAME' must come first");
  }

  std::string* variant() {
    if (section_ == "Starter") return &exercise_.starter;
    if (section_ == "Mistake") return &exercise_.mistakes.back().text;
    return section_ == "Also right" ? &exercise_.otherAnswers.back() : nullptr;
  }

  Exercise exercise_;
  std::string section_;
  bool hasVersion_ = false;
  bool afterBlank_ = false;
};

}  // namespace

Exercise parseExercise(const File& file) {
  const std::string name = printable(fileNameOf(file.path));
  const std::string text = sketchText(file);
  const std::vector<std::string_view> lines = split(text, '\n');
  const auto isFence = [](std::string_view line) { return line.starts_with("```"); };

  ExerciseReader reader(name.substr(0, name.rfind('.')));
  auto line = lines.begin();
  try {
    for (; line != lines.end(); ++line) {
      if (!isFence(*line)) {
        reader.readLine(trim(*line));
        continue;
      }
      const auto end = std::find_if(line + 1, lines.end(), isFence);
      if (end == lines.end()) throw UsageError("this code block has no closing ```");
      reader.readBlock(trim(line->substr(3)), {line + 1, end});
      line = end;
    }
    return reader.finish();
  } catch (const Error& error) {
    const auto number = line == lines.end() ? 1 : line - lines.begin() + 1;
    throw ResourceError(fmt::format("{}:{}: {}", name, number, printable(error.what())));
  }
}

const std::vector<Exercise>& allExercises() {
  static const std::vector<Exercise> all = [] {
    std::vector<Exercise> exercises;
    for (const auto& [path, text] : embeddedExercises())
      exercises.push_back(parseExercise({std::string(path), std::string(text)}));
    std::stable_sort(exercises.begin(), exercises.end(), [](const Exercise& a, const Exercise& b) {
      return &findMode(a.mode) < &findMode(b.mode);
    });
    return exercises;
  }();
  return all;
}

const Exercise& findExercise(std::string_view id) {
  std::vector<std::string> ids;
  for (const Exercise& exercise : allExercises()) {
    if (exercise.id == id) return exercise;
    ids.push_back(exercise.id);
  }
  throw UsageError(unknownNameMessage("exercise", id, ids));
}

}  // namespace framelab
