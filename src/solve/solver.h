// The solver reduces a problem, and makes a job of each component that is left. It then works in
// rounds. In a round every open job takes one turn, which is twice as long as its last, so easy
// jobs are out of the way before hard ones have had much time. Only the last round looks at the
// time limit, and shortens its turns to fit. What the solver has at any earlier moment is therefore
// the same however far off the limit is.

#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "solve/job.h"
#include "solve/reduce.h"

namespace bestshot {

class Solver {
 public:
  // `start` is any set of nodes, or none. It is mended into a solution, and no result is costlier.
  Solver(Problem problem, const std::optional<Nodes>& start, std::uint64_t seed, Toolkit toolkit,
         unsigned threads, Budget& budget);

  // Carries on until it has a proof, the budget is spent or its monitor stops.
  void run(unsigned threads, Budget& budget);

  // From now on, a gap counts as closed if it is within both `share` of the value and `most`.
  void tolerate(double share, Price most) { tolerance_ = {share, most}; }
  // Whether the best solution is optimal or, if the bound is infinite, there is no solution.
  bool closed() const {
    return bound() == value() ||
           value() - bound() <= std::min(tolerance_.share * std::fabs(bound()), tolerance_.most);
  }
  Price bound() const { return now_.bound; }
  Price value() const { return now_.value; }
  Nodes solution(const Monitor& monitor) const;

  // The value and the bound whenever either changed. Seconds are those of the budgets' pace.
  struct Moment {
    double seconds;
    Price value, bound;
  };
  const std::vector<Moment>& history() const { return history_; }

 private:
  void play_round(Workers workers, Budget& budget);
  void take_stock(const Budget& budget);

  double seconds_run_ = 0;
  Toolkit toolkit_;
  Nodes names_;  // The user's number for each node of `whole_`.
  Problem whole_;
  Kernel kernel_;
  Flags best_;                              // On the kernel.
  Flags start_;                             // On the whole, since it may not survive reductions.
  std::vector<std::unique_ptr<Job>> jobs_;  // Those that are open, largest first.
  Price settled_ = 0;                       // The price of all that is not open.
  Price start_value_ = HUGE_VAL;
  struct {
    double share = 0, most = 0;
  } tolerance_;
  Moment now_{};
  std::vector<Moment> history_;
};

}  // namespace bestshot
