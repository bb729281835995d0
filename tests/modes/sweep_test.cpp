#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {
namespace {

using Type = Parameter::Type;

std::vector<std::string> extremesOf(const Parameter& parameter) {
  if (!parameter.choices.empty()) return parameter.choices;
  const auto [low, high, logarithmic] = parameter.range;
  if (parameter.type != Type::Vector && parameter.type != Type::Color)
    return {parameter.format({low}), parameter.format({high})};
  return {parameter.format({low, low, low}), parameter.format({high, high, high}), "0,0,0"};
}

// A link under which the parameter applies: if there is one, that of a mode or experiment which
// sets others of its family, since it will have most effect there.
std::string settingFor(const Parameter& parameter) {
  const std::string family = "&" + parameter.id.substr(0, parameter.id.find('.')) + ".";
  std::vector<std::string> links;
  for (const Mode& mode : allModes()) {
    links.push_back("mode=" + mode.id + "&" + formatFragment(mode.preset));
    for (const Experiment& experiment : mode.experiments)
      links.push_back("mode=" + mode.id + "&" + formatFragment(experiment.values));
  }
  std::stable_partition(links.begin(), links.end(), [&](const std::string& link) {
    return link.find(family) != std::string::npos;
  });
  links.emplace_back(
      "mode=mario-cube&post=keep,blur,edges,grayscale,sepia,grain,wave,lens,vignette,fxaa,blend");
  for (const std::string& link : links) {
    Settings settings = requestFor(link, {1, 1}).settings;
    if (parametersOf(settings).at(parameter.id).applies()) return link;
  }
  return {};
}

TEST(Sweep, EveryParametersExtremesDrawWithoutErrorOrNan) {
  Settings defaults;
  const Parameters parameters = parametersOf(defaults);
  for (const Parameter& parameter : parameters.all()) {
    EXPECT_FALSE(parameter.help.empty()) << parameter.id;
    EXPECT_NO_THROW(parameter.parse(parameter.text()))
        << parameter.id << "'s default is outside its range";
    const std::string link = settingFor(parameter);
    ASSERT_NE(link, "") << parameter.id << " applies nowhere";
    for (const std::string& value : extremesOf(parameter)) {
      const std::string values = "trace.samples=2&" + parameter.id + "=" + value;
      SCOPED_TRACE(values);
      const Capture frame = captured(with(requestFor(link, {12, 8}), values), FrameOutput::Linear);
      EXPECT_TRUE(allFinite(frame.image));
      EXPECT_THAT(frame.report.warnings,
                  testing::Each(testing::Not(testing::HasSubstr("draws nothing"))));
    }
  }
}

}  // namespace
}  // namespace framelab
