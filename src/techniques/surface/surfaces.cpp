#include "framelab/techniques/surface/surfaces.h"

namespace framelab {

void declare(Parameters& parameters, SurfaceOptions& surfaces) {
  parameters.group("Surfaces");
  parameters.choice("texture.filter", surfaces.textureFilter,
                    {"nearest", "linear", "trilinear", "anisotropic"},
                    "How materials' maps are sampled.");
}

ShaderInputs prepareSurfaces(FrameGraph&, SceneView& view, const SurfaceOptions& options) {
  view.textureFilter = options.textureFilter;
  return {};
}

void addSkyAndGlass(FrameGraph&, const SceneView&, const Shading&, const SceneBuffers&,
                    const SurfaceOptions&) {}

void addParticlesAndFrames(FrameGraph&, const SceneView&, const Shading&, const SceneBuffers&,
                           const SurfaceOptions&) {}

}  // namespace framelab
