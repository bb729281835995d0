#pragma once

#include "framelab/base/embedded.h"
#include "framelab/sketch/sketch.h"

// The sketches in sketches/, by their files' names without ".glsl". A mode's textbook sketch has
// the mode's id.
namespace framelab {

std::vector<std::string> siteSketchNames();

// Both throw UsageError, suggesting the nearest name.
File siteSketchFile(std::string_view name);
// The same object for as long as anyone holds it.
std::shared_ptr<const Sketch> siteSketch(std::string_view name);

// Empty unless siteSketch() returned this one.
std::string siteNameOf(const Sketch* sketch);

std::span<const EmbeddedFile> embeddedSketches();

}  // namespace framelab
