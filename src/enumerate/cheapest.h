#pragma once

#include "core/costs.h"
#include "core/node_sets.h"
#include "enumerate/census.h"

namespace bestshot {

// The `count` cheapest equilibria, or all if there are fewer, in no particular order. Throws
// TooLarge past `most_ids` contributors in all.
NodeSets cheapest_equilibria(const Game& game, const Costs& costs, std::size_t count,
                             const CensusOptions& options, double most_ids, Monitor& monitor);

}  // namespace bestshot
