#pragma once

#include <limits>

#include "enumerate/diagram.h"
#include "enumerate/engines.h"

namespace bestshot {

struct CensusOptions {
  bool to_list = false;     // Otherwise to sample, to rank or to weigh the nodes.
  bool keep_apart = false;  // Whether each component stays a factor of its own.
  SizeRange range;
  double limit = std::numeric_limits<double>::infinity();
  // The seconds for which a component's engine is chosen. Draws and ties depend on that choice, so
  // it does not follow the time that is left.
  double horizon = 30;
  Engine engine = Engine::kAutomatic;
  unsigned threads = 1;
};

// Builds a diagram that holds at least the equilibria in `options.range`. Each component goes to
// dynamic programming or to the search, whichever promises less work.
// Throws TooLarge("too_many") if that range certainly holds more than the limit, and
// TooLarge("out_of_reach") if neither engine can take a component in the time that is left.
Diagram take_census(const Game& game, const CensusOptions& options, Monitor& monitor);

}  // namespace bestshot
