#include "framelab/sketch/site_sketches.h"

#include "framelab/base/error.h"
#include "framelab/base/text.h"

namespace framelab {
namespace {

std::string_view stemOf(std::string_view path) { return path.substr(0, path.rfind('.')); }

// A sketch's GL programs last as long as it does, so one that has been closed is not kept.
auto& parsedSketches() {
  static std::map<std::string, std::weak_ptr<const Sketch>> parsed;
  return parsed;
}

}  // namespace

std::vector<std::string> siteSketchNames() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embeddedSketches()) names.emplace_back(stemOf(file.path));
  return names;
}

File siteSketchFile(std::string_view name) {
  for (const auto& [path, text] : embeddedSketches()) {
    if (stemOf(path) == name) return {std::string(path), std::string(text)};
  }
  throw UsageError(unknownNameMessage("sketch", name, siteSketchNames()));
}

std::shared_ptr<const Sketch> siteSketch(std::string_view name) {
  const File file = siteSketchFile(name);
  std::weak_ptr<const Sketch>& parsed = parsedSketches()[std::string(name)];
  std::shared_ptr<const Sketch> sketch = parsed.lock();
  if (!sketch) parsed = sketch = parseSketch(file);
  return sketch;
}

std::string siteNameOf(const Sketch* sketch) {
  for (const auto& [name, parsed] : parsedSketches()) {
    if (sketch && parsed.lock().get() == sketch) return name;
  }
  return {};
}

}  // namespace framelab
