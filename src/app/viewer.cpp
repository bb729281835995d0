#include "framelab/app/viewer.h"

#include "framelab/app/frame.h"

namespace framelab {

void Viewer::draw(const FrameRequest& request, const std::optional<FrameRequest>& pinned,
                  const ViewOptions& options, ivec2 room, bool refines) {
  showing_ = Showing::Picture;
  keepsOwnSize_ = request.image != nullptr;
  FrameGraph graph(gpu_);
  const Stopwatch describing;
  const Texture picture = addFrame(graph, request);
  const double millisecondsToDescribe = describing.milliseconds();
  const ivec2 size = graph.target(picture).size;

  const bool inspects = options.thumbnailSize != ivec2(0);
  const std::vector<PassDesc> passes =
      inspects || options.buffer ? graph.passesFor({picture}) : std::vector<PassDesc>();
  Showing showing = Showing::Picture;
  graph.scoped(kToolScope, [&] {
    if (inspects) inspector_.addThumbnails(graph, passes, options.thumbnailSize);
    if (options.buffer && inspector_.addFullView(graph, passes, *options.buffer, room, other_)) {
      showing = Showing::Buffer;
      if (options.probe) probe_.addReading(graph, *options.buffer, *options.probe);
    } else if (options.probe) {
      probe_.addReadings(graph, picture, *options.probe);
    }
  });

  const bool compares = pinned && showing != Showing::Buffer;
  const bool measures = compares && options.measuresComparison;
  if (compares) {
    showing = options.difference ? Showing::Difference : Showing::Wipe;
    const Texture a = comparison_.addPinned(graph, *pinned);
    graph.scoped(kToolScope, [&] {
      options.difference
          ? addDifference(graph, a, picture, options.gain, other_.target(graph, "difference", size))
          : addCopy(graph, a, other_);
      if (measures) comparison_.addMeasurement(graph, a, picture, millisecondsToDescribe);
    });
  }

  if (inspects || options.probe || showing != Showing::Picture) {
    graph.scoped(kToolScope, [&] { addCopy(graph, picture, picture_); });
  } else {
    picture_.resize(size);
    graph.present(picture, picture_.framebuffer().name(), size);
  }

  PassObserver* observer = nullptr;
  if (inspects) observer = &inspector_.timer();
  if (measures) observer = &comparison_;
  FrameReport report = graph.execute(observer);
  showing_ = showing;
  if (measures) comparison_.readBack(report, refines);
  if (options.probe) probe_.readBack(front());
  inspector_.readBack();
  keepReport(std::move(report));
}

void Viewer::addCopy(FrameGraph& graph, Texture source, Canvas& canvas) {
  const ivec2 size = graph.target(source).size;
  graph.addPass({.name = "keep", .reads = {source}, .colors = {canvas.target(graph, "kept", size)}},
                [=](PassContext& pass) { pass.copy(source, {.size = size}); });
}

void Viewer::keepReport(FrameReport report) {
  tracedSamples_.reset();
  for (const auto& [name, figure] : report.figures) {
    if (name.ends_with("trace.samples")) {
      tracedSamples_ = glm::min(figure, tracedSamples_.value_or(figure));
    }
  }
  report.omit(kToolScope);
  report.omit(Comparison::kScope);
  report_ = std::move(report);
}

const Canvas& Viewer::front() const {
  return showing_ == Showing::Buffer || showing_ == Showing::Difference ? other_ : picture_;
}

Rect Viewer::placeIn(Rect area) const {
  if (!front() || (!keepsOwnSize_ && showing_ != Showing::Buffer)) return area;
  // A user's picture is shown pixel for pixel where it fits.
  const ivec2 size = front().size();
  const Rect place = all(lessThanEqual(size, area.size)) ? Rect{(area.size - size) / 2, size}
                                                         : letterbox(size, area.size);
  return {area.origin + place.origin, max(place.size, 1)};
}

void Viewer::show(const gl::Framebuffer& window, Rect area, float wipe) const {
  if (!front()) return;
  const Rect place = placeIn(area);
  const ivec2 size = front().size();
  front().framebuffer().copy({.size = size}, window, place);
  if (showing_ != Showing::Wipe) return;
  const int columns = static_cast<int>(glm::round(wipe * static_cast<float>(size.x)));
  other_.framebuffer().copy({.size = {columns, size.y}}, window,
                            {place.origin, {columns * place.size.x / size.x, place.size.y}});
}

}  // namespace framelab
