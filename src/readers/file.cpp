#include "framelab/readers/file.h"

#include <fmt/core.h>

#include <cstring>
#include <fstream>

#include "framelab/base/error.h"

namespace framelab {

File readFromDisk(const std::string& path) {
  std::ifstream stream(path, std::ios::binary);
  if (!stream) throw ResourceError(fmt::format("{}: {}", path, std::strerror(errno)));
  return {path, {std::istreambuf_iterator<char>(stream), {}}};
}

}  // namespace framelab
