// One triangle that covers the viewport. At each pixel's centre, vUv is its texel's centre.
layout(location = 0) in vec2 aCorner;

out vec2 vUv;

void main() {
  vUv = aCorner * 0.5 + 0.5;
  gl_Position = vec4(aCorner, 1.0, 1.0);  // on the far plane, behind everything
}
