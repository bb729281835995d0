#pragma once

#include "framelab/lab/lab.h"
#include "framelab/tools/capture.h"

namespace framelab {

struct CheckResult {
  struct View {
    Image answer;
    Image solution;
    Image difference;  // the solution in grey, and in red where the answer differs
    double differingPercent = 0;
    bool passed = false;
  };

  bool passed = false;
  std::vector<std::string> hints;
  std::vector<View> views;  // none if the answer could not be drawn
};

// Judges an answer by its pictures alone, so that it passes however it is written. Both it and the
// solution are drawn on the same device, from each of the exercise's views. If they differ, so is
// each known mistake, and the one that looks like the answer gives the hint.
class ExerciseCheck {
 public:
  static inline const ivec2 kSize{256, 144};

  // Throws ResourceError if the exercise's own settings are wrong.
  ExerciseCheck(const Lab& lab, Exercise exercise);

  // The pictures of the solution and the mistakes are kept from one answer to the next.
  void start(const File& answer);
  // Draws at most one frame. Returns true once there is a result. Throws ResourceError if it is one
  // of the exercise's own sketches that cannot be drawn.
  bool step(Gpu& gpu);
  // Call it when the GL context goes.
  void detach() { job_.reset(); }
  // All the steps in one call.
  const CheckResult& run(Gpu& gpu, const File& answer);

  float progress() const;
  const CheckResult& result() const { return result_; }

 private:
  // A sketch, and its pictures so far.
  struct Candidate {
    std::shared_ptr<const Sketch> sketch;
    std::string hint;
    std::vector<Image> pictures;
  };

  FrameRequest requestFor(const Candidate& candidate, size_t view) const;
  bool drawNext(Gpu& gpu, Candidate& candidate);
  void compareWithSolution(Gpu& gpu);
  std::string hintFromPictures() const;
  void fail(const std::string& hint);

  Exercise exercise_;
  std::vector<FrameRequest> views_;
  std::vector<Candidate> candidates_;  // the answer, the solution, and then the known mistakes
  size_t suspect_ = 0;                 // the next mistake to compare the answer with
  std::optional<CaptureJob> job_;
  bool finished_ = false;
  CheckResult result_;
};

// A row for each view, from the top: the answer, the solution, and where they differ.
Image contactSheet(const CheckResult& result);

// What --check prints.
std::string checkJson(const CheckResult& result);

}  // namespace framelab
