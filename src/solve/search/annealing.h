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

// Whether the network is too large for the cache, and most nodes have their neighbours near to them
// in memory. That holds for maps and roads, once the solver has renumbered them.
bool is_large_and_local(const Graph& graph);

// Simulated annealing that knows the graph, from the solution `start`, over the whole of the
// budget. `tree_like` is as for a Flipper.
Flags anneal_solution(const Problem& problem, const Flags& tree_like, const Flags& start,
                      Temperatures temperatures, Random& random, Budget& budget);

}  // namespace bestshot
