// Lists of the lights that may reach something: an object, a tile of the picture, or a cluster,
// which is a tile cut to a slice of depth. light_lists.cpp gives the uniforms.
#include "lighting/point_lights.glsl"

uniform usampler2D uListStarts;  // list n runs from start n to start n + 1
uniform usampler2D uListItems;   // the lights' indices

uniform int uObjectList;
uniform ivec3 uGridSize;  // columns, rows, slices
uniform float uTilesPerPixel;
uniform vec2 uSlicing;  // slice = log2(1 + distance * x) * y

int listAt(vec3 positionView) {
#ifdef LISTS_BY_OBJECT
  return uObjectList;
#else
  ivec2 tile = ivec2(gl_FragCoord.xy * uTilesPerPixel);
  int slice = min(int(log2(1.0 - positionView.z * uSlicing.x) * uSlicing.y), uGridSize.z - 1);
  return (slice * uGridSize.y + tile.y) * uGridSize.x + tile.x;
#endif
}

vec3 listedLights(Surface surface, vec3 positionView, vec3 toEyeView) {
  int list = listAt(positionView);
  int first = int(texelFetch(uListStarts, foldedTexel(list), 0).r);
  int end = int(texelFetch(uListStarts, foldedTexel(list + 1), 0).r);
  vec3 sum = vec3(0);
  for (int item = first; item < end; ++item) {
    int index = int(texelFetch(uListItems, foldedTexel(item), 0).r);
    sum += pointLight(index, surface, positionView, toEyeView);
  }
  return sum;
}
