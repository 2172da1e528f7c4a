#include "solve/bound/duals.h"

#include <limits>
#include <utility>

namespace bestshot {

Duals::Duals(const Problem& problem, const Rows& rows, std::vector<double> multipliers,
             const Fixings& fixings)
    : y(std::move(multipliers)), reduced(problem.price) {
  Total total;
  double magnitude = 0;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const double multiplier = y[row];
    if (multiplier == 0) continue;
    for (const Node node : rows.plus(row)) reduced[node] -= multiplier;
    for (const Node node : rows.minus(row)) reduced[node] += multiplier;
    total.add(rows.side(row) * multiplier);
    magnitude += multiplier * static_cast<double>(rows[row].size() + 1);
  }
  Price dearest_set = 0;
  for (Node node = 0; node < problem.size(); ++node) {
    if (problem.allowed[node] == 0) {
      reduced[node] = 0;
      continue;
    }
    const Fixed fixed = fixings.empty() ? Fixed::kFree : fixings[node];
    if (fixed == Fixed::kIn || (fixed == Fixed::kFree && reduced[node] < 0))
      total.add(reduced[node]);
    magnitude += std::fabs(problem.price[node]);
    dearest_set += std::max(problem.price[node], 0.0);
  }
  base = total.value();
  // No sum has more terms than there are rows and nodes, and no partial sum passes the magnitude.
  const auto terms = static_cast<double>(rows.size() + problem.size() + 8);
  error = 4 * terms * magnitude * std::numeric_limits<double>::epsilon();
  infeasible = base - error > dearest_set;
}

}  // namespace bestshot
