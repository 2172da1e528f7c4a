// Local search with row weighting, for problems in which neighbours may both be chosen (Gao, Yao,
// Weise and Li 2015; the swap neighbourhood is that of Zhang, Lu, Su and others 2020). The search
// holds a set that is cheaper than the best solution, and so leaves some nodes uncovered. Each step
// picks one of those and makes the best swap that covers it. A node that stays uncovered gains
// weight, until covering it is worth more than whatever that uncovers.

#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Returns the best solution met from `start` on.
Flags weighting_search(const Problem& problem, const Flags& start, Random& random, Budget& budget);

}  // namespace bestshot
