// The twelve edges of the light's frustum, one an instance. In its own clip space it is a cube.
#include "shadow/wide_line.glsl"

layout(location = 0) in vec2 aCorner;

uniform mat4 uClipFromLightClip;

vec4 cubeCornerClip(float end) {
  vec3 corner = vec3(end, ivec2(gl_InstanceID & 1, gl_InstanceID >> 1 & 1) * 2 - 1);
  int axis = gl_InstanceID / 4;
  return uClipFromLightClip * vec4(axis == 0 ? corner : axis == 1 ? corner.zxy : corner.yzx, 1);
}

void main() {
  gl_Position =
      wideLineCorner(cubeCornerClip(aCorner.x), cubeCornerClip(-aCorner.x), aCorner.x * aCorner.y);
}
