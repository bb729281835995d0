#include "framelab/app/frame_guard.h"

#include <algorithm>

#include "framelab/app/capture.h"
#include "framelab/graph/stopwatch.h"

namespace framelab {
namespace {

constexpr float kSmallestTrial = 32;  // pixels along the longer side

bool beyondDouble(double before, double after) { return after > 2 * before || before > 2 * after; }

// Any switch may change the cost, and so may an amount that has doubled or halved. Places, angles
// and colours, which the user drags about, are taken not to.
bool mayChangeCost(const Parameter& parameter, const std::vector<double>& before) {
  using Type = Parameter::Type;
  if (parameter.type == Type::Vector || parameter.type == Type::Color) return false;
  if (parameter.type != Type::Integer && parameter.type != Type::Number) {
    return parameter.read() != before;
  }
  return parameter.range.min >= 0 && beyondDouble(before[0], parameter.read()[0]);
}

}  // namespace

FrameRequest scaled(FrameRequest request, float scale, float textureScale) {
  request.size = max(ivec2(round(vec2(request.size) * scale)), 1);
  int& resolution = request.settings.cube.resolution;
  resolution = std::max(1, static_cast<int>(static_cast<float>(resolution) * textureScale));
  return request;
}

bool FrameGuard::check(Gpu& gpu, const FrameRequest& request) {
  if (!isNew(gpu, request)) return false;
  cost_ = {};
  animated_ = true;
  // The ray tracer splits its own work, and a user's picture keeps its size.
  if (!request.settings.trace.enabled() && !request.image) measure(gpu, request);
  return true;
}

bool FrameGuard::isNew(Gpu& gpu, const FrameRequest& request) {
  settings_ = request.settings;
  Workload now{request.size,
               {request.model.get(), request.image.get(), request.environment.get()},
               gpu.device.sources().edits()};
  bool changed =
      !measured_ || now.files != measured_->files || now.shaderEdits != measured_->shaderEdits ||
      beyondDouble(1.0 * now.size.x * now.size.y, 1.0 * measured_->size.x * measured_->size.y);
  for (size_t i = 0; measured_ && !changed && i < measured_->values.size(); ++i) {
    changed = mayChangeCost(parameters_.all()[i], measured_->values[i]);
  }
  if (!changed) return false;
  for (const Parameter& parameter : parameters_.all()) now.values.push_back(parameter.read());
  measured_ = std::move(now);
  return true;
}

void FrameGuard::measure(Gpu& gpu, const FrameRequest& request) {
  const CubeOptions& cube = request.settings.cube;
  const int longest =
      std::max({request.size.x, request.size.y, cube.enabled ? cube.resolution : 1});
  const float smallest = std::min(1.0f, kSmallestTrial / static_cast<float>(longest));

  // The first frame compiles and uploads, so it is not timed.
  FrameRequest later = scaled(request, smallest, smallest);
  later.time += 0.37;
  const Image laterPicture = capture(gpu, later).image;

  cost_ = estimateCost(smallest, [&](float scale) {
    const Stopwatch stopwatch;
    const Image picture = capture(gpu, scaled(request, scale, scale)).image;
    if (scale == smallest) animated_ = picture.bytes != laterPicture.bytes;
    return stopwatch.milliseconds();
  });
}

}  // namespace framelab
