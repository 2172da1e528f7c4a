#pragma once

#include "core/graph.h"

namespace bestshot {

// The family of sets that the dynamic programming describes: the sets of `allowed` nodes that cover
// every `required` node, by holding it or a neighbour. The graph is connected.
struct Covering {
  const Graph& graph;
  Flags required, allowed;
  bool independent = true;  // Whether a set must hold no two neighbours.
};

// The equilibria in which only `allowed` nodes contribute. A node is not required if whoever covers
// one of its neighbours covers it too, so that it is never needy and there are fewer states.
Covering equilibria_of(const Graph& graph, Flags allowed, const Monitor& monitor);

}  // namespace bestshot
