// Depth-first branch and bound on bit sets, for small or dense problems. It takes the uncovered
// node with the fewest options, and tries each option in turn. A branch is dropped when two quick
// bounds show that it cannot beat the best solution: one on what the positive prices must come to,
// and one on what the negative prices can give back. It can be paused, but gives no bound until it
// ends.

#pragma once

#include <cstddef>
#include <vector>

#include "core/bit_rows.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

class BranchAndBound {
 public:
  static constexpr Node kMostNodes = 1500;

  // The problem must outlive this object.
  explicit BranchAndBound(const Problem& problem);

  // Improves the solution `best`, which must be no dearer than at the last call. Returns true once
  // it is proved optimal.
  bool resume(Flags& best, Budget& budget);
  // A rough and usually low estimate.
  double share_done() const;

 private:
  using Set = std::vector<Word>;
  struct Frame {
    Set free, needy;  // Who may still contribute, and who must still be covered.
    Price price = 0;
    Price floor = 0;  // No solution below this frame costs less.
    Nodes options;
    std::size_t tried = 0;
  };

  template <typename Visit>
  void for_each_common(const Word* a, const Set& b, Visit visit);
  std::uint32_t count_common(const Word* a, const Set& b);

  void choose(Node node, Frame& frame) const;
  void descend(Price goal);
  void expand(Frame& frame, Price goal);
  double cover_bound(const Frame& frame, double enough);
  double clique_bound(const Frame& frame);

  const Problem& problem_;
  BitRows rows_;
  Set paying_, scratch_, clique_options_;
  Flags taken_;  // The nodes that pay and bar nobody, which every optimum holds.
  std::vector<Frame> frames_;
  std::size_t depth_ = 1;
  std::vector<double> slack_, charge_;
  Nodes clique_;
  std::uint64_t work_ = 0;
};

}  // namespace bestshot
