#include "promises.h"

// An OBJ, a line of dashes, and its MTL.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace framelab;
  std::string_view input = asText(data, size);
  const std::string obj = takeUntil(input, "\n---\n");
  const std::string texture(
      "\0\0\2\0\0\0\0\0\0\0\0\0\2\0\1\0\x20\0"
      "abc\0def\xFF",
      26);
  checkReading({{"a.obj", obj}, {"a.mtl", std::string(input)}, {"a.tga", texture}});
  return 0;
}
