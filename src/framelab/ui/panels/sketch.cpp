#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "framelab/base/text.h"
#include "framelab/readers/image_writer.h"
#include "framelab/ui/panels/panels.h"
#include "framelab/ui/panels/parameter_control.h"
#include "framelab/ui/sketch_actions.h"

namespace framelab::ui {
namespace {

using EntryKind = CatalogEntry::Kind;

// More than this would leave the code no room. The Modes tab has them all.
constexpr size_t kMostParametersAboveCode = 6;

// Returns what was pressed, to be run last: it may close the sketch that the panel is showing.
std::function<void()> showActions(Session& session) {
  std::function<void()> pressed;
  bool first = true;
  for (const SketchAction& action : sketchActions(session)) {
    if (!std::exchange(first, false)) flow(buttonWidth(action.label));
    if (button(action.label,
               {.help = action.help,
                .look = action.primary ? ButtonOptions::Look::Primary : ButtonOptions::Look::Plain,
                .chosen = action.chosen})) {
      pressed = action.run;
    }
  }
  return pressed;
}

void showEntry(Session& session, const CatalogEntry& entry) {
  const Exercise* const open = session.lab.exercise();
  const char* const progress = entry.passed ? " · passed" : entry.started ? " · started" : "";
  if (button(entry.title + progress,
             {.name = (entry.kind == EntryKind::Exercise ? "exercise=" : "sketch=") +
                      (entry.kind == EntryKind::Kept ? entry.title : entry.id),
              .chosen = open && entry.kind == EntryKind::Exercise && open->id == entry.id,
              .width = fullWidth(),
              .align = 0})) {
    openInEditor(session, entry.kind, entry.id);
  }
}

void showCatalog(Session& session) {
  std::string above;
  for (const CatalogEntry& entry : catalogOf(session.lab, session.studio)) {
    if (std::exchange(above, entry.heading) != entry.heading) heading(entry.heading);
    showEntry(session, entry);
  }
}

void showExercise(Session& session, const Exercise& exercise) {
  if (section({"task", "Task"}, /*openAtFirst=*/true)) {
    std::string task = exercise.task;
    std::erase(task, '`');
    paragraph(task);
  }
  const Studio& studio = session.studio;
  if (studio.checking()) progressBar("checking", studio.check()->progress(), "Checking…");
  const CheckResult* const result = studio.result();
  if (!result) return;
  const std::string verdict = result->passed ? "Passed." : "Not yet. " + join(result->hints, "\n");
  paragraph(verdict, {result->passed ? kInk : kAccent});
  gui().controls().addReadout("result", verdict);
  if (!result->passed && !result->views.empty() &&
      button("Save the pictures", {.help = "Yours, the solution's, and where they differ."})) {
    session.save(exercise.id + "-differences.png", encodePng(contactSheet(*result)));
  }
}

void showName(Session& session) {
  Studio& studio = session.studio;
  gui().controls().addReadout("sketch", studio.sketch().name);
  if (studio.origin() != Studio::Origin::Own) return title(studio.sketch().name);
  std::string name = studio.sketch().name;
  if (textField({"sketch name", "Its name", "Enter renames it."}, name)) studio.rename(name);
}

// Two to a line, while the side bar is out of sight.
void showParametersAboveCode(Session& session) {
  const Sketch* const sketch = session.lab.sketch();
  if (!sketch || !session.panels.toolCoversSide || session.panels.inSheet) return;
  std::vector<std::string> ids;
  for (const SketchParameter& parameter : sketch->parameters) {
    if (parameter.declared.type != Parameter::Type::Vector && ids.size() < kMostParametersAboveCode)
      ids.push_back(parameter.declared.id);
  }
  const int columns = std::clamp(static_cast<int>(ids.size()), 2, fullWidth() > px(600) ? 3 : 2);
  const float width = shareOf(fullWidth(), columns);
  for (size_t i = 0; i < ids.size(); ++i) {
    if (i % columns > 0) ImGui::SameLine();
    showParameter(session, session.lab.parameters().at(ids[i]), "sketch", width);
  }
}

}  // namespace

void showSketch(Session& session) {
  Studio& studio = session.studio;
  studio.follow();
  if (session.host.hasPanes()) {
    showParametersAboveCode(session);
    return showPane(session, "sketch");
  }
  if (studio.origin() != Studio::Origin::None) showName(session);
  const std::function<void()> pressed = showActions(session);
  if (studio.origin() == Studio::Origin::None) {
    showCatalog(session);
  } else {
    showParametersAboveCode(session);
    if (const Exercise* exercise = session.lab.exercise()) showExercise(session, *exercise);
    std::string text;
    const CodeEdit edit = showCode(sketchCode(session), "sketch status", text);
    if (edit.changed) studio.edit(std::move(text));
    if (edit.submitted) studio.run();
  }
  if (pressed) session.attempt(pressed);
}

void showSketchButton(Session& session, float width) {
  const Mode& mode = session.lab.mode();
  if (session.studio.origin() != Studio::Origin::None) return;
  const bool textbook = hasTextbookSketch(mode);
  if (button("Open the sketch", {.help = "The whole technique in one short file, to read and edit.",
                                 .width = width})) {
    openInEditor(session, EntryKind::SiteSketch, textbook ? mode.id : "new");
  }
}

void showRunningSketch(Session& session) {
  session.studio.follow();
  if (session.studio.origin() == Studio::Origin::None) return;
  heading(fmt::format("{}: {}", session.lab.exercise() ? "Exercise" : "Sketch",
                      session.studio.sketch().name));
  showGroup(session, "Sketch", "sketch");
  const float width = shareOf(fullWidth(), 2);
  if (button("Edit", {.name = "Edit the sketch", .width = width}))
    session.panels.open(PanelId::Sketch);
  ImGui::SameLine();
  if (button("Leave", {.name = "Leave the sketch",
                       .help = "Go back to the built-in technique. Your work is kept.",
                       .width = width})) {
    session.leaveSketch();
  }
  showBuiltInButton(session);
}

void showExercisesOfMode(Session& session) {
  heading("Write it yourself");
  for (const CatalogEntry& entry : catalogOf(session.lab, session.studio)) {
    const bool ofMode =
        entry.kind == EntryKind::Exercise && findExercise(entry.id).mode == session.lab.mode().id;
    if (ofMode || entry.id == "new") showEntry(session, entry);
  }
}

}  // namespace framelab::ui
