#pragma once

#include <limits>

#include "enumerate/diagram.h"
#include "enumerate/engines.h"

namespace bestshot {

struct CensusPlan {
  bool to_list = false;  // Otherwise to sample, to rank or to weigh the nodes.
  SizeRange range;
  double limit = std::numeric_limits<double>::infinity();
  double seconds = 30;  // The most that a component may be forecast to take.
  Engine engine = Engine::kAutomatic;
  unsigned threads = 1;
};

// A diagram that holds at least the equilibria in the plan's range. Each component goes to the
// tables or to the search, whichever promises less work.
// Throws TooLarge("too_many") if that range certainly holds more than the limit, and
// TooLarge("out_of_reach") if neither engine can take a component.
Diagram take_census(const Game& game, const CensusPlan& plan, Monitor& monitor);

}  // namespace bestshot
