// Chooses the node on which branch and cut splits a branch. The choice affects only the speed.

#pragma once

#include <vector>

#include "solve/bound/relaxation.h"

namespace bestshot {

// A node on which a branch may be split, and how much it contributes in the relaxed solution.
struct Pivot {
  Node node;
  float share;
};

// The free nodes that the relaxation leaves most in doubt, with the most doubtful first. Doubt
// counts for more where the node's rows have large multipliers.
std::vector<Pivot> doubtful_nodes(const Relaxation& relaxation, const Fixings& fixings);

// What splitting on each node has gained before (Benichou and others 1971).
class PseudoCosts {
 public:
  explicit PseudoCosts(const Problem& problem)
      : unit_(problem.typical_price()), records_(problem.size()) {}

  // The first pivot that is untried or that has done better than usual, or else the best of them.
  Pivot choose(const std::vector<Pivot>& pivots) const;
  // Notes by how much the bound rose without the pivot, and with it.
  void record(Pivot pivot, double out, double in);

 private:
  // The gains for each unit by which the share was moved. Recent splits weigh most in these sums.
  struct Record {
    double out = 0, in = 0, splits = 0;
  };

  double merit(double out, double in) const;

  Price unit_;
  std::vector<Record> records_;
  double usual_merit_ = 0, splits_ = 0;
};

}  // namespace bestshot
