#pragma once

#include "core/costs.h"
#include "planner/knowledge.h"

namespace bestshot {

struct Solution {
  Flags contributors;
  bool proved;
};

// The cheapest equilibrium that the solver finds on the links that are known, starting from the
// set `start`. `seconds` is an amount of work, so the result is the same on every machine.
Solution solve_known_links(const Knowledge& knowledge, const Costs& costs, const Flags& start,
                           double seconds, Random& random, Monitor& monitor);

}  // namespace bestshot
