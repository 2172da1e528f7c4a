#pragma once

#include <cstdint>
#include <vector>

#include "solve/bound/duals.h"
#include "solve/budget.h"

namespace bestshot {

// The linear relaxation, by the primal-dual hybrid gradient method with Halpern's averaging and
// restarts (Lu and Yang 2024). Any multipliers give a valid bound, so it need not converge.
class Relaxation {
 public:
  // The problem must outlive this object.
  Relaxation(const Problem& problem, const Monitor& monitor);

  // No solution costs less.
  Price bound() const { return std::ceil(best_.bound()); }
  const Rows& rows() const { return rows_; }
  const Duals& duals() const { return best_; }
  // How much each node contributes in the relaxed solution, from 0 to 1.
  const std::vector<double>& shares() const { return image_.x; }

  // Whether the latest steps have gained next to nothing. `patience` is how many those are at
  // least.
  bool stalled(std::uint64_t patience) const { return steps_ > 2 * last_gain_ + patience; }
  // Carries on until it stalls, the bound reaches `goal` or the budget is spent.
  void improve(Price goal, std::uint64_t patience, Budget& budget);
  // Adds cutting planes, and drops those from before that are idle.
  void add_cuts(const Rows& cuts);

 private:
  struct Point {
    std::vector<double> x;  // How much each node contributes, from 0 to 1.
    std::vector<double> y;  // Each row's multiplier, in prices.
  };

  void scale_steps();
  void step();
  void restart();
  void evaluate();

  const Problem& problem_;
  Rows rows_;
  std::size_t lasting_rows_;
  double unit_, weight_;  // The typical price, and the ratio of dual to primal steps.
  std::vector<double> x_steps_, y_steps_;
  Point anchor_, point_, image_;
  std::vector<double> reduced_;
  Duals best_;
  double at_last_gain_ = -HUGE_VAL;
  std::uint64_t steps_ = 0, last_gain_ = 0, last_restart_ = 0;
};

}  // namespace bestshot
