// A float's exact bits in one RGBA8 pixel, which every device can draw to and read back.
vec4 floatToBytes(float value) {
  return vec4((uvec4(floatBitsToUint(value)) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}

float floatFromBytes(vec4 pixel) {
  uvec4 bytes = uvec4(round(pixel * 255.0)) << uvec4(0, 8, 16, 24);
  return uintBitsToFloat(bytes.r | bytes.g | bytes.b | bytes.a);
}
