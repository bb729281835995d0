#include "framelab/readers/image_reader.h"

#include <fmt/core.h>
#include <stb_image.h>

#include <algorithm>

#include "framelab/base/error.h"

namespace framelab {

Image readImage(const File& file) {
  ivec2 size;
  stbi_set_flip_vertically_on_load(1);
  stbi_uc* const pixels =
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(file.bytes.data()),
                            static_cast<int>(file.bytes.size()), &size.x, &size.y, nullptr, 4);
  if (!pixels) throw ResourceError(fmt::format("{}: {}", file.path, stbi_failure_reason()));
  Image image = Image::ofBytes(size);
  std::copy_n(pixels, image.bytes.size(), image.bytes.data());
  stbi_image_free(pixels);
  return image;
}

}  // namespace framelab
