// Shows a buffer's numbers as colours that can be read.
#include "common/color.glsl"
#include "inspect/float_bytes.glsl"
#include "inspect/shown_value.glsl"

#ifdef MEASURED_RANGE
uniform sampler2D uRange;
#else
uniform vec2 uRange;
#endif
uniform bool uIsLight, uIsStencil, uHasBlue;
uniform vec2 uTexelsPerPixel;
uniform int uTaps;  // each way, to keep a thumbnail from shimmering

out vec4 oColor;

// Warm for each step up from 0, and cool for each step down, which wraps round to 255.
vec3 stencilColor(float stored) {
  float count = round(stored * 255.0);
  if (count == 0.0) return vec3(0.08);
  if (count > 127.0) return mix(vec3(0.1, 0.3, 0.9), vec3(0.7, 1, 1), 1.0 - 1.0 / (256.0 - count));
  return mix(vec3(0.85, 0.25, 0.1), vec3(1, 1, 0.6), 1.0 - 1.0 / count);
}

vec3 colorAt(ivec2 texel, vec2 range) {
  vec4 stored = storedAt(texel);
  if (uIsStencil) return stencilColor(stored.r);
  if (isBackground(stored)) return vec3(1);
  vec3 value = shownValue(stored) * vec3(1, 1, uHasBlue);
  float span = range.y - range.x;
  vec3 share = abs(span) > 1e-30 ? clamp((value - range.x) / span, 0.0, 1.0) : vec3(0.5);
  return uIsLight ? toSrgb(share) : share;
}

void main() {
#ifdef MEASURED_RANGE
  vec2 range = vec2(floatFromBytes(texelFetch(uRange, ivec2(0, 0), 0)),
                    floatFromBytes(texelFetch(uRange, ivec2(1, 0), 0)));
#else
  vec2 range = uRange;
#endif
  vec3 sum = vec3(0);
  for (int tap = 0; tap < uTaps * uTaps; ++tap) {
    vec2 inPixel = (vec2(tap % uTaps, tap / uTaps) + 0.5) / float(uTaps);
    sum += colorAt(min(ivec2((floor(gl_FragCoord.xy) + inPixel) * uTexelsPerPixel), uSourceSize - 1),
                   range);
  }
  oColor = vec4(sum / float(uTaps * uTaps), 1.0);
}
