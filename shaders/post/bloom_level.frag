// One step of the mip chain. Going down, it halves the level above. Coming up, it mixes this level
// with the wider glow from below.
// check with: GOING_UP
uniform sampler2D uLevel, uWider;
uniform float uWiderShare;

in vec2 vUv;
out vec4 oColor;

// Four filtered taps, 3/4 of a texel out, weigh a 4 x 4 block as (1, 3, 3, 1) each way.
vec3 softened(sampler2D level) {
  vec4 offset = vec4(0.75, 0.75, -0.75, -0.75) / vec2(textureSize(level, 0)).xyxy;
  return 0.25 * (textureLod(level, vUv + offset.xy, 0.0).rgb + textureLod(level, vUv + offset.zy, 0.0).rgb +
                 textureLod(level, vUv + offset.xw, 0.0).rgb + textureLod(level, vUv + offset.zw, 0.0).rgb);
}

void main() {
  vec3 glow = softened(uLevel);
#ifdef GOING_UP
  glow = mix(glow, softened(uWider), uWiderShare);
#endif
  oColor = vec4(glow, 1.0);
}
