// A heat map of the lights evaluated at each pixel, over a grey copy of the scene.
#include "common/color.glsl"

uniform sampler2D uScene, uWork;
uniform float uCountScale, uHottest;
uniform int uTileSize;  // 0 where there are no tiles

out vec4 oColor;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float count = texelFetch(uWork, pixel, 0).r * uCountScale;
  float grey = sqrt(saturate(luma(texelFetch(uScene, pixel, 0).rgb)));
  vec3 color = count > 0.5 ? heatColor(count / uHottest) * (0.3 + 0.9 * grey) : vec3(0.15 * grey);
  if (uTileSize > 0 && any(equal(pixel % max(uTileSize, 1), ivec2(0)))) color *= 0.45;
  oColor = vec4(color, 1.0);
}
