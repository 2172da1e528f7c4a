// The prover raises the lower bound on one connected problem. No one method suits all networks, so
// it has several. The linear relaxation goes first. Regions and branch and cut then start from it,
// and share the time by how much of the gap each is closing. Every bound that any method returns is
// valid, so the shares affect only the speed.

#pragma once

#include <array>
#include <memory>

#include "solve/bound/branch_and_bound.h"
#include "solve/bound/branch_and_cut.h"
#include "solve/bound/regions.h"
#include "solve/toolkit.h"

namespace bestshot {

// Its methods may improve the solution `best`, which is optimal once the bound reaches its price.
class Prover {
 public:
  // Both arguments must outlive this object.
  Prover(const Problem& problem, const Toolkit& toolkit);

  // No solution costs less. Prices are whole numbers, so this may be rounded up.
  double bound() const { return bound_; }
  // Whether the bound is within a few typical prices of this one.
  bool is_near(Price value) const { return value - bound_ < 6 * unit_; }
  // Whether the methods that it is using can keep several workers busy.
  bool can_share() const { return relaxed_ && share(kBranchAndBound) <= 1; }

  void share_memory(double share) { memory_share_ = share; }

  // A first try at solving the problem outright, which takes some microseconds for each node.
  void presolve(Flags& best, Budget& budget);
  // Works until the budget is spent, or a little longer. Returns whether `best` is now proved.
  bool raise(Flags& best, Workers workers, Budget& budget);

 private:
  enum Method : std::size_t {
    kRelaxation,
    kDynamicProgramming,
    kBranchAndBound,
    kRegions,
    kBranchAndCut,
    kMethods
  };

  double share(Method method) const;
  double prospect(Method method) const;
  double next_step(Method method) const;
  double step(Method method, Flags& best, Workers workers, Budget& budget);
  double seconds_so_far() const;

  const Problem& problem_;
  const Toolkit& toolkit_;
  Price unit_, goal_ = HUGE_VAL;  // The typical price, and that of the best solution.
  double bound_, memory_share_ = 1;
  bool local_ = false;  // Whether regions can hold enough of their nodes' links.
  std::unique_ptr<Relaxation> relaxation_;
  std::unique_ptr<Regions> regions_;
  std::unique_ptr<BranchAndCut> branch_and_cut_;
  std::unique_ptr<BranchAndBound> branch_and_bound_;
  bool relaxed_ = false;  // Whether the relaxation has stopped gaining.
  std::array<double, kMethods> seconds_{};
};

}  // namespace bestshot
