#pragma once

#include <vector>

#include "core/costs.h"
#include "solve/problem.h"

namespace bestshot {

// Costs as whole numbers of one unit, so that the solver compares them with no tolerance.
class Pricing {
 public:
  // With `worst`, the prices are negative. Costs with no common unit are rounded down to 2^-52 of
  // their total, which keeps bounds valid. Those of `candidate` are rounded up instead: a set that
  // is optimal even then is optimal in the true costs.
  Pricing(const Costs& costs, Node size, bool worst, const Nodes& candidate);

  std::vector<Price> prices;
  double unit = 1;
  // Whether each cost is its price times the unit. A decimal counts as the number that was typed.
  bool exact = true;
  // Whether some cost has more digits than people type, and so has been rounded already.
  bool computed = false;

 private:
  template <typename Fits>
  bool count_in(const Costs& costs, double step, Fits fits);
  bool count_exactly(const Costs& costs);
  bool count_nearly(const Costs& costs);

  double total_ = 0;
};

}  // namespace bestshot
