const float PI = 3.14159265358979;

float saturate(float value) { return clamp(value, 0.0, 1.0); }
float square(float value) { return value * value; }
float largest(vec3 v) { return max(v.x, max(v.y, v.z)); }

// normalize() of a zero vector is NaN, and one NaN blackens a whole blur.
vec3 safeNormalize(vec3 v) { return v * inversesqrt(max(dot(v, v), 1e-30)); }

// pow() is undefined for a negative base, and for 0 to the power 0.
float safePow(float base, float exponent) { return pow(max(base, 1e-8), exponent); }
vec3 safePow(vec3 base, float exponent) { return pow(max(base, 1e-8), vec3(exponent)); }

// Some unit vector at a right angle to a unit vector.
vec3 perpendicular(vec3 unit) {
  return safeNormalize(cross(abs(unit.y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0), unit));
}
