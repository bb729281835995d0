#pragma once

#include "framelab/asset/model.h"
#include "framelab/params/parameters.h"
#include "framelab/readers/file.h"

namespace framelab {

// What a file leaves open to interpretation.
struct ReadOptions {
  bool operator==(const ReadOptions&) const = default;
};

void declare(Parameters& parameters, ReadOptions& read);

// Reads the one model among the files; the others are its materials and textures. Throws
// ResourceError, naming the file and the cause.
Model readModel(const std::vector<File>& files, const ReadOptions& options = {});

}  // namespace framelab
