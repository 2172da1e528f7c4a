#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// In units of the problem's typical price.
struct Temperatures {
  double first, last;
};

// About a tenth of the least difference in price that is worth resolving.
inline double coldest_for(const Problem& problem) {
  return 0.11 / std::min(problem.typical_price(), 8.0);
}

// Simulated annealing that knows the graph, from the solution `start`, over the whole of the
// budget. `tree_like` is as for a Flipper.
Flags anneal_solution(const Problem& problem, const Flags& tree_like, const Flags& start,
                      Temperatures temperatures, Random& random, Budget& budget);

}  // namespace bestshot
