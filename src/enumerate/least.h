#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/costs.h"
#include "enumerate/diagram.h"

namespace bestshot {

// What nodes weigh when the sets of a diagram are compared. Costs with a common unit are counted
// in it, so that their ties are exact. Other sums tie if they agree to 12 digits and differ by less
// than a millionth of the cheapest node, so that one huge cost cannot hide the small ones.
struct Weights {
  Weights(const Costs& costs, Node size);

  // The weights of some nodes, numbered in the order given.
  Weights induced(const Nodes& nodes) const {
    Weights part;
    part.values = gather(values, nodes);
    part.unit = unit;
    part.tolerance = tolerance;
    part.widest_tie = widest_tie;
    return part;
  }

  bool ties(double weight, double least) const {
    return weight <= least + std::min(tolerance * least, widest_tie);
  }
  double of(Span<Node> nodes) const;

  std::vector<double> values;
  double unit = 1, tolerance = 0, widest_tie = 0;

 private:
  Weights() = default;
};

// The weight of the lightest set of each state, which is infinite if it has none.
class Least {
 public:
  // `of_search` has that weight for each of the diagram's searches.
  Least(const Diagram& diagram, const Weights& weights, const std::vector<double>& of_search,
        const Monitor& monitor);

  double operator[](State state) const { return least_[state]; }
  double of(Term term) const {
    return least_[term.left()] +
           (term.adds() ? weights_.values[term.node()] : least_[term.right()]);
  }

 private:
  const Weights& weights_;
  std::vector<double> least_;
};

}  // namespace bestshot
