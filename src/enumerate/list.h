#pragma once

#include "core/costs.h"
#include "core/node_sets.h"
#include "enumerate/census.h"

namespace bestshot {

// Cheapest first, and in dictionary order at equal cost.
void sort_by_cost(std::vector<Span<Node>>& rows, const Costs& costs, unsigned threads,
                  Monitor& monitor);

// Every equilibrium in the plan's range, in that order.
// Throws TooLarge past the plan's limit, or past `most_ids` contributors in all.
NodeSets list_equilibria(const Game& game, const Costs& costs, const CensusPlan& plan,
                         double most_ids, Monitor& monitor);

}  // namespace bestshot
