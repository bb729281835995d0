#include "common/math.glsl"

const float FAR_AWAY = 1e30;

// The distance along a ray to a sphere, or FAR_AWAY. |origin + t direction - centre|² = radius² is a
// quadratic in t.
float hitSphere(vec3 origin, vec3 direction, vec4 sphere) {
  vec3 fromCenter = origin - sphere.xyz;
  float a = dot(direction, direction);
  float b = 2.0 * dot(fromCenter, direction);
  // b² - 4ac, by way of the ray's nearest point, which does not cancel away for a distant sphere.
  vec3 nearest = fromCenter - direction * (b / (2.0 * a));
  float discriminant = 4.0 * a * (square(sphere.w) - dot(nearest, nearest));
  if (discriminant < 0.0) return FAR_AWAY;

  float nearRoot = (-b - sqrt(discriminant)) / (2.0 * a);
  float farRoot = (-b + sqrt(discriminant)) / (2.0 * a);
  if (nearRoot > 0.0) return nearRoot;
  return farRoot > 0.0 ? farRoot : FAR_AWAY;  // a ray that starts inside takes the far one
}

// The distance at which a ray enters a box, or FAR_AWAY. The margin covers rounding, so that no box
// turns away a ray that would hit a triangle in it.
float hitBox(vec3 origin, vec3 inverseDirection, vec3 low, vec3 high, float limit) {
  vec3 toLow = (low - origin) * inverseDirection;
  vec3 toHigh = (high - origin) * inverseDirection;
  float entry = max(largest(min(toLow, toHigh)), 0.0);
  float exit = min(-largest(-max(toLow, toHigh)), limit);
  return entry <= exit * 1.00001 ? entry : FAR_AWAY;
}

// Takes the corners in the ray's own space, where it runs from 0 along z, and returns the distance
// with the corners' weights. Seen along the ray, the triangle is hit if 0 is on the same side of all
// three edges. Two triangles that share an edge compare the same two products, the other way round,
// so no ray can slip between them.
float hitTriangle(vec3 a, vec3 b, vec3 c, out vec3 weights, out bool front) {
  vec3 forward = vec3(b.x * c.y, c.x * a.y, a.x * b.y);
  vec3 backward = vec3(b.y * c.x, c.y * a.x, a.y * b.x);
  front = all(lessThanEqual(forward, backward));
  weights = abs(forward - backward);
  float total = weights.x + weights.y + weights.z;
  if (!(front || all(greaterThanEqual(forward, backward))) || total == 0.0) return FAR_AWAY;
  weights /= total;
  float distance = dot(weights, vec3(a.z, b.z, c.z));
  return distance > 0.0 ? distance : FAR_AWAY;
}
