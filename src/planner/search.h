#pragma once

#include "planner/valuation.h"

namespace bestshot {

// Looks for a set of unlinked nodes that is valued below `start`, and returns the best one found.
// It anneals a window of nearby nodes at a time: one around each of the `centres`, and then
// `attempts` more at random places. The solver cannot do this job, because it must cover every
// node, and is too slow to set up at every few flips.
Flags improve_goal(const Graph& graph, const Valuation& valuation, const Flags& start,
                   const Nodes& centres, unsigned attempts, Random& random, const Monitor& monitor);

}  // namespace bestshot
