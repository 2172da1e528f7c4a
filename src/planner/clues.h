#pragma once

#include <array>
#include <vector>

#include "planner/knowledge.h"

namespace bestshot {

// A node that stays out of an equilibrium neighbours one of its contributors. A clue records this
// when only a few of them can be that neighbour. It becomes a link once later observations have
// ruled out all of these suspects but one.
struct Clue {
  static constexpr std::size_t kMostSuspects = 4;
  Node node;
  std::array<Node, kMostSuspects> suspects;  // Unused places hold kNoNode.
};

// Adds the clues that an outcome gives, and turns those that are solved into links. Call it between
// `Knowledge::observe` and `Knowledge::adopt`.
void follow_clues(std::vector<Clue>& clues, Knowledge& knowledge, Node flip,
                  const Response& response);

}  // namespace bestshot
