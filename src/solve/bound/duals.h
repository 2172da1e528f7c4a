#pragma once

#include "solve/bound/rows.h"

namespace bestshot {

// The Lagrangian view of a problem. For any multipliers y >= 0 of its rows, a solution costs `base`
// plus penalties, none of them negative: y times its slack in each row, and the size of the reduced
// price of each node that acts against its sign.
struct Duals {
  Duals(const Problem& problem, const Rows& rows, std::vector<double> multipliers);

  double bound() const { return base - error; }

  std::vector<double> y, reduced;
  double base = 0;
  double error = 0;  // More than the rounding in `base`, or in any sum of penalties.
};

// The prices less each row's multiplier times the node's coefficient.
void reduce_prices(const Problem& problem, const Rows& rows, const std::vector<double>& y,
                   std::vector<double>& reduced);

}  // namespace bestshot
