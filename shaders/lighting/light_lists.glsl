// Lists of the lights that may reach something: an object, a tile of the picture, or a cluster,
// which is a tile cut to a slice of depth. light_lists.cpp gives the uniforms.
#include "lighting/point_lights.glsl"

// A fetch costs more than a light's arithmetic, so each brings as much as it can.
uniform usampler2D uListStarts;  // four a texel; list n runs from start n to start n + 1
uniform usampler2D uListItems;   // the lights' 16-bit indices, eight a texel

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

// Component n, modulo 4. Indexing a vector by a variable is slow on some drivers.
uint component(uvec4 four, int n) {
  uvec2 two = (n & 2) == 0 ? four.xy : four.zw;
  return (n & 1) == 0 ? two.x : two.y;
}

vec3 listedLights(Surface surface, vec3 positionView, vec3 toEyeView) {
  int list = listAt(positionView);
  uvec4 texel = texelFetch(uListStarts, foldedTexel(list >> 2), 0);
  int item = int(component(texel, list));
  if ((list & 3) == 3) texel = texelFetch(uListStarts, foldedTexel((list >> 2) + 1), 0);
  int end = int(component(texel, list + 1));

  // Each fetch brings up to eight indices. The tests are at the loops' ends, because a renderer that
  // masks pixels off instead of branching runs a for loop's body once more than it has to.
  vec3 sum = vec3(0);
  if (item == end) return sum;
  do {
    texel = texelFetch(uListItems, foldedTexel(item >> 3), 0);
    int texelEnd = min((item | 7) + 1, end);
    do {
      uint pair = component(texel, item >> 1);
      sum += pointLight(int((item & 1) == 0 ? pair & 0xFFFFu : pair >> 16), surface, positionView, toEyeView);
    } while (++item < texelEnd);
  } while (item < end);
  return sum;
}
