#include "framelab/math/bvh.h"

#include <algorithm>
#include <bit>
#include <tuple>

namespace framelab {
namespace {

constexpr int kBins = 12;
constexpr float kNodeCost = 1.2f;  // of testing two child boxes, where a triangle costs 1

using BvhItem = BvhBuilder::Item;

struct Bin {
  Bounds box;
  int count = 0;

  void add(const Bounds& more, int moreCount) {
    box.grow(more);
    count += moreCount;
  }
  // The surface area heuristic: cost = area * items. The chance that a ray hits a box is
  // proportional to its area, and the work after a hit to the number of its items.
  float cost() const {
    const vec3 size = box.size();
    return (size.x * size.y + size.y * size.z + size.z * size.x) * static_cast<float>(count);
  }
};

// Reorders the items and returns how many go left: 0 if they are better left together. Trying only
// the borders between a few bins keeps each level of the tree linear in time.
size_t splitByArea(std::span<BvhItem> items, const Bounds& box, const Bounds& middles) {
  const vec3 binsPerUnit = 0.9999f * kBins / max(middles.size(), 1e-30f);
  const auto binOf = [&](const BvhItem& item, int axis) {
    return static_cast<int>((item.middle(axis) - middles.min[axis]) * binsPerUnit[axis]);
  };
  Bin bins[3][kBins];
  for (const BvhItem& item : items) {
    for (int axis = 0; axis < 3; ++axis) bins[axis][binOf(item, axis)].add(item.box, 1);
  }

  const auto count = static_cast<int>(items.size());
  float bestCost = count <= Bvh::kLargestLeaf
                       ? Bin{box, 1}.cost() * (static_cast<float>(count) - kNodeCost)
                       : std::numeric_limits<float>::max();
  int bestAxis = -1;
  int bestBorder = 0;
  for (int axis = 0; axis < 3; ++axis) {
    float rightCosts[kBins];
    Bin left, right;
    for (int border = kBins - 1; border > 0; --border) {
      right.add(bins[axis][border].box, bins[axis][border].count);
      rightCosts[border] = right.cost();
    }
    for (int border = 1; border < kBins; ++border) {
      left.add(bins[axis][border - 1].box, bins[axis][border - 1].count);
      const float cost = left.cost() + rightCosts[border];
      if (left.count == 0 || left.count == count || cost >= bestCost) continue;
      std::tie(bestCost, bestAxis, bestBorder) = std::tuple(cost, axis, border);
    }
  }
  if (bestAxis < 0) return 0;
  return std::partition(items.begin(), items.end(),
                        [&](const BvhItem& item) { return binOf(item, bestAxis) < bestBorder; }) -
         items.begin();
}

size_t splitInHalf(std::span<BvhItem> items, const Bounds& middles) {
  const vec3 size = middles.size();
  const int axis = size.x >= glm::max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
  std::nth_element(
      items.begin(), items.begin() + std::ssize(items) / 2, items.end(),
      [&](const BvhItem& a, const BvhItem& b) { return a.middle(axis) < b.middle(axis); });
  return items.size() / 2;
}

}  // namespace

BvhBuilder::BvhBuilder(std::span<const Bounds> boxes) : stack_{{.itemCount = boxes.size()}} {
  // Moving millions of nodes to a larger vector would hold up one part for long.
  bvh_.nodes.reserve(2 * boxes.size());
  bvh_.order.reserve(boxes.size());
  items_.reserve(boxes.size());
  for (const Bounds& box : boxes) items_.push_back({box, static_cast<uint32_t>(items_.size())});
}

void BvhBuilder::buildUntil(size_t itemsInLeaves) {
  while (!stack_.empty() && bvh_.order.size() < itemsInLeaves) buildNextNode();
}

// Makes the node a leaf, or else puts its two children on the stack.
void BvhBuilder::buildNextNode() {
  if (stack_.empty()) return;
  const auto [node, first, count, depth] = stack_.back();
  stack_.pop_back();
  const std::span<BvhItem> items = std::span(items_).subspan(first, count);
  Bounds box, middles;
  for (const BvhItem& item : items) {
    box.grow(item.box);
    middles.grow(item.box.min + item.box.max);
  }

  // Median splits take over while they can still finish within the depth limit.
  const bool roomToSpare = depth + static_cast<int>(std::bit_width(items.size())) < Bvh::kMostDepth;
  size_t left = roomToSpare && items.size() > 2 ? splitByArea(items, box, middles) : 0;
  if (left == 0 && items.size() > Bvh::kLargestLeaf) left = splitInHalf(items, middles);

  if (left == 0) {
    bvh_.nodes[node] = {box, static_cast<uint32_t>(first), static_cast<uint32_t>(count)};
    for (const BvhItem& item : items) bvh_.order.push_back(item.index);
    return;
  }
  const size_t children = bvh_.nodes.size();
  bvh_.nodes[node] = {box, static_cast<uint32_t>(children), 0};
  bvh_.nodes.resize(children + 2);
  stack_.push_back({children + 1, first + left, count - left, depth + 1});
  stack_.push_back({children, first, left, depth + 1});
}

Bvh buildBvh(std::span<const Bounds> items) {
  BvhBuilder builder(items);
  builder.buildUntil(items.size());
  return std::move(builder.bvh());
}

}  // namespace framelab
