#pragma once

#include <cstdint>
#include <optional>

#include "core/graph.h"

namespace bestshot {

// Least degree suits tree-like graphs. A sweep moves one front across the graph, so that no two
// large tables are ever joined: that suits lattices and maps.
enum class Greed { kMinimumDegree, kSweep };

// An order in which to eliminate the nodes of a connected graph. Nothing if every node that is left
// has `most_degree` neighbours. Adds the links that it read to `effort`.
std::optional<Nodes> greedy_order(const Graph& graph, Greed greed, std::size_t most_degree,
                                  std::uint64_t seed, double& effort, const Monitor& monitor);

}  // namespace bestshot
