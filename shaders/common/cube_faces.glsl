// The direction through a point of a cube map's face. Faces are in GL's order: +X, -X, +Y, -Y, +Z, -Z.
vec3 cubeDirection(int face, vec2 uv) {
  vec2 p = uv * 2.0 - 1.0;
  float side = face % 2 == 0 ? 1.0 : -1.0;
  if (face < 2) return vec3(side, -p.y, -side * p.x);
  if (face < 4) return vec3(p.x, side, side * p.y);
  return vec3(side * p.x, -p.y, side);
}
