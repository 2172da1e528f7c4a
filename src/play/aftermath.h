#pragma once

#include <utility>
#include <vector>

#include "core/bits.h"
#include "core/graph.h"

namespace bestshot {

// The exact law of best response after one mistake in an equilibrium.
struct Aftermath {
  // `cover` counts each node's contributing neighbours. Throws TooLarge("too_many_orders") if the
  // mistake can reach more than 64 nodes, or too many profiles.
  Aftermath(const Graph& graph, const std::vector<std::uint32_t>& cover, Node mistaken,
            const Monitor& monitor);

  Nodes nodes;  // Those that may switch, the mistaken one first.
  // For each equilibrium that may follow: which of those nodes have switched, and its chance.
  std::vector<std::pair<Word, double>> endings;
};

}  // namespace bestshot
