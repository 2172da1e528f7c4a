#pragma once

#include <vector>

#include "core/node_sets.h"
#include "play/erring.h"

namespace bestshot {

// The share of the time that the game with no planner spends in each equilibrium, in the long run
// and as mistakes vanish. `states` must hold them all.
std::vector<double> stable_shares(const Graph& graph, const NodeSets& states, Erring who,
                                  unsigned threads, Monitor& monitor);

}  // namespace bestshot
