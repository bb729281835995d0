#pragma once

#include <map>

#include "framelab/params/parameters.h"
#include "framelab/scene/stage.h"

namespace framelab {

struct SceneOptions {
  enum class Role { Subject, Scene };

  int stage = 0;  // in the catalog
  Role role = Role::Subject;
  float turn = 0;
};

void declare(Parameters& parameters, SceneOptions& scene);

// The built-in scenes, each made when it is first shown.
class StageCatalog {
 public:
  const Stage& get(int stage);

 private:
  std::map<int, Stage> made_;
};

}  // namespace framelab
