#pragma once

#include "core/graph.h"

namespace bestshot {

// A network in which only the `allowed` nodes can contribute. The others must still be covered.
struct Game {
  Game induced(const Nodes& nodes) const { return {graph.induced(nodes), gather(allowed, nodes)}; }

  Graph graph;
  Flags allowed;
};

}  // namespace bestshot
