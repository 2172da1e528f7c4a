#pragma once

#include <cmath>
#include <vector>

#include "core/costs.h"
#include "enumerate/census.h"

namespace bestshot {

struct NodeImportance {
  // The shares of all equilibria, and of the cheapest, in which the node contributes. They are 0 or
  // 1 only if that is exact.
  double share = NAN, share_optimal = NAN;
  // How much more than the optimum an equilibrium with the node, or without it, costs at least.
  // Infinity if there is none.
  double extra_with = NAN, extra_without = NAN;
};

struct Importance {
  bool feasible = true;  // False if some component has no equilibrium, and the rest is then void.
  std::vector<NodeImportance> nodes;
  std::vector<Nodes> out_of_reach;  // The components whose nodes are left as NaN.
  double least = 0;                 // The optimum of all the other components together.
};

// Weighs the nodes of each component by a pass up its diagram and a pass down. The smallest
// components go first, and those for which no time is left are out of reach.
Importance node_importance(const Game& game, const Costs& costs, CensusOptions options,
                           Monitor& monitor);

}  // namespace bestshot
