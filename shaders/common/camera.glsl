// Undoes a perspective projection. cameraInputs() gives the uniforms.
uniform vec4 uViewRay;     // uv * xy + zw is the point at a distance of 1
uniform vec3 uDepthTerms;  // depth * x + y is 1 / distance, and z is 1 / far

// Along the view direction, so it is -z in view space.
float distanceFromDepth(float depth) {
  return 1.0 / max(depth * uDepthTerms.x + uDepthTerms.y, uDepthTerms.z);
}

vec3 rayView(vec2 uv) { return vec3(uv * uViewRay.xy + uViewRay.zw, -1.0); }

vec3 positionViewFromDepth(vec2 uv, float depth) { return rayView(uv) * distanceFromDepth(depth); }

vec2 uvFromPositionView(vec3 positionView) {
  return (positionView.xy / -positionView.z - uViewRay.zw) / uViewRay.xy;
}
