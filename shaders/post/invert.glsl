vec3 invert(vec3 color, vec2 uv) { return 1.0 - color; }
