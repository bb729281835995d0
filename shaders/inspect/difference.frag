// How far two displayed pictures are apart, amplified.
uniform sampler2D uA, uB;
uniform float uGain;

out vec4 oColor;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  oColor = vec4(uGain * abs(texelFetch(uA, pixel, 0).rgb - texelFetch(uB, pixel, 0).rgb), 1.0);
}
