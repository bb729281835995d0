#include "framelab/app/capture.h"

#include "framelab/base/error.h"
#include "framelab/base/text.h"
#include "framelab/graph/screen_pass.h"

namespace framelab {
namespace {

// Adds a pass that copies the source's values into a texture that can be read back.
gl::Texture& addReadableCopy(FrameGraph& graph, Texture source, bool floats,
                             std::optional<gl::Texture>& copy) {
  const Target from = graph.target(source);
  ShaderInputs inputs = {.uniforms = {{"uFaceSize", from.size.x}},
                         .samplers = {{"uSource", source}}};
  if (from.cube) inputs.defines.emplace_back("CUBE");
  if (info(from.format).kind == gl::FormatInfo::Kind::Integer)
    inputs.defines.emplace_back("INTEGER");
  copy.emplace(gl::Storage{from.size * ivec2(from.cube ? 6 : 1, 1),
                           floats ? gl::Format::Rgba32f : gl::Format::Rgba8});
  addScreenPass(graph, overwritten(graph.import("capture", *copy)),
                {.name = "capture", .shader = "common/capture.frag", .inputs = inputs});
  return *copy;
}

Capture captureOnce(Gpu& gpu, const FrameRequest& request, FrameOutput output,
                    const std::string& buffer) {
  FrameGraph graph(gpu);
  Texture source = addFrame(graph, request, output);
  if (!buffer.empty()) source = graph.find(buffer);
  if (!source) {
    std::vector<std::string> names;
    for (const auto& listed : captureOnce(gpu, request, output, "").report.buffers)
      names.push_back(listed.name);
    throw UsageError(unknownNameMessage("buffer", buffer, names));
  }
  const bool floats =
      gpu.device.limits().floatTargets && (output == FrameOutput::Linear || !buffer.empty());
  std::optional<gl::Texture> copy;
  const ivec2 size = addReadableCopy(graph, source, floats, copy).storage().size;

  Capture result{floats ? Image::ofFloats(size) : Image::ofBytes(size), graph.execute()};
  const auto isCapture = [](const auto& item) { return item.name == "capture"; };
  std::erase_if(result.report.passes, isCapture);
  std::erase_if(result.report.buffers, isCapture);

  const gl::Framebuffer framebuffer({.colors = {{.texture = &*copy}}});
  floats ? framebuffer.read({.size = size}, result.image.floats.data())
         : framebuffer.read({.size = size}, result.image.bytes.data());
  return result;
}

}  // namespace

Capture capture(Gpu& gpu, const FrameRequest& request, FrameOutput output,
                const std::string& buffer) {
  Capture result = captureOnce(gpu, request, output, buffer);
  while (result.report.unfinished) result = captureOnce(gpu, request, output, buffer);
  return result;
}

}  // namespace framelab
