// Dynamic programming for the cheapest solution of a connected problem, with the pruning of A*
// search. Every solution costs the relaxation's bound plus penalties that are never negative (see
// duals.h). A state has already run up some of them, and each other finished subtree adds at least
// its own least. If that sum shows that the state cannot beat the goal, the state is dropped.

#pragma once

#include <optional>

#include "dp/decomposition.h"
#include "dp/meter.h"
#include "solve/bound/duals.h"

namespace bestshot {

struct DpPass {
  std::optional<Flags> solution;  // The cheapest that it met, if one costs less than the goal.
  bool exact = false;             // Whether it missed none that does.
  Price bound = -HUGE_VAL;        // No solution costs less than both this and the goal.
};

// With a finite `beam`, a state is also dropped if its penalty passes the least of its step by that
// much. The pass is then not exact.
DpPass run_pruned_dp(const Problem& problem, const Covering& covering, const Decomposition& tree,
                     const Rows& rows, const Duals& duals, Price goal, double beam, Meter& meter);

}  // namespace bestshot
