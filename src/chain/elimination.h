#pragma once

#include <functional>
#include <vector>

#include "core/graph.h"

namespace bestshot {

// Grassmann, Taksar and Heyman's elimination of a Markov chain's states, from the last to the
// first. Taking a state out reroutes each move into it to where the chain would go next. This is
// Gaussian elimination, but it never subtracts, so it loses no digits however rare some moves are.
class Elimination {
 public:
  // Smaller rates count as 0, because their products would underflow.
  static constexpr double kLeastRate = 1e-150;

  // Adds the rates of the moves out of `state` to `rates`, which has a place for each state. The
  // rate from a state to itself is ignored.
  using AddRates = std::function<void(Node state, double* rates)>;

  // The first `core` states are held as a dense matrix, and the others as sparse rows.
  Elimination(Node size, Node core, const AddRates& add_rates, unsigned threads, Monitor& monitor);

  // The stationary law of an irreducible chain, up to a factor: the first state has weight 1.
  std::vector<double> stationary_weights() const;

  // Given a reward for each step spent in each state, returns the mean total reward from each start
  // until the chain first stands on one of the first `goals` states.
  std::vector<double> total_until(Node goals, std::vector<double> reward) const;

 private:
  struct Entry {
    Node state;
    double value;
  };

  void eliminate_sparse(const AddRates& add_rates, const Monitor& monitor);
  void eliminate_core(unsigned threads, Monitor& monitor);
  void finish_row(Node state, double* row);
  const double* core_row(Node state) const { return dense_.data() + std::size_t{state} * core_; }

  // A state's row holds its rate into each later state at the time when that one was taken out, and
  // its chance of going to each earlier state when it is itself taken out. The part of the rows
  // that lies within the core is in `dense_`.
  Node size_, core_;
  std::vector<std::vector<Entry>> later_, earlier_;
  LargeVector<double> dense_;
  std::vector<double> leaving_;  // A state's total rate to earlier states.
};

}  // namespace bestshot
