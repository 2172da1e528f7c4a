#pragma once

#include <utility>
#include <vector>

#include "core/bits.h"
#include "core/graph.h"

namespace bestshot {

// The exact law of best response after one mistake in an equilibrium.
struct Aftermath {
  // `cover` counts each node's contributing neighbours. Throws TooLarge("too_many_orders") if the
  // nodes that the mistake can reach do not fit in a word, or have too many profiles.
  Aftermath(const Graph& graph, const std::vector<std::uint32_t>& cover, Node mistaken,
            const Monitor& monitor);

  // The nodes that may switch. Twins, which have the same neighbours among them, share a group.
  std::vector<Nodes> groups;
  // For each equilibrium that may follow: which groups have switched, and its chance.
  std::vector<std::pair<Word, double>> endings;
};

}  // namespace bestshot
