#pragma once

#include <vector>

#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Solutions from short runs of the paper's mechanism, or none if the problem has no hubs or
// is not that of the cheapest equilibrium. The mechanism weighs the drop of a hub without reading
// its links, so it settles which hubs contribute far sooner than the searches that follow.
std::vector<Flags> opening_solutions(const Problem& problem, std::uint64_t seed, unsigned threads,
                                     Budget& budget);

}  // namespace bestshot
