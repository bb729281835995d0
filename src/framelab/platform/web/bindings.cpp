// The functions that the page's JavaScript calls. web/core.d.ts gives their types.
#include <emscripten/html5.h>
#include <malloc.h>

#include "framelab/base/error.h"
#include "framelab/lab/json.h"
#include "framelab/platform/web/export_as.h"
#include "framelab/platform/web/file_reader.h"
#include "framelab/platform/web/from_javascript.h"
#include "framelab/platform/web/page.h"
#include "framelab/platform/web/page_host.h"
#include "framelab/platform/web/texts.h"
#include "framelab/studio/dropped_files.h"

namespace framelab {
namespace {

std::unique_ptr<Page> page;

Lab& lab() { return page->lab(); }
ui::Workbench& workbench() { return page->workbench(); }

// web/surface.js has made the context and looks after its extensions; this finds it for GL calls.
void adoptContext() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.enableExtensionsByDefault = false;
  const auto context = emscripten_webgl_create_context("#picture", &attributes);
  if (!context) throw ResourceError("the canvas has no WebGL2 context");
  emscripten_webgl_make_context_current(context);
}

void start(const val& host, const val& downloads) {
  constexpr std::string_view kFigureFolder = "figure/";
  std::vector<File> figure;
  ui::Fonts fonts;
  for (auto& [path, bytes] : filesOf(downloads)) {
    if (path == "texts.pack") {
      adoptTexts(std::move(bytes));
    } else if (path.starts_with(kFigureFolder)) {
      figure.push_back({path.substr(kFigureFolder.size()), std::move(bytes)});
    } else if (path == "fonts/text.otf") {
      fonts.text = std::move(bytes);
    } else if (path == "fonts/strong.otf") {
      fonts.strong = std::move(bytes);
    } else if (path == "fonts/code.ttf") {
      fonts.code = std::move(bytes);
    }
  }
  adoptContext();
  page = std::make_unique<Page>(std::make_unique<PageHost>(host), figure, std::move(fonts));
}

val pictureOf(const Image* image) {
  if (!image) return val::undefined();
  val picture = val::object();
  picture.set("width", image->size.x);
  picture.set("height", image->size.y);
  picture.set("pixels", viewOf(image->bytes.data(), image->bytes.size()));
  return picture;
}

val notices() {
  val list = val::array();
  for (const std::string& notice : workbench().notices()) list.call<void>("push", notice);
  return list;
}

val pane() {
  const ui::Pane shown = workbench().pane();
  if (shown.name.empty()) return val::undefined();
  val object = val::object();
  object.set("name", std::string(shown.name));
  object.set("x", shown.corner.x);
  object.set("y", shown.corner.y);
  object.set("width", shown.size.x);
  object.set("height", shown.size.y);
  return object;
}

val progress() {
  const std::optional<Progress> now = workbench().progress();
  if (!now) return val::undefined();
  val object = val::object();
  object.set("work", now->work);
  object.set("done", now->done);
  return object;
}

// The worker gets it as bytes, and hands them to its own copy of the core.
val readingOrder() {
  const ReadingOrder order = {lab().pictureUse(), lab().settings().read,
                              lab().files().model() != nullptr};
  return viewOf(reinterpret_cast<const char*>(&order), sizeof order).call<val>("slice");
}

std::string currentValuesJson() {
  Assignments values = lab().parameters().values();
  values.insert(values.begin(), {"mode", lab().mode().id});
  return valuesJson(values);
}

val counters() {
  const gl::Counters& gl = gl::counters();
  const std::pair<const char*, int64_t> counts[] = {{"liveObjects", gl.liveObjects},
                                                    {"objectsCreated", gl.objectsCreated},
                                                    {"programsCompiled", gl.programsCompiled},
                                                    {"readbacks", gl.readbacks},
                                                    {"draws", gl.draws},
                                                    {"triangles", gl.triangles},
                                                    {"frames", page->framesDrawn()},
                                                    {"heapBytes", mallinfo().uordblks}};
  val object = val::object();
  for (const auto& [name, count] : counts) object.set(name, static_cast<double>(count));
  return object;
}

void exportInput() {
  exportAs("pointer", [](const val& event) { workbench().pointer(pointerOf(event)); });
  exportAs("wheel", [](const val& event) { workbench().wheel(wheelOf(event)); });
  exportAs("key", [](const val& event) { return workbench().key(keyOf(event)); });
  exportAs("type", [](Text text) { workbench().type(text); });
  exportAs("releaseInput", [] { workbench().releaseInput(); });
  exportAs("wantsText", [] { return workbench().wantsText(); });
}

void exportDrawing() {
  exportAs("attach", [] { workbench().attach(); });
  exportAs("frame", [](const val& size, float pixelRatio, double seconds, bool waits) {
    return page->frame({sizeOf(size), pixelRatio}, seconds, waits);
  });
  exportAs("detach", [] { page->detach(); });
  exportAs("outOfDate", [] { return workbench().outOfDate(); });
  exportAs("progress", [] { return progress(); });
  exportAs("invalidate", [] { workbench().invalidate(); });
  exportAs("draw",
           [](const val& size, const val& time) { page->draw(sizeOf(size), timeOf(time)); });
  exportAs("changedSinceDrawn", [] { return page->changedSinceDrawn(); });
  exportAs("startRender", [](const val& size, const val& canvas, const val& time) {
    page->startRender(size.isUndefined() ? std::nullopt : std::optional(sizeOf(size)),
                      sizeOf(canvas), timeOf(time));
  });
  exportAs("stepRender", [](bool waits) { return pictureOf(page->stepRender(waits)); });
  exportAs("endRender", [] { page->endRender(); });
}

void exportFiles() {
  exportAs("sketchAmong", [](const val& paths) {
    return sketchAmong(emscripten::vecFromJSArray<std::string>(paths)).value_or("");
  });
  exportAs("openSketch", [](const val& file) { workbench().openFiles(filesOf(file)); });
  exportAs("readingOrder", [] { return readingOrder(); });
  exportAs("modelNeedsReading", [] {
    return lab().files().model() && lab().files().options() != lab().settings().read;
  });
  exportAs("restoreReadOptions", [] { lab().restoreReadOptions(); });
  exportAs("addPiece", [](const val& piece) { page->addPiece(bytesOf(piece)); });
  exportAs("adoptPieces", [] { page->adoptPieces(); });
  exportAs("discardPieces", [] { page->discardPieces(); });
}

void exportState() {
  exportAs("set", [](const val& entries) {
    lab().set(assignmentsOf(entries));
    workbench().studio().follow();
  });
  exportAs("setPaused", [](bool paused) { lab().setPaused(paused); });
  exportAs("openLink", [](Text fragment) { page->openLink(fragment); });
  exportAs("link", [] { return page->link(); });
  exportAs("mode", [] { return lab().mode().id; });
  exportAs("notify", [](Text message) { workbench().notify(message); });
  exportAs("notices", [] { return notices(); });
  exportAs("pane", [] { return pane(); });
  exportAs("openLesson", [] { workbench().openLesson(); });
  exportAs("openShader", [](Text path) { workbench().openShader(path); });
  exportAs("describeJson", [] { return describeJson(); });
  exportAs("modesJson", [] { return modesJson(); });
  exportAs("reportJson", [] { return reportJson(page->report(), lab()); });
  exportAs("valuesJson", [] { return currentValuesJson(); });
  exportAs("widgetsJson", [] { return workbench().widgetsJson(); });
  exportAs("counters", [] { return counters(); });
  exportAs("editShader", [](Text path, Text text) { lab().shaders().edit(path, text); });
}

ui::EditorPanes& editors() { return workbench().editors(); }

// For a command of the page's, after which the panel may look different.
ui::EditorPanes& editorsToChange() {
  workbench().invalidate();
  return editors();
}

void exportEditors() {
  exportAs("codeJson", [](Text slot) { return editors().codeJson(slot); });
  exportAs("codeText", [](Text slot) { return editors().text(slot); });
  exportAs("editCode", [](Text slot, Text text) { editorsToChange().edit(slot, text); });
  exportAs("submitCode", [](Text slot) { editorsToChange().submit(slot); });
  exportAs("completionsJson", [] { return editors().completionsJson(); });
  exportAs("sketchJson", [] { return editors().sketchJson(); });
  exportAs("sketchAction", [](Text label) { editorsToChange().act(label); });
  exportAs("renameSketch", [](Text name) { workbench().studio().rename(name); });
  exportAs("checkPicture",
           [](int view, int which) { return pictureOf(&editors().checkPicture(view, which)); });
  exportAs("catalogJson", [] { return editors().catalogJson(); });
  exportAs("openEntry", [](int kind, Text id) { editorsToChange().open(kind, id); });
  exportAs("question", [] { return editors().question(); });
}

EMSCRIPTEN_BINDINGS(core) {
  exportAs("start", [](const val& host, const val& downloads) { start(host, downloads); });
  exportInput();
  exportDrawing();
  exportFiles();
  exportState();
  exportEditors();
}

}  // namespace
}  // namespace framelab
