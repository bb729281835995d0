#pragma once

#include "framelab/app/frame.h"

namespace framelab {

struct Capture {
  Image image;
  FrameReport report;
};

// Draws a frame offscreen, to the end of any refinement, and reads its picture back. With a
// `buffer`, it reads that buffer's values as the frame left them instead: a cube's six faces side
// by side. Throws UsageError for a buffer that the frame does not have.
Capture capture(Gpu& gpu, const FrameRequest& request, FrameOutput output = FrameOutput::Display,
                const std::string& buffer = "");

}  // namespace framelab
