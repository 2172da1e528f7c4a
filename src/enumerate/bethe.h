#pragma once

#include <vector>

#include "core/graph.h"

namespace bestshot {

// Belief propagation's view of the equilibria when each has the weight exp(mu * size).
struct BethePoint {
  double mu;
  double free_entropy;  // The logarithm of the summed weights. Exact on a forest.
  double size;          // The mean size.
  bool converged;
};

// Sweeps mu outwards from 0, both ways, until the entropy runs out. Sorted by mu.
// Without `by_size`, there is only the point at 0, which gives the total.
std::vector<BethePoint> bethe_sweep(const Graph& graph, bool by_size, unsigned threads,
                                    Monitor& monitor);

}  // namespace bestshot
