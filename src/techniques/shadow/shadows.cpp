#include "framelab/techniques/shadow/shadows.h"

namespace framelab {

void declare(Parameters& parameters, ShadowOptions& shadow, const MainLight::Type&) {
  parameters.group("Shadows");
  parameters.choice("shadow.method", shadow.method,
                    {"none", "basic", "pcf", "pcss", "volume-zpass", "volume-zfail"},
                    "How the main light's shadows are found.");
}

ShaderInputs addShadowMap(FrameGraph&, const SceneView&, const ShadowOptions&) { return {}; }

void addShadowVolumes(FrameGraph&, const SceneView&, Texture, const ShadowOptions&) {}

void addShadowOverlays(FrameGraph&, const SceneView&, const SceneBuffers&, Texture,
                       const ShadowOptions&) {}

}  // namespace framelab
