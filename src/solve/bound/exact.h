// Tries to solve a problem outright within a budget. It is reduced, and each component that is left
// is solved by dynamic programming on a tree decomposition. A first pass keeps only the most
// promising states, and finds a good solution. That lets the exact pass prune much more.

#pragma once

#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Improves the solution `best`, and returns a bound, which is its price on success.
Price solve_by_dp(const Problem& problem, Flags& best, Budget& budget);

}  // namespace bestshot
