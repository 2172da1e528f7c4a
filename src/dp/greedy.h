#pragma once

#include <cstdint>
#include <optional>

#include "core/graph.h"

namespace bestshot {

// Minimum degree suits tree-like graphs. A sweep moves one front across the graph, so that no two
// large sets of states are ever joined: that suits lattices and maps.
enum class Greed { kMinimumDegree, kSweep };

// Finds an order in which to eliminate the nodes of a connected graph. Returns nothing if every
// node that is left has `most_degree` neighbours. Adds the links that it read to `effort`.
std::optional<Nodes> greedy_order(const Graph& graph, Greed greed, std::size_t most_degree,
                                  std::uint64_t seed, double& effort, const Monitor& monitor);

}  // namespace bestshot
