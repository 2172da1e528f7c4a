#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Local search with row weighting, for problems in which neighbours may both be chosen (Gao, Yao,
// Weise and Li 2015; the swap neighbourhood is that of Zhang, Lu, Su and others 2020). Each step
// picks an uncovered node, and makes the best swap that covers it.
// Returns the best solution met from `start` on.
Flags weighting_search(const Problem& problem, const Flags& start, Random& random, Budget& budget);

}  // namespace bestshot
