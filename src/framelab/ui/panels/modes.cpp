#include <algorithm>
#include <utility>

#include "framelab/ui/panels/fresnel_plot.h"
#include "framelab/ui/panels/panels.h"
#include "framelab/ui/panels/parameter_control.h"

namespace framelab::ui {
namespace {

// An experiment with more values than this rebuilds the scene, and has no few knobs to offer.
constexpr size_t kMostExperimentControls = 4;

// Choosing a subject only lists its modes. Opening a mode, by any means, lists its own subject.
void showSubjects(Session& session) {
  const Mode& open = session.lab.mode();
  if (std::exchange(session.listedDuring, &open) != &open) session.listedSubject = open.subject;
  std::vector<std::string_view> subjects;
  for (const Mode& mode : allModes()) {
    if (std::count(subjects.begin(), subjects.end(), mode.subject) == 0)
      subjects.push_back(mode.subject);
  }
  float spare = fullWidth();
  for (const std::string_view subject : subjects) spare -= widthOf(subject, Face::Small);
  const float padding = shareOf(spare, static_cast<int>(subjects.size()));
  for (const std::string_view subject : subjects) {
    if (subject != subjects.front()) ImGui::SameLine();
    if (button(subject, {.name = std::string("subject=").append(subject),
                         .look = ButtonOptions::Look::Bare,
                         .chosen = subject == session.listedSubject,
                         .width = widthOf(subject, Face::Small) + padding,
                         .face = Face::Small})) {
      session.listedSubject = subject;
    }
  }
}

void showModeGrid(Session& session) {
  const Face face = session.panels.inSheet ? Face::Small : Face::Text;
  float columnWidth = px(116);
  for (const Mode& mode : allModes()) {
    if (mode.subject == session.listedSubject)
      columnWidth = std::max(columnWidth, widthOf(mode.title, face) + px(8));
  }
  const int columns = std::clamp(static_cast<int>(fullWidth() / columnWidth), 2, 5);
  const float width = shareOf(fullWidth(), columns);
  int index = 0;
  for (const Mode& mode : allModes()) {
    if (mode.subject != session.listedSubject) continue;
    if (index++ % columns > 0) ImGui::SameLine();
    if (button(mode.title, {.name = "mode=" + mode.id,
                            .help = mode.summary,
                            .chosen = &mode == &session.lab.mode(),
                            .width = width,
                            .face = face})) {
      session.set("mode", mode.id);
    }
  }
}

void showExperimentControls(Session& session, const Experiment& experiment) {
  if (experiment.values.size() > kMostExperimentControls) return;
  const std::vector<std::string>& shown = session.lab.mode().controls;
  for (const Assignment& value : experiment.values) {
    if (value.id == "time" || std::count(shown.begin(), shown.end(), value.id) > 0) continue;
    const Parameter& parameter = session.lab.parameters().at(value.id);
    if (parameter.type != Parameter::Type::List) showParameter(session, parameter);
  }
}

void showExperiments(Session& session, const Mode& mode) {
  if (mode.experiments.empty()) return;
  heading("Experiments");
  const Experiment* running = nullptr;
  for (const Experiment& experiment : mode.experiments) {
    if (&experiment != mode.experiments.data()) flow(buttonWidth(experiment.title, Face::Small));
    const bool chosen = &experiment == session.experiment;
    if (chosen) running = &experiment;
    if (button(experiment.title,
               {.name = "experiment=" + experiment.title,
                .help = chosen ? "Click again to end it." : experiment.text.c_str(),
                .chosen = chosen,
                .face = Face::Small})) {
      chosen ? session.set("mode", mode.id) : session.run(experiment);
    }
  }
  if (!running) return;
  gap(4);
  paragraph(running->text, kQuiet);
  showExperimentControls(session, *running);
}

void showWaysToLearn(Session& session) {
  const bool both = session.host.hasPanes() && session.studio.origin() == Studio::Origin::None;
  const float width = shareOf(fullWidth(), both ? 2 : 1);
  if (session.host.hasPanes() &&
      button("Read the chapter", {.help = "How it works, step by step.", .width = width})) {
    session.panels.open(PanelId::Lesson);
  }
  if (both) ImGui::SameLine();
  showSketchButton(session, width);
}

}  // namespace

void showModes(Session& session) {
  showSubjects(session);
  showModeGrid(session);
  const Mode& mode = session.lab.mode();
  showRunningSketch(session);
  gap(8);
  if (!session.panels.inSheet) {  // where it would push the controls out of sight
    paragraph(mode.summary, kQuiet);
    showWaysToLearn(session);
    gap(4);
  }
  for (const std::string& id : mode.controls) {
    showParameter(session, session.lab.parameters().at(id));
    if (id == "glass.fresnel") showFresnelPlot(session.lab.settings().glass.index);
  }
  showRayTracingButton(session);
  if (session.panels.inSheet) showWaysToLearn(session);
  showExperiments(session, mode);
  showExercisesOfMode(session);
}

}  // namespace framelab::ui
