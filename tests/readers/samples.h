#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "framelab/base/error.h"
#include "framelab/readers/image_writer.h"
#include "framelab/readers/model_reader.h"
#include "support/pictures.h"

// Small files made on the spot, and ways to look at what was read from them.
namespace framelab {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

// A unit square that faces +Z, in the material "paint" of paint.mtl.
inline const std::string kSquareObj =
    "mtllib paint.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
    "usemtl paint\nf 1/1 2/2 3/3 4/4\n";

inline std::string pngOf(ivec2 size, const std::function<vec4(ivec2)>& formula) {
  return encodePng(pictureOf(size, formula));
}
inline std::string pngOf(vec4 color) {
  return pngOf({2, 2}, [&](ivec2) { return color; });
}

template <class Number>
std::string packed(const std::vector<Number>& numbers) {
  return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  EXPECT_THAT(text, HasSubstr(std::string(from)));
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

// The message of the ResourceError that `action` throws.
inline std::string refusalOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const ResourceError& error) {
    return error.what();
  }
  return "nothing was refused";
}
inline std::string refusalOf(const std::vector<File>& files) {
  return refusalOf([&] { readModel(files); });
}

// The sum of the triangles' areas, each along its normal; and regardless of direction.
struct SurfaceArea {
  vec3 directed{0};
  float total = 0;
};
inline SurfaceArea areaOf(const Mesh& mesh) {
  SurfaceArea area;
  for (size_t i = 0; i < mesh.indices.size(); i += 3) {
    const auto at = [&](size_t corner) { return mesh.positions[mesh.indices[i + corner]]; };
    const vec3 triangle = cross(at(1) - at(0), at(2) - at(0)) / 2.0f;
    area.directed += triangle;
    area.total += length(triangle);
  }
  return area;
}

inline size_t vertexAt(const Mesh& mesh, vec3 position) {
  const auto found = std::find(mesh.positions.begin(), mesh.positions.end(), position);
  if (found == mesh.positions.end()) throw std::out_of_range("no vertex is there");
  return found - mesh.positions.begin();
}

// The default allows for a few roundings of floats near 1.
template <class Vector>
auto near(Vector expected, double tolerance = 1e-5) {
  return testing::ResultOf([=](Vector actual) -> double { return distance(actual, expected); },
                           testing::Le(tolerance));
}

}  // namespace framelab
