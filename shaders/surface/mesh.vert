#include "surface/transform.glsl"

layout(location = 0) in vec3 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec4 aTangent;
layout(location = 3) in vec2 aUv;
layout(location = 4) in vec2 aSecondUv;
layout(location = 5) in vec4 aColor;

uniform mat4 uViewFromModel;
uniform mat3 uNormalViewFromModel;  // the inverse transpose
uniform float uHandedness;          // -1 where the transform mirrors
uniform mat3 uColorUvTransform, uNormalUvTransform, uEmissiveUvTransform;
uniform int uColorUvSet, uNormalUvSet, uEmissiveUvSet;

out vec3 vPositionView;
out vec3 vNormalView;
out vec4 vTangentView;
out vec2 vColorUv, vNormalUv, vEmissiveUv;
out vec4 vColor;

#ifdef TRACK_MOTION
uniform mat4 uEarlierClipFromModel;
out vec3 vClipNow, vClipEarlier;  // x, y, w
#endif

vec2 mapUv(mat3 transform, int uvSet) {
  return (transform * vec3(uvSet == 0 ? aUv : aSecondUv, 1.0)).xy;
}

void main() {
  gl_Position = clipFromModel(vec4(aPosition, 1.0));
  vPositionView = (uViewFromModel * vec4(aPosition, 1.0)).xyz;
  vNormalView = uNormalViewFromModel * aNormal;
#ifdef HAS_NORMAL_MAP
  vTangentView = vec4((uViewFromModel * vec4(aTangent.xyz, 0.0)).xyz, aTangent.w * uHandedness);
  vNormalUv = mapUv(uNormalUvTransform, uNormalUvSet);
#endif
#ifdef HAS_COLOR_MAP
  vColorUv = mapUv(uColorUvTransform, uColorUvSet);
#endif
#ifdef HAS_EMISSIVE_MAP
  vEmissiveUv = mapUv(uEmissiveUvTransform, uEmissiveUvSet);
#endif
#ifdef HAS_VERTEX_COLORS
  vColor = aColor;
#endif
#ifdef TRACK_MOTION
  vClipNow = gl_Position.xyw;
  vClipEarlier = (uEarlierClipFromModel * vec4(aPosition, 1.0)).xyw;
#endif
}
