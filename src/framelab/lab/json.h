#pragma once

#include "framelab/lab/lab.h"

// What --describe and --report print, and what the page's JavaScript reads.
namespace framelab {

std::string describeJson();
// Only its modes, for which no exercise has to be parsed.
std::string modesJson();
std::string reportJson(const FrameReport& report, const Lab& lab);

// One object of ids and their values as text.
std::string valuesJson(const Assignments& values);

}  // namespace framelab
