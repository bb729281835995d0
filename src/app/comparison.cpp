#include "framelab/app/comparison.h"

#include "framelab/app/frame.h"

namespace framelab {

FrameRequest pinnedRequest(const Settings& pinned, FrameRequest current) {
  Settings settings = pinned;
  settings.camera = current.settings.camera;
  settings.cube.yaw = current.settings.cube.yaw;
  settings.cube.pitch = current.settings.cube.pitch;
  current.settings = std::move(settings);
  return current;
}

Texture Comparison::addPinned(FrameGraph& graph, const FrameRequest& request) {
  const Stopwatch describing;
  Texture picture;
  graph.scoped(kScope, [&] { picture = addFrame(graph, request); });
  frame_ = {.millisecondsA = describing.milliseconds()};
  tracesA_ = request.settings.trace.enabled();
  return picture;
}

void Comparison::addMeasurement(FrameGraph& graph, Texture a, Texture b,
                                double millisecondsToDescribeB) {
  frame_.millisecondsB = millisecondsToDescribeB;
  size_ = graph.target(b).size;
  timed_ = nullptr;
  addErrorSums(graph, a, b, sums_);
}

void Comparison::beginPass(const std::string& name) {
  if (name.starts_with(kToolScope + std::string("/"))) {
    timeSide(nullptr);
  } else {
    timeSide(name.starts_with(kScope + std::string("/")) ? &frame_.millisecondsA
                                                         : &frame_.millisecondsB);
  }
}

void Comparison::timeSide(double* side) {
  if (side == timed_) return;
  device_.finish();
  if (timed_) *timed_ += stopwatch_.milliseconds();
  timed_ = side;
  stopwatch_ = {};
}

void Comparison::readBack(const FrameReport& report, bool refines) {
  timeSide(nullptr);
  frame_.error = readError(sums_, size_);
  if (figures_ && refines) {
    if (tracesA_) frame_.millisecondsA += figures_->millisecondsA;
    if (report.figures.contains("trace.samples")) frame_.millisecondsB += figures_->millisecondsB;
  }
  figures_ = frame_;
}

}  // namespace framelab
