#pragma once

#include "framelab/app/frame_request.h"
#include "framelab/graph/stopwatch.h"
#include "framelab/techniques/inspect/difference.h"

namespace framelab {

// The scope of the passes that the laboratory adds to a frame to look at it.
constexpr const char* kToolScope = "tools";

// The pinned settings, with the current frame's camera, time and files.
FrameRequest pinnedRequest(const Settings& pinned, FrameRequest current);

// Draws the pinned frame A after the current frame B, and measures both. A frame's time is by the
// wall clock, from describing it until the GPU has finished it.
class Comparison : public PassObserver {
 public:
  static constexpr const char* kScope = "A";

  struct Figures {
    PictureError error;
    double millisecondsA = 0;  // of all its refinement so far
    double millisecondsB = 0;
  };

  explicit Comparison(gl::Device& device) : device_(device) {}

  // Returns A's picture.
  Texture addPinned(FrameGraph& graph, const FrameRequest& request);
  // To measure, call this, pass the comparison to execute(), and then call readBack().
  void addMeasurement(FrameGraph& graph, Texture a, Texture b, double millisecondsToDescribeB);
  // `refines` says that the frame went on from the last one.
  void readBack(const FrameReport& report, bool refines);

  void beginPass(const std::string& name) override;
  void endPass() override {}

  const std::optional<Figures>& figures() const { return figures_; }

 private:
  void timeSide(double* side);

  gl::Device& device_;
  Canvas sums_;
  ivec2 size_{0};
  bool tracesA_ = false;
  Figures frame_;
  double* timed_ = nullptr;
  Stopwatch stopwatch_;
  std::optional<Figures> figures_;
};

}  // namespace framelab
