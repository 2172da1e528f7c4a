#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Search among the choices of hubs, which single flips cannot revise: flipping a hub looks dear
// until the nodes around it have settled. Each kick forces a flip, lets those nodes settle while
// the flipped one is held, and is only then judged. Returns the best solution met from `start` on.
Flags kick_hubs(const Problem& problem, const Flags& tree_like, const Flags& start, Random& random,
                Budget& budget);

}  // namespace bestshot
