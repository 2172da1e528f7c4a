#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "dp/forecast.h"

namespace bestshot {

// A tree decomposition, as an elimination tree. A node's separator holds the ancestors that its
// subtree is linked to, and its bag is the node and its separator.
struct Decomposition {
  static constexpr std::size_t kMaxBag = 256;

  // Eliminates the nodes in this order. Returns nothing if some bag would be too large.
  static std::optional<Decomposition> from_order(const Graph& graph, Nodes order,
                                                 StateForecast& forecast, const Monitor& monitor);

  Span<Node> separator(Node node) const { return {members.data() + first[node], length[node]}; }

  Nodes order;  // Children come before their parents.
  Nodes parent;
  Nodes members;
  std::vector<std::size_t> first;
  std::vector<std::uint32_t> length;
  // Forecasts by node, as logarithms: the number of its states, and of the terms that make them.
  std::vector<double> weight, log_work;
  double work = 0, heaviest = 0;  // The terms of all nodes together, and the largest weight.
  std::size_t widest = 0;         // The largest bag.
};

}  // namespace bestshot
