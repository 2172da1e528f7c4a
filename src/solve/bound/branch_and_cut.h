#pragma once

#include <memory>
#include <vector>

#include "solve/bound/relaxation.h"
#include "solve/workers.h"

namespace bestshot {

// Best-first branch and cut on the relaxation. It suits networks with hubs, where a few choices
// settle much: the relaxation takes half of each of two linked hubs, and a branch cannot.
class BranchAndCut {
 public:
  // Both arguments must outlive this object.
  BranchAndCut(const Problem& problem, const Relaxation& root);

  // No solution costs less than both this and the best one that grow() has seen.
  double bound() const { return open_.empty() ? HUGE_VAL : open_.front().bound; }
  bool is_under_way() const { return splits_ >= 4; }
  // Splits the lowest branches, and improves `best` by rounding their relaxed solutions.
  void grow(Flags& best, Workers workers, Budget& budget);

 private:
  struct Branch {
    bool operator<(const Branch& other) const { return bound > other.bound; }

    double bound;
    Fixings fixings;
    std::shared_ptr<const Relaxation::Snapshot> start;
    Node pivot;  // On which to split it, if any node is free.
  };

  Flags explore(Branch& branch, Fixed choice, Price goal, Budget& budget) const;

  const Problem& problem_;
  const Relaxation& root_;
  std::vector<Branch> open_;  // A heap.
  std::size_t splits_ = 0;
};

}  // namespace bestshot
