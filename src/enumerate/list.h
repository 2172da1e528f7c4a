#pragma once

#include "core/costs.h"
#include "core/node_sets.h"
#include "enumerate/census.h"

namespace bestshot {

// Sorts sets cheapest first, and in dictionary order at equal cost.
void sort_by_cost(std::vector<Span<Node>>& rows, const Costs& costs, unsigned threads,
                  Monitor& monitor);

// Lists every equilibrium in `options.range`, in that order.
// Throws TooLarge past `options.limit`, or past `most_ids` contributors in all.
NodeSets list_equilibria(const Game& game, const Costs& costs, const CensusOptions& options,
                         double most_ids, Monitor& monitor);

}  // namespace bestshot
