#pragma once

#include <deque>

#include "framelab/params/parameter.h"

namespace framelab {

// The knobs of some options structs. Each struct has a declare() beside it that names its fields:
//
//   void declare(Parameters& parameters, BlurOptions& blur) {
//     parameters.number("blur.sigma", blur.sigma, {0.1, 32}, "The bell's width, in pixels.");
//   }
//
// A default is the field's initialiser. The fields must outlive the Parameters.
class Parameters {
 public:
  using Names = std::vector<std::string>;

  // Starts a section: what is declared from here on belongs to it, and applies if it does.
  void group(std::string title, Parameter::Condition applies = {});
  // Runs `declarations`, none of which applies unless the condition holds.
  void onlyWhen(Parameter::Condition applies, const std::function<void()>& declarations);

  Parameter& boolean(std::string id, bool& field, std::string help);
  Parameter& integer(std::string id, int& field, Range range, std::string help);
  Parameter& number(std::string id, float& field, Range range, std::string help);
  // Double precision, because a camera may stand in survey coordinates.
  Parameter& vector(std::string id, dvec3& field, Range range, std::string help);
  // As displayed: sRGB.
  Parameter& color(std::string id, vec3& field, std::string help);

  // `names` are in the order of the enumerators.
  template <class Enum>
  Parameter& choice(std::string id, Enum& field, Names names, std::string help) {
    Parameter& parameter = add({});
    parameter.id = std::move(id);
    parameter.type = Parameter::Type::Choice;
    parameter.help = std::move(help);
    parameter.choices = std::move(names);
    parameter.read = [&field] { return std::vector<double>{1.0 * static_cast<int>(field)}; };
    parameter.write = [&field](const std::vector<double>& numbers) {
      field = static_cast<Enum>(static_cast<int>(numbers[0]));
    };
    return parameter;
  }
  // An ordered list of the names, repeats allowed.
  Parameter& list(std::string id, Names& field, const Names& names, std::string help);

  const std::deque<Parameter>& all() const { return parameters_; }
  // Throws UsageError, suggesting the nearest id.
  const Parameter& at(std::string_view id) const;

  // Sets them all, and what they imply; or throws UsageError and sets none.
  void assign(const Assignments& assignments);
  Assignments values() const;

 private:
  Parameter& add(Parameter parameter);

  std::deque<Parameter> parameters_;
  std::string group_;
  Parameter::Condition groupApplies_;
  std::vector<Parameter::Condition> enclosing_;
};

// As far from the origin as a position may be.
constexpr Range kAnywhere{-1e12, 1e12};

}  // namespace framelab
