#include "desktop/window.h"

#include "framelab/base/error.h"

namespace framelab {

void runWindow(Lab&, std::optional<ivec2>) {
  throw ResourceError("the desktop window is not built yet");
}

}  // namespace framelab
