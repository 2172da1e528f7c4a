#pragma once

#include <memory>

#include "solve/bound/branch_and_bound.h"
#include "solve/bound/branch_and_cut.h"
#include "solve/bound/regions.h"

namespace bestshot {

// How far a whole solve has got, in seconds.
struct Horizon {
  Horizon after(double seconds) const { return {past + seconds, std::max(future - seconds, 0.0)}; }

  double past, future;
};

// Raises the bound on one connected problem, by each method for as long as it looks promising.
// Its methods may improve the solution `best`, which is optimal once it costs the bound.
class Prover {
 public:
  explicit Prover(Problem problem);

  const Problem& problem() const { return problem_; }
  Price bound() const { return std::ceil(bound_); }
  double unrounded_bound() const { return bound_; }
  // Whether it is still on the methods that take one lane.
  bool is_opening() const { return !relaxed_ || enumeration_ != nullptr; }

  // Whether the regions or branch and cut have yet to show what they can do.
  bool has_untried_methods() const;

  // What takes some microseconds per node.
  void presolve(Flags& best, Budget& budget);
  // Solves the relaxation, and tightens it with cuts.
  void relax(const Flags& best, Horizon horizon, Budget& budget);
  // Tables on the whole problem cannot be paused, so they may overrun the budget.
  void tabulate(Flags& best, Horizon horizon, Budget& budget);
  void enumerate(Flags& best, Horizon horizon, Budget& budget);
  // One step of the regions or of branch and cut, once the relaxation is done.
  void refine(Flags& best, Horizon horizon, Crew crew, Budget& budget);

 private:
  bool is_turn_of_regions(Horizon horizon) const;

  Problem problem_;
  double bound_ = 0;
  std::unique_ptr<Relaxation> relaxation_;
  std::unique_ptr<Regions> regions_;
  std::unique_ptr<BranchAndCut> tree_;
  std::unique_ptr<BranchAndBound> enumeration_;
  bool relaxed_ = false, enumeration_abandoned_ = false;
  struct Seconds {
    double relaxation = 0, tables = 0, enumeration = 0, regions = 0, tree = 0;
  } seconds_;
};

}  // namespace bestshot
