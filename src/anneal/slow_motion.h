#pragma once

#include <cstdint>
#include <vector>

#include "core/cooling.h"
#include "core/costs.h"
#include "core/random.h"

namespace bestshot {

struct Event {
  // A step that was asked to flip a contributor ends the run with `kRefused`.
  enum class Kind { kFlip, kDrop, kJoin, kKeep, kReject, kRefused };
  std::int64_t step;
  Kind kind;
  Node node;      // For a verdict, the one that was flipped.
  double cost;    // After the event.
  double p_keep;  // Of the step's outcome.
};

// Plays the mechanism literally, and records each change of action. Step t flips flips[t - 1] or,
// past the end of those, a node that is drawn uniformly. Throws TooLarge("too_many") past `most`
// events.
std::vector<Event> slow_motion(const Graph& graph, const Costs& costs, const Nodes& start,
                               const Nodes& flips, const Cooling& cooling, std::int64_t steps,
                               double most, Random& random, const Monitor& monitor);

}  // namespace bestshot
