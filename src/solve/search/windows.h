#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// A window holds the contributors near a random node, or those that one node would displace. That
// node is then forced in. Annealing seldom makes such a move, because it pays only once the gaps
// that it leaves have been filled well.
enum class Windows { kNearby, kForced };

// Large neighbourhood search. Frees a window of nearby contributors at a time, and solves anew the
// nodes that only they cover. With the rest fixed, reductions bite again, and what they leave is
// small. Returns a solution that is no dearer than `start`.
Flags search_windows(const Problem& problem, const Flags& start, Windows kind, Random& random,
                     Budget& budget);

}  // namespace bestshot
