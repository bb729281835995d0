#include "framelab/app/traced_scene.h"

#include "framelab/app/raster_scene.h"

namespace framelab {

SceneBuffers addTracedScene(FrameGraph& graph, SceneView view, const Settings& settings) {
  graph.warn("The ray tracer is not built yet, so this picture is rasterised.");
  return addRasterScene(graph, std::move(view), settings);
}

}  // namespace framelab
