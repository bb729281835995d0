vec3 sepia(vec3 color, vec2 uv, float amount) {
  vec3 toned = vec3(dot(color, vec3(0.393, 0.769, 0.189)), dot(color, vec3(0.349, 0.686, 0.168)),
                    dot(color, vec3(0.272, 0.534, 0.131)));
  return mix(color, min(toned, 1.0), amount);
}
