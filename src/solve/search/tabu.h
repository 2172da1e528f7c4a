#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Whether the problem is small enough, and mostly one of covering.
bool suits_tabu_search(const Problem& problem);

// Exchanging one contributor for one, under weights that change slowly, suits random and dense
// graphs. Also exchanging two for one, under weights that change fast, suits clustered ones.
enum class Exchange { kOneForOne, kTwoForOne };

// Tabu search among independent sets that are cheaper than the best solution so far, and so leave
// nodes uncovered. A node gains weight while it is uncovered, which reshapes the landscape until
// everyone is covered at once. Returns the best solution met from `start` on.
Flags tabu_search(const Problem& problem, const Flags& start, Exchange exchange, Random& random,
                  Budget& budget);

}  // namespace bestshot
