#include "framelab/app/render_scale.h"

#include <algorithm>
#include <cmath>

namespace framelab {
namespace {

// Each has about half the pixels of the one before. A few fixed steps, because each change
// reallocates every target.
constexpr float kScaleSteps[] = {1, 0.7f, 0.5f};
// Far enough apart that a step up cannot make a fast frame slow. A 30 Hz screen lies between them.
constexpr double kSlowMilliseconds = 50;
constexpr double kFastMilliseconds = 20;

// A driver may stop to compile something for a new size, and that must not condemn the frame.
double measureTwiceIfSlow(const std::function<double(float)>& measure, float scale) {
  const double taken = measure(scale);
  return taken > kLongestFrameMilliseconds / 5 ? std::min(taken, measure(scale)) : taken;
}

}  // namespace

float RenderScale::value() const { return kScaleSteps[step_]; }

void RenderScale::addFrame(double milliseconds) {
  recent_.push_back(milliseconds);
  if (recent_.size() < 5) return;  // one stall is no reason
  const double typical = median(recent_);
  recent_.clear();
  if (typical > kSlowMilliseconds) step_ += typical > 2 * kSlowMilliseconds ? 2 : 1;
  if (typical < kFastMilliseconds) --step_;
  step_ = std::clamp(step_, 0, static_cast<int>(std::size(kScaleSteps)) - 1);
}

FrameCost estimateCost(float smallest, const std::function<double(float scale)>& measure) {
  double scale = smallest;
  const double first = measureTwiceIfSlow(measure, smallest);
  // Until a second size tells the two apart, all of the time may be the pixels'.
  FrameCost cost{first, first / (scale * scale)};
  while (true) {
    // Where the geometry alone is slow, fewer pixels would spoil the picture and gain little.
    const double allowed =
        std::max(kLongestFrameMilliseconds - cost.fixedMilliseconds, cost.fixedMilliseconds);
    const double reach = std::sqrt(allowed / std::max(cost.pixelMilliseconds, 1e-9));
    if (reach >= 1 || scale >= 1) return cost;

    const double comfortable = reach * 0.6;
    if (scale > smallest && comfortable < 1.1 * scale) {
      cost.safeScale = std::max(smallest, static_cast<float>(comfortable));
      return cost;
    }
    scale = std::min({std::max(comfortable, 2.0 * smallest), 6 * scale, 1.0});
    const double taken = measureTwiceIfSlow(measure, static_cast<float>(scale));
    cost.fixedMilliseconds = std::min(cost.fixedMilliseconds, taken);
    // A tenth of any measurement may be noise, which must not pass for free pixels.
    cost.pixelMilliseconds = std::max(taken - cost.fixedMilliseconds, taken / 10) /
                             std::max(scale * scale - 1.0 * smallest * smallest, 1e-9);
  }
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace framelab
