#include "framelab/app/raster_scene.h"

namespace framelab {

SceneBuffers addRasterScene(FrameGraph& graph, SceneView view, const Settings& settings) {
  Shading shading;
  shading.surface = prepareSurfaces(graph, view, settings.surfaces);
  shading.light =
      shadingInputs(view, settings.shading) + addShadowMap(graph, view, settings.shadow);

  const bool volumes = settings.shadow.usesVolumes();
  Lighting lighting(graph, view, shading, settings.lighting, /*stencil=*/volumes);
  SceneBuffers buffers = lighting.addOpaque(/*withMainLight=*/!volumes);
  const Texture stencil = volumes ? lighting.stencilBuffer() : Texture();
  if (volumes) {
    addShadowVolumes(graph, view, stencil, settings.shadow);
    lighting.addMainLight();
  }

  addSkyAndGlass(graph, view, shading, buffers, settings.surfaces);
  lighting.addBlended();
  if (settings.pointLights.markers) lighting.addMarkers();
  addParticlesAndFrames(graph, view, shading, buffers, settings.surfaces);

  addShadowOverlays(graph, view, buffers, stencil, settings.shadow);
  buffers.color = lighting.addOverlay();
  return buffers;
}

}  // namespace framelab
