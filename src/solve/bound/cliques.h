// Clique cuts (Padberg 1973). No two neighbours contribute in an equilibrium, so at most one node
// of a clique does.

#pragma once

#include "solve/bound/rows.h"
#include "solve/budget.h"

namespace bestshot {

// Adds maximal cliques whose shares `x` sum to more than 1, each grown greedily from one node.
void add_violated_cliques(const Graph& graph, const std::vector<double>& x, Rows& rows,
                          Budget& budget);

}  // namespace bestshot
