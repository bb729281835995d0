#pragma once

#include "framelab/math/sphere_projection.h"
#include "framelab/techniques/scene_view.h"

namespace framelab {

// An array in a texture is folded into rows of 2^kFoldBits texels.
constexpr int kFoldBits = 11;

// Uploads an array into a texture that is kept between frames, and grows it only when it must.
// Throws ResourceError if the device has no texture that large.
Texture uploadFolded(FrameGraph& graph, const std::string& name, gl::Format format,
                     const void* texels, size_t count);

// The point lights that can reach something in view.
struct VisibleLights {
  std::vector<Sphere> spheresView;  // a hair larger than the lights, to cover rounding
  std::vector<vec3> colors;
  ShaderInputs inputs;  // for lighting/light_data.glsl

  int count() const { return static_cast<int>(spheresView.size()); }
};

VisibleLights uploadLights(FrameGraph& graph, const SceneView& view);

}  // namespace framelab
