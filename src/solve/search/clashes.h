#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// A search with weights in which neighbours may both be chosen for a while, at a penalty for each
// such clash. In a dense network of friends, a hub has several contributing neighbours, and could
// never join if they all had to leave at once. Here it joins first, and they leave one by one.
// Returns the best solution met from `start` on.
Flags clash_search(const Problem& problem, const Flags& start, Random& random, Budget& budget);

}  // namespace bestshot
