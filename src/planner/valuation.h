#pragma once

#include <vector>

#include "core/costs.h"
#include "planner/estimates.h"

namespace bestshot {

// What the learner expects a set of contributors to cost, while she knows only some of the links.
// The set need not cover everyone. Its value is the price of each member, plus a penalty for each
// node that it is not known to cover: that node's cost, times the chance that no unknown link
// covers it. Once she knows the network, prices and penalties are plain costs.
//
// An unexplained node is covered today, by one of several suspects. It has no penalty. Instead, the
// price of each suspect is lowered a little, for the risk in letting that suspect drop out.
class Valuation {
 public:
  // `graph` is the likely network, and `goal` the set that she has been aiming at.
  Valuation(const Knowledge& knowledge, const Estimates& estimates, const Costs& costs,
            const Graph& graph, const Flags& goal);

  double cost(Node node) const { return costs_[node]; }
  double price(Node node) const {
    return knowledge_.contributes(node) ? lowered_price(node) : cost(node);
  }
  // The penalty under a typical set, which is quick to read.
  double penalty(Node node) const { return penalties_[node]; }
  // The penalty under this very set.
  double penalty(Node node, const std::vector<Word>& set) const;

 private:
  double lowered_price(Node contributor) const;

  const Knowledge& knowledge_;
  const Estimates& estimates_;
  const Costs& costs_;
  std::vector<double> penalties_;
  std::vector<Word> at_risk_;           // The unexplained nodes.
  std::vector<double> stakes_;          // What each of them takes off a suspect's price.
  mutable std::vector<double> prices_;  // NaN until they are asked for.
};

}  // namespace bestshot
