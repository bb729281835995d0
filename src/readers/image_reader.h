#pragma once

#include "framelab/asset/image.h"
#include "framelab/readers/file.h"

namespace framelab {

// Throws ResourceError, naming the file and the cause.
Image readImage(const File& file);

}  // namespace framelab
