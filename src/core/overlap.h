#pragma once

#include <cstdint>
#include <vector>

#include "core/graph.h"

namespace bestshot {

// For each node d, a bound on how many of d's neighbours any one other node covers, itself
// included. It is 1 wherever the graph looks like a tree. `cycle_free` may flag nodes that are
// known to be on no cycle of length 3 or 4.
std::vector<std::uint32_t> overlap_bounds(const Graph& graph, const Flags& cycle_free,
                                          unsigned threads, Monitor& monitor);

}  // namespace bestshot
