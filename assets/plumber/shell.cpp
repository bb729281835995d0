#include "shell.h"

#include <algorithm>

namespace framelab::plumber {

Shell::Shell(Piece source) : piece(std::move(source)) {
  vertices.resize(vertex(piece.cells) + 1);
  for (ivec2 node{0}; node.y <= piece.cells.y; ++node.y) {
    for (node.x = 0; node.x < piece.cells.x; ++node.x) {
      const vec3 point = piece.form(vec2(node) / vec2(piece.cells));
      vertices[vertex(node)] = {point, piece.placing(point), vec3(0)};
    }
  }

  float volume = 0;
  for (int cell = 0; cell < piece.cells.x * piece.cells.y; ++cell) {
    const std::vector<ivec2> nodes = face({cell % piece.cells.x, cell / piece.cells.x});
    const auto corner = [&](size_t i) {
      return vertices[vertex(nodes[i % nodes.size()])].position;
    };
    const vec3 area = cross(corner(2) - corner(0), corner(3) - corner(1));
    volume += dot(area, corner(0) - vertices[0].position);
    // Weighting by the root of the area keeps a broad face from swamping a narrow rim.
    for (const ivec2 node : nodes)
      vertices[vertex(node)].normal += area / glm::sqrt(length(area) + 1e-12f);
  }
  mirrored = volume < 0;
  for (Sample& sample : vertices)
    sample.normal = normalize(mirrored ? -sample.normal : sample.normal);
}

Shell::Sample Shell::at(vec2 uv) const {
  const vec2 place = uv * vec2(piece.cells);
  const ivec2 cell = min(ivec2(place), piece.cells - 1);
  Sample sum{};
  for (const ivec2 corner : {ivec2(0, 0), ivec2(1, 0), ivec2(0, 1), ivec2(1, 1)}) {
    const vec2 share = 1.0f - abs(place - vec2(cell + corner));
    const Sample& sample = vertices[vertex(cell + corner)];
    sum.unplaced += share.x * share.y * sample.unplaced;
    sum.position += share.x * share.y * sample.position;
    sum.normal += share.x * share.y * sample.normal;
  }
  return sum;
}

int Shell::vertex(ivec2 node) const {
  if (node.y == 0) return 0;
  return 1 + (node.y - 1) * piece.cells.x + (node.y == piece.cells.y ? 0 : node.x % piece.cells.x);
}

std::vector<ivec2> Shell::face(ivec2 cell) const {
  std::vector<ivec2> nodes{cell, cell + ivec2(1, 0), cell + 1, cell + ivec2(0, 1)};
  if (cell.y == 0) nodes.erase(nodes.begin());
  if (cell.y == piece.cells.y - 1) nodes.pop_back();
  if (mirrored) std::reverse(nodes.begin(), nodes.end());
  return nodes;
}

vec2 Shell::extent() const {
  vec2 longest(0);
  for (int axis = 0; axis < 2; ++axis) {
    for (ivec2 node{0}; node[1 - axis] < piece.cells[1 - axis]; ++node[1 - axis]) {
      float sum = 0;
      for (node[axis] = 0; node[axis] < piece.cells[axis];) {
        const vec3 before = vertices[vertex(node)].position;
        ++node[axis];
        sum += distance(before, vertices[vertex(node)].position);
      }
      longest[axis] = glm::max(longest[axis], sum);
    }
  }
  return longest;
}

}  // namespace framelab::plumber
