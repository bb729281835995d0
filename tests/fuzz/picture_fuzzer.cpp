#include "framelab/readers/limits.h"
#include "framelab/readers/picture/header.h"
#include "promises.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace framelab;
  try {
    const PictureHeader header = readPictureHeader({"a.tga", std::string(asText(data, size))});
    const ivec2 sides = header.size;
    promise(sides.x > 0 && sides.x <= kMaxPictureSide && sides.y > 0 &&
                sides.y <= kMaxPictureSide && uint64_t{1} * sides.x * sides.y <= kMaxPicturePixels,
            "an accepted picture is within the limits");
    promise(header.orientation >= 1 && header.orientation <= 8, "a known orientation");
  } catch (const ResourceError& error) {
    checkMessage(error.what());
  }
  return 0;
}
