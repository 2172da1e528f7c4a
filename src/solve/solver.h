#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solve/bound/parts.h"
#include "solve/reduce.h"
#include "solve/search/portfolio.h"

namespace bestshot {

// Reduces a problem, settles the components that are easy, and works on the others in rounds. In a
// round, each lane raises bounds or runs a local search. Lanes meet only between rounds, so rounds
// that are paced by work do not depend on the threads.
class Solver {
 public:
  // `start` is any set of nodes, or none. It is mended into a solution, and no result is dearer.
  Solver(Problem problem, const std::optional<Nodes>& start, std::uint64_t seed, Budget& budget);

  // Carries on until it has a proof or the budget is spent. `reserve` is the time that later calls
  // may bring.
  void run(unsigned threads, double reserve, Budget& budget);

  // Whether the best solution is optimal, or every solution holds a node of prohibitive price.
  bool closed() const { return bound() >= value() || bound() > whole_.prohibitive / 2; }
  Price bound() const { return std::max(kernel_.offset + parts_.bound(), outside_bound_); }
  Price value() const {
    return std::min(kernel_.offset + kernel_.problem.value(best_), start_value_);
  }
  // The best solution, with nodes added until it is an equilibrium.
  Nodes equilibrium(const Monitor& monitor) const;

  // The value and the bound whenever either changed. Seconds are those of the budgets' pace.
  struct Moment {
    double seconds;
    Price value, bound;
  };
  const std::vector<Moment>& history() const { return history_; }

  // What is still open, for an outside solver.
  struct Remainder {
    Problem problem;
    Nodes names;  // In the kernel.
    Flags best;
    Price settled;  // What the rest of the whole problem costs at best.
  };
  std::size_t open_links() const { return parts_.open_links(); }
  Remainder remainder() const;
  // Takes that solver's solution, which need not be valid, and its bound on the remainder.
  void take_back(const Remainder& remainder, Flags chosen, Price bound, const Monitor& monitor);

 private:
  void absorb(const Flags& solution, const Monitor& monitor);
  unsigned bounding_lanes(unsigned lanes) const;
  void play_round(double seconds, unsigned threads, Horizon horizon, Budget& budget);
  void take_stock();

  double opened_ = clock_seconds();
  bool by_clock_;
  Problem whole_;
  Kernel kernel_;
  Flags best_;  // On the kernel.
  Flags start_;
  Price start_value_ = HUGE_VAL, outside_bound_ = -HUGE_VAL;
  Parts parts_;
  std::optional<Portfolio> portfolio_;  // On the open nodes.
  std::uint64_t seed_, streams_ = 0;
  double round_seconds_ = 0, seconds_run_ = 0;
  std::vector<Moment> rounds_;  // After each, with the bound not rounded.
  std::vector<Moment> history_;
};

}  // namespace bestshot
