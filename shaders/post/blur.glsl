// A 2D Gaussian is the product of two 1D ones, so two passes of 2r + 1 taps do the work of one pass
// of (2r + 1)². Sampling clamps at the border.
vec3 gaussianAlong(sampler2D picture, vec2 uv, vec2 direction, float sigma, float radius) {
  vec2 texel = direction / vec2(textureSize(picture, 0));
  vec3 sum = textureLod(picture, uv, 0.0).rgb;
  float total = 1.0;
  for (float tap = 1.0; tap <= radius; ++tap) {
    float weight = exp(-tap * tap / (2.0 * sigma * sigma));
    sum += weight * (textureLod(picture, uv + tap * texel, 0.0).rgb +
                     textureLod(picture, uv - tap * texel, 0.0).rgb);
    total += 2.0 * weight;
  }
  return sum / total;
}

vec3 blurX(sampler2D picture, vec2 uv, float sigma, float radius) {
  return gaussianAlong(picture, uv, vec2(1, 0), sigma, radius);
}

vec3 blurY(sampler2D picture, vec2 uv, float sigma, float radius) {
  return gaussianAlong(picture, uv, vec2(0, 1), sigma, radius);
}
