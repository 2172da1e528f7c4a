#pragma once

#include "planner/knowledge.h"

namespace bestshot {

// The links that are known, and the open pairs that are likely to be links.
//
// In social and spatial networks, two nodes that share many neighbours are usually linked. Pairs
// are classed by the share of their known neighbours that they have in common, and the settled
// pairs of a class tell how likely its open ones are. So nothing is guessed in a network where
// shared neighbours have not gone with links. A guess guides her search, and is never recorded.
Graph likely_network(const Knowledge& knowledge, const Monitor& monitor);

}  // namespace bestshot
