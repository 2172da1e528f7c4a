// The Lagrangian bound. For any multipliers y >= 0 of the rows, a node's reduced price is its price
// less each multiplier times the node's coefficient in that row. A solution then costs `base` plus
// penalties, none of them negative: y times the solution's slack in each row, and the size of the
// reduced price of each node that acts against that price's sign. So no solution costs less than
// `base`, however the multipliers were found. An allowance for rounding is taken off it.

#pragma once

#include "solve/bound/rows.h"

namespace bestshot {

// The choices of a branch, by node. An empty list fixes nothing.
enum class Fixed : std::uint8_t { kFree, kIn, kOut };
using Fixings = std::vector<Fixed>;

// Fixes out the nodes that are not allowed, and no others.
inline Fixings first_fixings(const Problem& problem) {
  Fixings fixings;
  for (const auto allowed : problem.allowed)
    fixings.push_back(allowed != 0 ? Fixed::kFree : Fixed::kOut);
  return fixings;
}

struct Duals {
  Duals(const Problem& problem, const Rows& rows, std::vector<double> multipliers,
        const Fixings& fixings = {});

  double bound() const { return infeasible ? HUGE_VAL : base - error; }

  std::vector<double> y;
  std::vector<double> reduced;  // The prices, less each multiplier times the node's coefficient.
  double base = 0;
  double error = 0;         // More than the rounding in `base`, or in any sum of penalties.
  bool infeasible = false;  // Whether the bound passes the price of every set.
};

}  // namespace bestshot
