#pragma once

#include <functional>
#include <ostream>

#include "framelab/asset/image.h"

namespace framelab {

std::vector<ivec2> pixelsOf(ivec2 size);

// A float picture of a formula.
Image pictureOf(ivec2 size, const std::function<vec4(ivec2)>& formula);

// Of red, green and blue. A NaN on either side counts as an infinite difference.
struct Difference {
  float mean = 0;
  float largest = 0;
  std::vector<float> perPixel;  // the largest channel's

  float shareAbove(float threshold) const;
};
Difference difference(const Image& a, const Image& b);

vec3 meanOf(const Image& image);
bool allFinite(const Image& image);

// One step of an 8-bit channel.
constexpr float kByte = 1.0f / 255;

}  // namespace framelab

namespace glm {

template <int Length, class Scalar>
std::ostream& operator<<(std::ostream& stream, const vec<Length, Scalar>& vector) {
  for (int i = 0; i < Length; ++i) stream << (i == 0 ? "(" : ", ") << vector[i];
  return stream << ")";
}

}  // namespace glm
