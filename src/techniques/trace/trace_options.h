#pragma once

#include "framelab/params/parameters.h"

namespace framelab {

struct TraceOptions {
  enum class Renderer { Raster, RayTraced };

  Renderer renderer = Renderer::Raster;
  int samples = 64;
  int bounces = 0;

  bool enabled() const { return renderer == Renderer::RayTraced; }
};

void declare(Parameters& parameters, TraceOptions& trace);

}  // namespace framelab
