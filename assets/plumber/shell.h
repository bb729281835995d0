#pragma once

#include "framelab/asset/image.h"
#include "piece.h"

namespace framelab::plumber {

// A piece, sampled at the nodes of its grid.
struct Shell {
  struct Sample {
    vec3 unplaced;
    vec3 position;
    vec3 normal;
  };

  explicit Shell(Piece source);

  // Between the samples, as the GPU will interpolate them.
  Sample at(vec2 uv) const;
  // The same for all the samples that are one point of the surface, counting from 0.
  int vertex(ivec2 node) const;
  // The nodes round a cell, counter-clockwise: four, or three at a pole.
  std::vector<ivec2> face(ivec2 cell) const;
  // How long its grid lines are at most, in u and in v.
  vec2 extent() const;

  Piece piece;
  std::vector<Sample> vertices;
  bool mirrored = false;
  Rect patch;  // in the atlas
};

// Gives each shell its patch, and paints it with the shade that the shells cast on each other.
Image paintAtlas(std::vector<Shell>& shells);

}  // namespace framelab::plumber
