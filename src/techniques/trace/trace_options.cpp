#include "framelab/techniques/trace/trace_options.h"

namespace framelab {

void declare(Parameters& parameters, TraceOptions& trace) {
  parameters.group("Ray tracing");
  parameters.choice("renderer", trace.renderer, {"raster", "ray-traced"},
                    "Draws the scene with triangles, or with rays.");
  parameters.onlyWhen([&] { return trace.enabled(); },
                      [&] {
                        parameters.integer("trace.samples", trace.samples, {1, 4096, true},
                                           "How many paths each pixel averages.");
                        parameters.integer("trace.bounces", trace.bounces, {0, 8},
                                           "Diffuse bounces; 0 is direct light only.");
                      });
}

}  // namespace framelab
