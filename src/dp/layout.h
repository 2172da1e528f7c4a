#pragma once

#include <vector>

#include "dp/decomposition.h"

namespace bestshot {

// Where each node stands in the masks, and when its states are made.
struct Layout {
  explicit Layout(const Decomposition& tree);

  bool in_subtree(Node node, Node root) const { return entry[node] - entry[root] < span[root]; }

  // A node keeps its slot in every bag, so masks are never shifted.
  std::vector<std::uint8_t> slot;
  // Subtrees with few states come first. They are cheap, and they correct the forecast before the
  // costly ones begin.
  Nodes schedule;
  std::vector<std::uint32_t> entry, span;  // Of each subtree, in a depth-first order.
};

}  // namespace bestshot
