// Cuts a problem into regions with light borders, by merging small regions into larger ones. Any
// division gives a valid bound in regions.h, and one with lighter borders gives a higher bound.

#pragma once

#include <vector>

#include "core/random.h"
#include "solve/bound/rows.h"

namespace bestshot {

// A division of the nodes into regions: for each node, the number of its region.
using Partition = std::vector<std::uint32_t>;

// Joins regions in pairs, up to `most_nodes` each, so that the rows that no longer cross a border
// have much `weight`. Regions keep the number of one of their halves. Returns the pairs.
std::vector<Link> pair_regions(const Rows& rows, const std::vector<double>& weight,
                               std::size_t most_nodes, Partition& partition,
                               const Monitor& monitor);

// Moves single nodes to neighbouring regions while that lightens the rows on the borders.
void smooth_borders(const Rows& rows, const std::vector<double>& weight, std::size_t most_nodes,
                    Partition& partition, Random& random, const Monitor& monitor);

}  // namespace bestshot
