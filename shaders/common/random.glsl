// Integer hashes give the same numbers on every GPU, unlike fract(sin(x) * 43758.5).
uint hash(uint value) {
  value = (value ^ (value >> 16)) * 0x7FEB352Du;
  value = (value ^ (value >> 15)) * 0x846CA68Bu;
  return value ^ (value >> 16);
}

uint hash(uvec3 values) { return hash(values.x + hash(values.y + hash(values.z))); }

// In [0, 1).
float toUnit(uint bits) { return float(bits >> 8) / 16777216.0; }
