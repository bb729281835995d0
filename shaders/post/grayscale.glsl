float grey(vec3 srgb) { return dot(srgb, vec3(0.3, 0.59, 0.11)); }

vec3 grayscale(vec3 color, vec2 uv, float amount) { return mix(color, vec3(grey(color)), amount); }
