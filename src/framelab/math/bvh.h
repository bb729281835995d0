#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "framelab/math/bounds.h"

namespace framelab {

// A bounding volume hierarchy: boxes within boxes, so that a ray that misses one skips all that it
// holds, and visits a number of nodes that grows with the logarithm of the scene.
struct Bvh {
  static constexpr int kMostDepth = 32;  // a shader's stack is this long
  static constexpr int kLargestLeaf = 7;

  struct Node {
    Bounds box;
    uint32_t first = 0;  // a leaf's first place in `order`, or else the first of two child nodes
    uint32_t count = 0;  // 0 unless it is a leaf
  };

  std::vector<Node> nodes;      // the root first
  std::vector<uint32_t> order;  // the items' indices, leaf by leaf
};

// Splits by the surface area heuristic. There must be at least one item.
Bvh buildBvh(std::span<const Bounds> items);

// Does the same a part at a time, since a million items take about a second.
class BvhBuilder {
 public:
  struct Item {
    Bounds box;
    uint32_t index = 0;

    float middle(int axis) const { return box.min[axis] + box.max[axis]; }  // 2 * centroid
  };

  explicit BvhBuilder(std::span<const Bounds> boxes);

  // Splits one node, or makes it a leaf. Its time goes by the number of items in the node.
  void buildNextNode();
  // Goes on until that many items are in leaves, or all of them are.
  void buildUntil(size_t itemsInLeaves);
  Bvh& bvh() { return bvh_; }

 private:
  struct Unbuilt {
    size_t node = 0;
    size_t firstItem = 0;
    size_t itemCount = 0;
    int depth = 0;
  };

  std::vector<Item> items_;
  std::vector<Unbuilt> stack_;
  Bvh bvh_{.nodes = {{}}};
};

}  // namespace framelab
