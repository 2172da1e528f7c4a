#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Whether the problem is small enough, needs every node covered, and has one positive price.
bool suits_swap_search(const Problem& problem);

// Whether pairs of nodes share about as many neighbours as chance would give them.
bool lacks_structure(const Graph& graph);

// A swap is sought around a random uncovered node, as in WalkSAT, or among those that replace a
// weak member, one with few dependants. The second is far better on a graph that lacks structure,
// and goes in circles on others.
enum class Swaps { kFocused, kOfWeak };

// Tabu search on bit sets, for dense graphs. It holds an independent set of one node fewer than the
// best solution, and swaps members until it covers everyone. Having no weights, it scores a swap by
// counting bits. Returns the best solution met, which may be `start`.
Flags swap_search(const Problem& problem, const Flags& start, Swaps swaps, Random& random,
                  Budget& budget);

}  // namespace bestshot
