// Lagrangian decomposition. The problem is cut into regions. Each row that crosses a border is
// dropped, and its multiplier is added to the prices of its nodes instead. That can only lower the
// price of a solution, and it leaves regions that do not affect each other. So the sum of their
// optima, which dynamic programming finds, is a lower bound. Between passes over the regions,
// either the multipliers take a subgradient step or the regions merge. All sums are of whole
// numbers, so none is rounded.

#pragma once

#include <vector>

#include "solve/bound/partition.h"
#include "solve/bound/relaxation.h"
#include "solve/workers.h"

namespace bestshot {

class Regions {
 public:
  // Starts from the relaxation's multipliers, and regions of about `first_nodes`. The first two
  // arguments must outlive this object.
  Regions(const Problem& problem, const Relaxation& relaxation, const Flags& best,
          std::size_t first_nodes, const Monitor& monitor);

  double bound() const { return bound_; }
  bool is_under_way() const { return all_passes_ >= 3; }

  // Solves some regions. Once a pass is over it takes stock, improves `best` and starts the next.
  // `seconds` is the time that is left for passes, on all workers together.
  void refine(Flags& best, double seconds, Workers workers, Budget& budget);

 private:
  struct Region {
    Nodes nodes;
    std::vector<Price> price;  // In units of 1 / scale_.
    Price bound = -HUGE_VAL;
    bool pending = true, exact = false;
    double allowance = 0, seconds = 0;  // What it may take, and what it took.
  };

  void solve(Region& region, Budget& budget);
  void advance(Flags& best, double seconds, Budget& budget);
  std::vector<double> border_weights(const Flags& best) const;
  void merge(const Flags& best, const Monitor& monitor);
  bool split_failures();
  void gather_regions();
  void step_prices(Price goal);
  void price_borders();
  double value() const;

  const Problem& problem_;
  const Rows& rows_;
  std::vector<double> shares_;
  double unit_, scale_;
  Partition partition_, halves_;  // Now, and before the last merge.
  std::vector<Region> regions_;
  std::vector<std::size_t> border_;  // The rows that cross one.
  std::vector<double> y_, best_y_, direction_;
  Flags required_, chosen_;
  double constant_ = 0, best_value_ = -HUGE_VAL, pace_ = 0;
  double bound_ = -HUGE_VAL;
  std::size_t most_nodes_ = 1;
  int passes_ = 0, all_passes_ = 0;  // With these regions, and with any.
  double level_seconds_ = 0;
};

}  // namespace bestshot
