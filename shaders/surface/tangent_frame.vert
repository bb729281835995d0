// Three short lines at a vertex: the tangent in red, the bitangent in green and the normal in blue.
#include "surface/surface.glsl"

layout(location = 0) in vec3 aPosition;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec4 aTangent;
layout(location = 3) in vec4 aAxis;  // which of the three, and in w, 1 at the line's tip

uniform mat4 uViewFromModel, uClipFromView;
uniform mat3 uNormalViewFromModel;
uniform float uHandedness, uLength;

out vec3 vColor;

void main() {
  vec3 normalView = safeNormalize(uNormalViewFromModel * aNormal);
  vec3 tangentView = safeNormalize((uViewFromModel * vec4(aTangent.xyz, 0.0)).xyz);
  vec3 axisView = viewFromTangent(normalView, vec4(tangentView, aTangent.w * uHandedness)) * aAxis.xyz;
  // Lifted a little, or the two that lie in the surface would be half buried.
  vec3 footView = (uViewFromModel * vec4(aPosition, 1.0)).xyz + 0.1 * uLength * normalView;
  gl_Position = uClipFromView * vec4(footView + aAxis.w * uLength * axisView, 1.0);
  vColor = mat3(1, 0.02, 0.02, 0.02, 1, 0.02, 0.05, 0.2, 1.5) * aAxis.xyz;
}
