#pragma once

#include <cstdint>
#include <vector>

#include "core/graph.h"

namespace bestshot {

// The ways in which a subtree of the decomposition can look from its separator. A state says which
// nodes of the separator contribute, and which are needy: they still have to be covered. Only
// states that occur are kept, in groups with the same contributors. What a state holds is up to
// `Values`: see sweep.h.
template <typename M, typename Values>
struct States {
  struct Group {
    M in;
    std::uint32_t first, size;
  };
  // The states that one task made.
  struct Block {
    std::vector<Group> groups;
    std::vector<M> needy;
    typename Values::Block values;
  };

  M scope;
  std::vector<Block> blocks;
  typename Values::Summary summary;
  std::size_t states = 0, bytes = 0;
};

// One step of the dynamic programming: join the states of two sides, let the nodes that neither has
// choose their action, and perhaps forget the bag's own node, with some of its ancestors.
struct Step {
  Node node;   // Whose bag this is.
  Node last;   // The highest that is forgotten with it.
  bool joins;  // Otherwise the right side is the empty graph.
  bool forgets;
};

}  // namespace bestshot
