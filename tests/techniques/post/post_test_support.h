#pragma once

#include "framelab/math/color.h"
#include "framelab/math/random.h"
#include "framelab/scene/shapes.h"
#include "support/pictures.h"
#include "support/rendering.h"

namespace framelab {

inline Image noiseBytes(ivec2 size, uint64_t seed = 1) {
  Random random(seed);
  Image image = Image::ofBytes(size);
  for (const ivec2 pixel : pixelsOf(size))
    image.set(pixel, vec4(random.between(vec3(0), vec3(1)), 1));
  return image;
}

inline Image decoded(const Image& srgb) {
  return pictureOf(srgb.size, [&](ivec2 pixel) { return vec4(toLinear(vec3(srgb.at(pixel))), 1); });
}

// The picture as the chain's input, with no tone mapping.
inline FrameRequest filtering(Image image, std::string_view values) {
  FrameRequest request = with(requestFor("tonemap=none", image.size), values);
  request.image = std::make_shared<Image>(std::move(image));
  return request;
}

inline vec4 clampedAt(const Image& image, ivec2 pixel) {
  return image.at(clamp(pixel, ivec2(0), image.size - 1));
}

inline vec4 bilinearAt(const Image& image, vec2 uv) {
  const vec2 position = uv * vec2(image.size) - 0.5f;
  const ivec2 low = floor(position);
  const vec2 share = fract(position);
  return mix(mix(clampedAt(image, low), clampedAt(image, low + ivec2(1, 0)), share.x),
             mix(clampedAt(image, low + ivec2(0, 1)), clampedAt(image, low + 1), share.x), share.y);
}

inline vec2 uvOf(ivec2 pixel, ivec2 size) { return (vec2(pixel) + 0.5f) / vec2(size); }

inline Part blockAt(vec3 center, vec3 size, vec3 color = vec3(1)) {
  return makePart(boxMesh(size), {.color = color, .specular = 0}, translation(center));
}

// Every surface shows exactly its own colour.
constexpr const char* kFlatLight = "light.intensity=0&ambient.intensity=1";

}  // namespace framelab
