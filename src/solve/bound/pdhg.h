// Solves the linear relaxation roughly, by the primal-dual hybrid gradient method, with Halpern's
// averaging (Lu and Yang 2024) and the diagonal steps of Pock and Chambolle (2011). A step reads
// each row once, so it suits networks on which the simplex method would be far too slow.

#pragma once

#include <vector>

#include "solve/bound/rows.h"
#include "solve/budget.h"

namespace bestshot {

// A point of the linear relaxation and its dual.
struct PrimalDual {
  std::vector<double> x;  // How much each node contributes, from 0 to 1.
  std::vector<double> y;  // Each row's multiplier, in prices.
  double weight = 1;      // The ratio of dual to primal steps, in typical prices.
};

// One run. Only the listed nodes and rows move, and the other rows must have no multiplier. `unit`
// is the typical price. Returns the steps that the budget allowed.
unsigned run_pdhg(const Problem& problem, const Rows& rows, const Nodes& moving_nodes,
                  const Nodes& moving_rows, double unit, unsigned steps, PrimalDual& point,
                  Budget& budget);

}  // namespace bestshot
