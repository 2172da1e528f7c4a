#pragma once

#include <memory>

#include "solve/bound/branch_and_bound.h"
#include "solve/bound/regions.h"

namespace bestshot {

// How far a whole solve has got, in seconds.
struct Horizon {
  double past, future;
};

// Raises the bound on one connected problem, by each method for as long as it looks promising.
// Its methods may improve the solution `best`, which is optimal once it costs the bound.
class Prover {
 public:
  explicit Prover(Problem problem);

  const Problem& problem() const { return problem_; }
  Price bound() const { return bound_; }

  // What takes some microseconds per node.
  void presolve(Flags& best, Budget& budget);
  // Solves the relaxation, and tightens it with cuts.
  void relax(const Flags& best, Horizon horizon, Budget& budget);
  // Tables on the whole problem cannot be paused, so they may overrun the budget.
  void tabulate(Flags& best, Horizon horizon, Budget& budget);
  void branch(Flags& best, Horizon horizon, Budget& budget);

  // Null until the relaxation is done. Its regions are solved by whoever has time.
  Regions* regions() const { return regions_.get(); }
  // Starts their next pass, if this one is over. `seconds` is as for Regions::advance().
  void advance_regions(Flags& best, double seconds, Budget& budget);

 private:
  Problem problem_;
  Price bound_ = 0;
  std::unique_ptr<Relaxation> relaxation_;
  std::unique_ptr<Regions> regions_;
  std::unique_ptr<BranchAndBound> tree_;
  bool relaxed_ = false, branching_abandoned_ = false;
  double before_cuts_ = -HUGE_VAL;  // The relaxation's value before its latest cuts.
  double seconds_relaxed_ = 0, seconds_tabulated_ = 0, seconds_branched_ = 0;
};

}  // namespace bestshot
