#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Large neighbourhood search. Frees a window of nearby contributors at a time, and solves anew the
// nodes that only they cover. With the rest fixed, reductions bite again, and what they leave is
// small. Returns a solution that is no dearer than `start`.
Flags search_windows(const Problem& problem, const Flags& start, Random& random, Budget& budget);

}  // namespace bestshot
