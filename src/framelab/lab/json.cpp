#include "framelab/lab/json.h"
#include "framelab/asset/rig.h"
#include "framelab/frame/file_choices.h"

#include <nlohmann/json.hpp>

namespace framelab {
namespace {

using Json = nlohmann::ordered_json;

// A file's name need not be valid UTF-8, and must not make the report fail.
std::string printed(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace);
}

Json toJson(const Assignments& values) {
  Json object = Json::object();
  for (const auto& [id, value] : values) object[id] = value;
  return object;
}

Json toJson(const Mode& mode) {
  // The lesson is a chapter of the course, which the program does not carry.
  Json lesson = Json::array();
  lesson.push_back({{"heading", "The idea"}, {"text", mode.summary}});
  Json experiments = Json::array();
  for (const auto& [title, text, values] : mode.experiments) {
    experiments.push_back({{"title", title}, {"text", text}, {"values", toJson(values)}});
  }
  return {{"id", mode.id},
          {"title", mode.title},
          {"summary", mode.summary},
          {"preset", toJson(mode.preset)},
          {"controls", mode.controls},
          {"lesson", lesson},
          {"experiments", experiments},
          {"files", mode.files}};
}

Json toJson(const Parameter& parameter) {
  Json object = {{"id", parameter.id},
                 {"type", parameter.typeName()},
                 {"default", parameter.text()},
                 {"help", parameter.help},
                 {"group", parameter.group}};
  if (parameter.choices.empty()) {
    object["min"] = parameter.range.min;
    object["max"] = parameter.range.max;
  } else {
    object["choices"] = parameter.choices;
  }
  return object;
}

Json toJson(const Model& model) {
  const auto inFileUnits = [&](vec3 corner) {
    const dvec3 point = model.origin + dvec3(corner);
    return Json{point.x, point.y, point.z};
  };
  const Bounds posed = posedBounds(model);
  Json animations = Json::array(), cameras = Json::array(), lamps = Json::array();
  for (int i = 0; const Clip* const clip = clipOf(model, i); ++i)
    animations.push_back({{"name", clip->name}, {"duration", clip->duration}});
  for (const Viewpoint& camera : model.cameras) cameras.push_back(camera.name);
  for (const Lamp& lamp : model.lamps) lamps.push_back(lamp.name);
  return {{"name", model.name},
          {"triangles", model.triangleCount()},
          {"min", inFileUnits(model.bounds.min)},
          {"max", inFileUnits(model.bounds.max)},
          {"posed", {{"min", inFileUnits(posed.min)}, {"max", inFileUnits(posed.max)}}},
          {"lights", model.lights.size() + model.lamps.size()},
          {"animations", animations},
          {"cameras", cameras},
          {"mainLights", lamps},
          {"scenes", model.scenes},
          {"variants", model.variants}};
}

Json describeModes() {
  Json json = Json::array();
  for (const Mode& mode : allModes()) json.push_back(toJson(mode));
  return json;
}

}  // namespace

std::string modesJson() { return printed(describeModes()); }

std::string describeJson() {
  Json json = {{"modes", describeModes()}, {"parameters", Json::array()}};
  Settings defaults;
  const Parameters parameters = parametersOf(defaults);
  for (const Parameter& parameter : parameters.all())
    json["parameters"].push_back(toJson(parameter));
  json["exercises"] = Json::array();
  for (const Exercise& exercise : allExercises()) {
    json["exercises"].push_back({{"id", exercise.id},
                                 {"title", exercise.title},
                                 {"mode", exercise.mode},
                                 {"task", exercise.task},
                                 {"starter", exercise.starter},
                                 {"solution", exercise.solution->text}});
  }
  return printed(json);
}

std::string reportJson(const FrameReport& report, const Lab& lab) {
  const UserFiles& files = lab.files();
  Json passes = Json::array();
  for (const FrameReport::Pass& pass : report.passes) {
    passes.push_back({{"name", pass.name},
                      {"reads", pass.reads},
                      {"writes", pass.writes},
                      {"draws", pass.draws},
                      {"triangles", pass.triangles},
                      {"shaders", pass.shaders},
                      {"cpuMilliseconds", pass.cpuMilliseconds}});
  }
  Json buffers = Json::array();
  for (const auto& [name, target, bytes] : report.buffers) {
    buffers.push_back({{"name", name},
                       {"format", info(target.format).name},
                       {"width", target.size.x},
                       {"height", target.size.y},
                       {"bytes", bytes},
                       {"samples", target.samples},
                       {"faces", target.cube ? 6 : 1}});
  }
  std::vector<std::string> warnings = files.warnings();
  for (const auto* more : {&report.warnings, &report.shaderErrors})
    warnings.insert(warnings.end(), more->begin(), more->end());
  return printed(
      {{"passes", passes},
       {"buffers", buffers},
       {"targetBytes", report.targetBytes},
       {"figures", report.figures},
       {"model", files.model() ? toJson(*modelAt(lab.request(ivec2(1)), lab.time())) : Json()},
       {"warnings", warnings}});
}

std::string valuesJson(const Assignments& values) { return printed(toJson(values)); }

}  // namespace framelab
