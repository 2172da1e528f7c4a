#pragma once

#include <vector>

#include "core/costs.h"
#include "enumerate/census.h"

namespace bestshot {

struct NodeImportance {
  double share, share_optimal;  // Of all equilibria and of the cheapest, in which it contributes.
  double cost_with, cost_without;  // The least, or infinity.
};

// One for each node, from a pass up the diagram and a pass down. None if there is no equilibrium.
std::vector<NodeImportance> node_importance(const Game& game, const Costs& costs,
                                            const CensusPlan& plan, Monitor& monitor);

}  // namespace bestshot
