// Turns the price of a state of the dynamic programming into the penalty that it has run up so far.
// A solution's price is the Lagrangian bound plus one penalty for each node and each row (see
// duals.h). Each penalty is assigned to one place in the tree decomposition. A subtree gets the
// reduced prices and covers of the nodes that it eliminates, the cliques that it reaches first, and
// whatever covers it gives its separator beyond the one that each node needs.
//
// The invariant is that two subtrees, neither inside the other, never count the same penalty. Since
// no penalty is negative, the sum over such subtrees is at most the solution's whole penalty. So a
// state may be dropped once that sum alone would take the price up to the goal.

#pragma once

#include <array>

#include "dp/combine.h"
#include "solve/bound/duals.h"

namespace bestshot {

class Penalties {
 public:
  // What turns a subtree's prices into penalties: a constant, and a term for each contributing
  // slot.
  struct Offset {
    double constant = 0;
    std::vector<double> by_slot;
  };

  // The rows must be covers and cliques only.
  Penalties(const Problem& problem, const Rows& rows, const Duals& duals, const Decomposition& tree,
            const Layout& layout);

  // Enters a step. Only where `looks_ahead` is the next function worth its time.
  Offset begin(Step step, const Offset& left, const Offset& right, bool looks_ahead);

  // The penalties that the bag's contributors will run up later, whatever else happens.
  template <typename M>
  double ahead(const M& in) const {
    double penalty = 0;
    Watched covered;
    in.for_each([&](unsigned slot) {
      penalty += reduced_by_slot_[slot];
      (covers_by_slot_[slot] & covered).for_each([&](unsigned at) { penalty += watched_y_[at]; });
      covered |= covers_by_slot_[slot];
    });
    return penalty;
  }

  // The multipliers of these slots' covers.
  template <typename M>
  double covers(const M& slots) const {
    double total = 0;
    slots.for_each([&](unsigned slot) { total += y_by_slot_[slot]; });
    return total;
  }

 private:
  using Watched = Mask<2>;  // Covers that two nodes of the bag could both meet.

  void watch_covers(const Nodes& bag);

  const Graph& graph_;
  const Rows& rows_;
  const Duals& duals_;
  const Decomposition& tree_;
  const Layout& layout_;
  std::vector<double> y_;                          // Of each node's cover.
  std::vector<std::vector<std::size_t>> cliques_;  // By their first node to be eliminated.
  Flags eliminated_;
  std::vector<std::uint32_t> hits_;
  std::vector<double> y_by_slot_, reduced_by_slot_;
  std::vector<Watched> covers_by_slot_;
  std::array<double, Watched::kSlots> watched_y_{};
};

}  // namespace bestshot
