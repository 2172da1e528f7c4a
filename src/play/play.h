#pragma once

#include <cstdint>
#include <vector>

#include "core/costs.h"
#include "core/service.h"
#include "play/erring.h"

namespace bestshot {

struct PlayRules {
  double mistakes = 0;
  Erring who;
  double steps = 0;                 // Infinite only where there are no mistakes.
  double closing_switches = 0;      // The most that best response may make after those steps.
  std::vector<double> checkpoints;  // The steps to trace, in rising order.
  std::size_t runs = 1;
  std::uint64_t seed = 0;
  unsigned threads = 1;
};

struct Play {
  struct Point {
    double step, size, cost;
  };

  Nodes contributors;        // Where best response alone leads from the last profile.
  bool equilibrium = false;  // Whether that is one. Along arcs, best response may cycle.
  bool settled = false;      // Whether the last profile itself is one.
  double steps = 0, mean_size = 0, mean_cost = 0;
  std::vector<Point> trace;
};

// The game with no planner, from any profile. At each step one node is drawn. It switches if it is
// unsatisfied and, with the chance of a mistake, if it is satisfied and among those who err.
std::vector<Play> play(const Service& service, const Costs& costs, const Nodes& start,
                       const PlayRules& rules, Monitor& monitor);

}  // namespace bestshot
