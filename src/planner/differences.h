#pragma once

#include <vector>

#include "planner/valuation.h"

namespace bestshot {

// A part of the network in which the goal differs from today's contributors. It can be changed
// without regard to the other parts.
struct Difference {
  Nodes leaving, entering;
  double saving = 0;  // By how much the change is expected to lower the cost.
};

// `graph` is the likely network. The differences are as small as its links allow.
std::vector<Difference> differences(const Knowledge& knowledge, const Graph& graph,
                                    const Valuation& valuation, const Flags& goal);

}  // namespace bestshot
