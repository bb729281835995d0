#pragma once

#include <array>
#include <map>

#include "framelab/asset/mesh.h"

namespace framelab {

// Edges that are not run along equally often in both directions, with vertices welded by position.
// A surface that is closed and consistently wound has none.
inline int unpairedEdges(const Mesh& mesh) {
  using Point = std::array<float, 3>;
  std::map<std::pair<Point, Point>, int> balance;
  for (size_t i = 0; i < mesh.indices.size(); ++i) {
    const vec3 a = mesh.positions[mesh.indices[i]];
    const vec3 b = mesh.positions[mesh.indices[i - i % 3 + (i + 1) % 3]];
    const Point from{a.x, a.y, a.z};
    const Point to{b.x, b.y, b.z};
    if (from < to) ++balance[{from, to}];
    if (to < from) --balance[{to, from}];
  }
  int unpaired = 0;
  for (const auto& [edge, count] : balance) unpaired += count != 0 ? 1 : 0;
  return unpaired;
}

// Negative for a mesh that is inside out.
inline double enclosedVolume(const Mesh& mesh) {
  double volume = 0;
  for (size_t i = 0; i < mesh.indices.size(); i += 3) {
    const auto corner = [&](size_t k) { return dvec3(mesh.positions[mesh.indices[i + k]]); };
    volume += dot(corner(0), cross(corner(1), corner(2))) / 6;
  }
  return volume;
}

// The share of the surface's area whose vertex normals point behind it, or are not numbers.
inline double shareFacingAway(const Mesh& mesh) {
  double away = 0;
  double all = 0;
  for (size_t i = 0; i < mesh.indices.size(); i += 3) {
    const uint32_t* v = &mesh.indices[i];
    const vec3 area = cross(mesh.positions[v[1]] - mesh.positions[v[0]],
                            mesh.positions[v[2]] - mesh.positions[v[0]]);
    all += length(area);
    if (!(dot(area, mesh.normals[v[0]] + mesh.normals[v[1]] + mesh.normals[v[2]]) >= 0))
      away += length(area);
  }
  return away / all;
}

}  // namespace framelab
