#pragma once

#include <cstdint>
#include <vector>

#include "core/costs.h"
#include "planner/forecaster.h"

namespace bestshot {

// A planner who aims. She plays candidate flips in her head, on the links that she knows, and takes
// the most promising. A few flips are uniform, so that every equilibrium stays reachable.
class Learner {
 public:
  // A planner keeps the rule of the format in which she started.
  enum class Rule { kFirst, kCurrent };

  // `tried` holds, for each node, the step at which it last was flipped or changed action, or 0.
  Learner(Knowledge knowledge, std::vector<double> tried, const Costs& costs,
          Rule rule = Rule::kCurrent);

  const Knowledge& knowledge() const { return knowledge_; }
  const std::vector<double>& tried() const { return tried_; }

  // Someone must not be contributing.
  Node choose(double step, Random& random);
  void observe(double step, Node flip, const Response& response, bool kept);

 private:
  Nodes candidates(double step, Random& random) const;
  Nodes dropped_in_rises(double step) const;
  double promise(Node flip, double step, Forecaster& forecaster) const;

  Knowledge knowledge_;
  std::vector<double> tried_;
  const Costs& costs_;
  double unit_;
  Rule rule_;
};

}  // namespace bestshot
