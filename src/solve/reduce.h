// Exact reductions, or kernelisation. Each rule settles a node, or drops a requirement, in a way
// that keeps at least one optimum. What no rule can settle is the kernel, which is often small and
// falls into many components. docs/methods.md states each rule and shows why it is valid.

#pragma once

#include <vector>

#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Any solution of the kernel lifts to one of the whole problem that costs `offset` more, and an
// optimum lifts to an optimum.
struct Kernel {
  // A node that was taken out, and may be chosen. It does whatever its `twin` does. With no twin,
  // it is chosen unless the problem is independent and a neighbour that outlived it is chosen.
  struct Removal {
    Node node, twin;
  };

  Flags lift(const Graph& whole, const Flags& chosen) const;

  Problem problem;
  Nodes names;  // Of the kernel's nodes in the whole problem.
  Price offset = 0;
  std::vector<Removal> removals;
};

// Applies reductions until none is left or the budget is spent.
Kernel reduce(const Problem& problem, Budget& budget);

// One pass of the rules for each kind of problem, for reduce() to call. Each updates the prices and
// flags of `problem`, and returns a kernel that lacks only its own `problem`.
Kernel reduce_independent(const Graph& graph, Problem& problem, Budget& budget);
Kernel reduce_cover(const Graph& graph, Problem& problem, Budget& budget);

}  // namespace bestshot
