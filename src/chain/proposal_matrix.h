#pragma once

#include <cstdint>
#include <vector>

#include "core/node_sets.h"

namespace bestshot {

// Consecutive rows of a sparse matrix, each sorted by column.
struct RowBlock {
  std::vector<std::uint32_t> lengths, columns;
  std::vector<double> values;
};

// The chance that F and B lead from each equilibrium to each other. `states` must hold them all.
// Throws TooLarge("too_many_moves") past `most_moves` entries, and TooLarge("tangled") once a
// thread has looked at more than `most_positions` positions of B.
std::vector<RowBlock> proposal_rows(const Graph& graph, const NodeSets& states, double most_moves,
                                    double most_positions, unsigned threads, Monitor& monitor);

}  // namespace bestshot
