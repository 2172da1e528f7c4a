#pragma once

#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Tries to solve a problem outright within the budget: by reductions, and then by pruned tables on
// each component. Improves the solution `best`, and returns a bound, which is its price on success.
Price solve_by_dp(const Problem& problem, Flags& best, Budget& budget);

}  // namespace bestshot
