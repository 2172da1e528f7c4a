// Best-first branch and cut. A branch fixes some nodes in or out, and is bounded by the linear
// relaxation with cuts of its own. The branch with the lowest bound is split on one more node, its
// pivot. The open branches together hold every solution that beats the goal, so the lowest of their
// bounds holds for all of those. The method suits social networks, where a few choices settle much:
// the relaxation takes half of each of two linked hubs, and a branch cannot.

#pragma once

#include <memory>
#include <vector>

#include "solve/bound/pivots.h"
#include "solve/workers.h"

namespace bestshot {

class BranchAndCut {
 public:
  // Both arguments must outlive this object.
  BranchAndCut(const Problem& problem, const Relaxation& root);

  // No solution costs less than this, the latest goal and the best solution, all three.
  double bound() const { return open_.empty() ? HUGE_VAL : open_.front().bound; }
  std::size_t splits() const { return splits_; }
  // Whether the open branches fill this share of the call's memory for them.
  bool is_full(double memory_share) const;
  // Splits the lowest branches, and improves `best` by rounding their relaxed solutions. Only
  // solutions that cost less than `goal` are sought. The goal must not rise from call to call.
  void grow(Flags& best, Price goal, double memory_share, Workers workers, Budget& budget);

 private:
  struct Branch {
    bool operator<(const Branch& other) const { return bound > other.bound; }

    double bound;
    Fixings fixings;
    std::shared_ptr<const Relaxation::Snapshot> start;
    std::vector<Pivot> pivots;  // There is at least one, unless the branch is at its end.
  };

  Flags explore(Branch& branch, Price goal, Budget& budget) const;

  const Problem& problem_;
  const Relaxation& root_;
  bool even_;  // Whether all nodes have about as many links.
  PseudoCosts pseudo_costs_;
  std::vector<Branch> open_;  // A heap.
  std::size_t splits_ = 0;
};

}  // namespace bestshot
