#pragma once

#include <cmath>
#include <vector>

#include "core/costs.h"

namespace bestshot {

// A whole number of cost units. The prices of all allowed nodes add up to at most 2^52 in size, so
// their sums are exact.
using Price = double;

// Costs as whole numbers of one unit, so that the solver compares them with no tolerance.
class Pricing {
 public:
  // With `worst`, the prices are negative. Costs with no common unit are rounded down to 2^-52 of
  // their total, which keeps bounds valid. Those of `candidate` are rounded up instead: a set that
  // is optimal even then is optimal in the true costs.
  Pricing(const Costs& costs, const Flags& allowed, bool worst, const Nodes& candidate);

  std::vector<Price> prices;
  double unit = 1;
  // Whether the costs have no common unit.
  bool rounded = false;
  // Whether each cost is its price times the unit. A decimal counts as the number that was typed.
  bool exact = true;
  // Whether some cost has more digits than people type, and so has been rounded already.
  bool computed = false;

 private:
  template <typename Fits>
  bool count_in(const Costs& costs, double step, Fits fits);
  bool count_exactly(const Costs& costs);
  bool count_nearly(const Costs& costs);

  double total_ = 0;  // The most that a set can cost.
};

}  // namespace bestshot
