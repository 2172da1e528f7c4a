// A job is the work on one connected problem. Its searches look for cheaper solutions, its prover
// raises the lower bound, and it is closed when the two meet. In most turns each of the two has
// half of the time. The side that has stopped gaining gives way to the other in most turns, but
// never in all.

#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "solve/bound/prover.h"
#include "solve/search/portfolio.h"

namespace bestshot {

class Job {
 public:
  // The job on the component `names` of `whole`, starting from the solution `first` of `whole`.
  // The toolkit must outlive this object.
  Job(const Problem& whole, Nodes names, const Flags& first, const Toolkit& toolkit,
      std::uint64_t seed);

  const Nodes& names() const { return names_; }
  const Flags& best() const { return best_; }
  Price value() const { return problem_.value(best_); }
  Price bound() const { return std::ceil(prover_.bound()); }
  // Its share of the memory that the call has for open branches.
  void share_memory(double share) { prover_.share_memory(share); }

  // The seconds that the next turn should have, on all its workers together.
  double turn_seconds() const { return turn_seconds_; }
  // A first try at solving it outright, which takes some microseconds for each node.
  void presolve(Budget& budget) { prover_.presolve(best_, budget); }
  // Lets each worker work for about `seconds`, and charges that to the budget.
  void take_turn(double seconds, Workers workers, Budget& budget);

 private:
  enum class Focus { kSearch, kBoth, kBound };
  struct Moment {
    double seconds, value, bound;
  };

  Focus choose_focus() const;
  void search(bool with_bound, Workers workers, Budget& turn);

  Nodes names_;
  Problem problem_;
  const Toolkit& toolkit_;
  Flags best_;
  Prover prover_;
  std::unique_ptr<Portfolio> portfolio_;
  Random random_;
  double turn_seconds_;
  std::vector<Moment> turns_;  // Where each ended. The bound is not rounded.
};

}  // namespace bestshot
