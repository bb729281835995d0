#include "framelab/readers/paths/path.h"
#include "framelab/readers/paths/path_index.h"
#include "promises.h"

// Three lines: a reference, the file that holds it, and another file's path.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace framelab;
  std::string_view input = asText(data, size);
  const std::string reference = takeUntil(input, "\n");
  const std::string from = takeUntil(input, "\n");

  const std::string resolved = resolvePath(reference, from);
  promise(resolvePath(resolved, "") == resolved, "resolving twice changes nothing");
  promise(resolved.find('\\') == std::string::npos, "only forward slashes are left");
  const std::string loose = looseName(reference);
  promise(toUtf8(loose) == loose, "a loose name is UTF-8");

  const PathIndex index({std::string(input), reference});
  promise(index.find(reference, from).has_value(), "a file is found by its own path");
  return 0;
}
