#pragma once

#include "core/graph.h"
#include "core/levels.h"
#include "core/sparse_rows.h"

namespace bestshot {

// An order of a chain's states in which an Elimination, which works from the last to the first,
// keeps its rows sparse for as long as it can. The optima come first.
struct EliminationOrder {
  EliminationOrder(const SparseRows& moves, const Levels& levels, const Monitor& monitor);

  // Makes the state at `place` the first, even if it is no optimum.
  void move_to_front(Node place);

  Nodes states;
  Node core = 0;  // This many of the first states are best held as a dense matrix.
};

}  // namespace bestshot
