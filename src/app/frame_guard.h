#pragma once

#include "framelab/app/frame_request.h"
#include "framelab/app/render_scale.h"

namespace framelab {

// The same frame with fewer pixels. A texture that the scene is drawn into follows `textureScale`.
FrameRequest scaled(FrameRequest request, float scale, float textureScale);

// Keeps any settings from hanging the device: whenever they change enough to matter, it tries the
// frame at a few small sizes before it is drawn at its own.
class FrameGuard {
 public:
  // Returns whether it had to measure.
  bool check(Gpu& gpu, const FrameRequest& request);
  void forget() { measured_.reset(); }

  const FrameCost& cost() const { return cost_; }
  // False if the trial frames, which were of two different times, came out the same.
  bool animated() const { return animated_; }

 private:
  bool isNew(Gpu& gpu, const FrameRequest& request);
  void measure(Gpu& gpu, const FrameRequest& request);

  struct Workload {
    ivec2 size{0};
    std::vector<const void*> files;
    std::map<std::string, std::string> shaderEdits;
    std::vector<std::vector<double>> values;
  };

  Settings settings_;
  Parameters parameters_ = parametersOf(settings_);
  std::optional<Workload> measured_;
  FrameCost cost_;
  bool animated_ = true;
};

}  // namespace framelab
