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

// Dynamic programming for the cheapest solution of a connected problem, with A*'s pruning: a state
// is dropped once its penalties, with the least of each other table, show that it cannot beat
// `goal`. With a finite `beam`, it is also dropped if they pass its table's least by that much.
DpPass run_pruned_dp(const Problem& problem, const Covering& covering, const Decomposition& tree,
                     const Rows& rows, const Duals& duals, Price goal, double beam, Meter& meter);

}  // namespace bestshot
