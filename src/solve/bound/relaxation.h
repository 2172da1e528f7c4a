// The linear relaxation lets each node contribute any share from 0 to 1. Its purpose here is to
// find good multipliers for the rows. Any multipliers give a valid bound, which duals.h works out,
// so the relaxation need not converge. It proceeds in runs of steps. Between runs it adds cuts,
// which are rows that every solution obeys and the shares do not. A run leaves out the rows that
// are slack and the nodes that are dear, which in a clustered network are most of them.

#pragma once

#include <cstdint>
#include <vector>

#include "solve/bound/duals.h"
#include "solve/bound/pdhg.h"

namespace bestshot {

class Relaxation {
 public:
  // The kinds of cut that it looks for. Violated cliques come with the lifted covers.
  struct Cuts {
    bool lifted_covers = false, zero_half = false;
  };
  // What it takes to carry on later, under more fixings.
  struct Snapshot {
    std::size_t bytes() const {
      return 4 * (x.size() + y.size() + cuts.members().size()) + 17 * cuts.size();
    }

    Rows cuts;  // The rows past the covers that are in use.
    std::vector<float> x, y;
    double weight;
  };

  // The problem must outlive this object.
  Relaxation(const Problem& problem, Cuts cuts, const Monitor& monitor);
  Relaxation(const Relaxation& root, const Snapshot& snapshot, Fixings fixings);
  Snapshot snapshot() const;

  // No solution with these fixings costs less.
  Price bound() const { return std::ceil(best_.bound()); }
  const Rows& rows() const { return rows_; }
  const Duals& duals() const { return best_; }
  // How much each node contributes in the relaxed solution, from 0 to 1.
  const std::vector<double>& shares() const { return point_.x; }

  // Carries on until the bound reaches `goal`, or the last third of the steps closes less than the
  // share `tolerance` of the gap. Returns false if the budget is spent first.
  bool improve(Price goal, double tolerance, Budget& budget);
  void run(unsigned steps, Budget& budget);
  // Adds the cuts that the shares violate, and drops those that are idle.
  void add_cuts(Budget& budget);

 private:
  Nodes moving_rows(Flags& called);
  Nodes moving_nodes(const Flags& called);
  bool stalled(Price goal, double tolerance) const;

  const Problem& problem_;
  Cuts cuts_;
  double unit_;
  Rows rows_;
  std::size_t lasting_rows_;
  Fixings fixings_;
  PrimalDual point_;
  std::vector<double> reduced_;                     // At that point.
  std::vector<std::uint8_t> row_idle_, node_idle_;  // For how many runs.
  Duals best_;
  std::uint64_t steps_ = 0;
  std::vector<std::pair<std::uint64_t, double>> values_;  // The best, after so many steps.
  unsigned stalled_runs_ = 0;                             // In a row.
  double cut_debt_ = 0;  // Seconds of looking for cuts that steps have yet to match.
};

}  // namespace bestshot
