#pragma once

#include "core/random.h"
#include "dp/decomposition.h"

namespace bestshot {

// Simulated annealing on elimination trees. A move swaps a node with its parent, which changes one
// separator only. `effort` counts the nodes and links read, and `heat` from 0 to 1 is how much of
// the tree's shape may be given up. Returns the new tree's order of elimination.
Nodes anneal_tree(const Covering& covering, const Decomposition& tree, double effort, double heat,
                  Random& random, const Monitor& monitor);

}  // namespace bestshot
