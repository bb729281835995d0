#include "framelab/techniques/lighting/light_data.h"

#include <fmt/core.h>

#include "framelab/base/error.h"

namespace framelab {
namespace {

// The layout that lighting/light_data.glsl draws.
glm::uvec4 packLight(vec3 positionView, float radius, vec3 color) {
  int exponent = 0;
  std::frexp(glm::max(glm::max(color.r, color.g), glm::max(color.b, 1e-30f)), &exponent);
  const vec3 mantissas = min(color * std::ldexp(1.0f, 8 - exponent) + 0.5f, 255.0f);
  const glm::uvec4 lowBytes(mantissas, exponent - 8 + 127);
  // Rounding 1 / radius² up keeps the light within its radius.
  const glm::uvec4 floats = floatBitsToUint(vec4(positionView, 1 / (radius * radius)));
  return ((floats + glm::uvec4(0, 0, 0, 0xFF)) & ~0xFFU) | lowBytes;
}

}  // namespace

Texture uploadFolded(FrameGraph& graph, const std::string& name, gl::Format format,
                     const void* texels, size_t count) {
  constexpr int kWidth = 1 << kFoldBits;
  const int fullRows = static_cast<int>(count / kWidth);
  const int remainder = static_cast<int>(count % kWidth);
  const int mostRows = graph.limits().maxTextureSize;
  if (fullRows >= mostRows) {
    throw ResourceError(
        fmt::format("'{}' has {} entries, too many for this device's textures", name, count));
  }

  auto& texture =
      graph.cache().named(graph.scopedName(name), [] { return std::optional<gl::Texture>(); });
  if (!texture || texture->storage().size.y <= fullRows) {
    // With room to spare, because the count wavers as lights move.
    texture.emplace(gl::Storage{{kWidth, glm::min(fullRows * 3 / 2 + 1, mostRows)}, format});
  }
  const auto* const lastRow =
      static_cast<const char*>(texels) + (count - remainder) * info(format).bytes;
  if (fullRows > 0) texture->upload({.size = {kWidth, fullRows}}, texels);
  if (remainder > 0) texture->upload({{0, fullRows}, {remainder, 1}}, lastRow);
  return graph.import(name, *texture);
}

VisibleLights uploadLights(FrameGraph& graph, const SceneView& view) {
  const Frustum frustumView(view.camera.clipFromView);
  VisibleLights lights;
  std::vector<glm::uvec4> texels;
  for (const PointLight& light : view.scene->pointLights) {
    const vec3 center = transformPoint(view.camera.viewFromWorld, light.position);
    const float reach = light.radius + 1e-4f * (light.radius + length(center));
    if (!frustumView.touches({center - reach, center + reach})) continue;
    lights.spheresView.push_back({center, reach});
    lights.colors.push_back(light.color);
    texels.push_back(packLight(center, light.radius, light.color));
  }
  if (!view.scene->pointLights.empty()) graph.count("lights.visible", lights.count());
  if (texels.empty()) return lights;

  const Texture data =
      uploadFolded(graph, "lights.data", gl::Format::Rgba32ui, texels.data(), texels.size());
  lights.inputs = {.defines = {define("FOLD_BITS", kFoldBits)}, .samplers = {{"uLights", data}}};
  return lights;
}

}  // namespace framelab
