// Darkens from the radius `start` outwards, by `amount` in the corners, where the radius is 1.
vec3 vignette(vec3 color, vec2 uv, float amount, float start) {
  float radius = length(uv * 2.0 - 1.0) / sqrt(2.0);
  return color * (1.0 - amount * smoothstep(start, 1.0, radius));
}
