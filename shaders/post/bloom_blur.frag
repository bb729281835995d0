#include "post/blur.glsl"

uniform sampler2D uPicture;
uniform vec2 uDirection;
uniform float uSigma;

in vec2 vUv;
out vec4 oColor;

void main() { oColor = vec4(gaussianAlong(uPicture, vUv, uDirection, uSigma, ceil(3.0 * uSigma)), 1.0); }
