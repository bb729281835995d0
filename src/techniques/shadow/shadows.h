#pragma once

#include "framelab/params/parameters.h"
#include "framelab/techniques/scene_view.h"

// The main light's shadows, by any method.
namespace framelab {

struct ShadowOptions {
  enum class Method { None, Basic, Pcf, Pcss, VolumeZPass, VolumeZFail };

  Method method = Method::None;

  bool usesVolumes() const { return method >= Method::VolumeZPass; }
};

// The light's type decides which of the parameters apply.
void declare(Parameters& parameters, ShadowOptions& shadow, const MainLight::Type& lightType);

// Draws the shadow map, if the method has one, and returns the inputs of shadow/shadow.glsl.
ShaderInputs addShadowMap(FrameGraph& graph, const SceneView& view, const ShadowOptions& options);

// Leaves a stencil other than 0 where the scene is in shadow. The camera's far plane is infinite.
void addShadowVolumes(FrameGraph& graph, const SceneView& view, Texture depthStencil,
                      const ShadowOptions& options);

// Draws whichever overlays are switched on. `depthStencil` is empty without volumes.
void addShadowOverlays(FrameGraph& graph, const SceneView& view, const SceneBuffers& buffers,
                       Texture depthStencil, const ShadowOptions& options);

}  // namespace framelab
