#include "support/pictures.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace framelab {

std::vector<ivec2> pixelsOf(ivec2 size) {
  std::vector<ivec2> pixels;
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x) pixels.emplace_back(x, y);
  }
  return pixels;
}

Image pictureOf(ivec2 size, const std::function<vec4(ivec2)>& formula) {
  Image image = Image::ofFloats(size);
  for (const ivec2 pixel : pixelsOf(size)) image.set(pixel, formula(pixel));
  return image;
}

float Difference::shareAbove(float threshold) const {
  const auto count =
      std::count_if(perPixel.begin(), perPixel.end(), [&](float gap) { return gap > threshold; });
  return static_cast<float>(count) / static_cast<float>(perPixel.size());
}

Difference difference(const Image& a, const Image& b) {
  if (a.size != b.size) throw std::invalid_argument("the pictures differ in size");
  Difference result;
  double sum = 0;
  for (const ivec2 pixel : pixelsOf(a.size)) {
    vec3 gap = abs(vec3(a.at(pixel) - b.at(pixel)));
    if (any(isnan(gap))) gap = vec3(INFINITY);
    result.perPixel.push_back(std::max({gap.r, gap.g, gap.b}));
    result.largest = std::max(result.largest, result.perPixel.back());
    sum += (gap.r + gap.g + gap.b) / 3;
  }
  result.mean = static_cast<float>(sum / static_cast<double>(result.perPixel.size()));
  return result;
}

vec3 meanOf(const Image& image) {
  dvec3 sum(0);
  for (const ivec2 pixel : pixelsOf(image.size)) sum += dvec3(image.at(pixel));
  return sum / (1.0 * image.size.x * image.size.y);
}

bool allFinite(const Image& image) {
  return std::all_of(image.floats.begin(), image.floats.end(),
                     [](float value) { return std::isfinite(value); });
}

}  // namespace framelab
