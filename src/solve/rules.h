#pragma once

#include <string_view>

#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Applies one of the solver's rules alone to a connected problem, so that tests can hold each
// against enumeration: "reductions", "relaxation", "cuts", "dp", "regions", "branch_and_cut",
// "branch_and_bound", or one of the searches that rules.cpp names. Improves the solution
// `best`, and returns the bound. "rows" returns the most by which `best` violates a cut instead,
// and "unsound" runs the solver with a bound that is too high.
Price apply_rule(std::string_view rule, const Problem& problem, Flags& best, Budget& budget);

}  // namespace bestshot
