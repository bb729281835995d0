#include "promises.h"

// A glTF or GLB, a line of dashes, and its buffer.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace framelab;
  std::string_view input = asText(data, size);
  const std::string gltf = takeUntil(input, "\n---\n");
  checkReading({{"a.gltf", gltf}, {"a.bin", std::string(input)}});
  return 0;
}
