#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// A node that has changed is tabu for a number of steps that varies by this much. Once in a long
// while, a random move shakes the search out of a cycle.
constexpr std::uint32_t kTabuSpread = 2, kStepsPerShake = 100000;

// Whether the problem is small enough, and mostly one of covering.
bool suits_tabu_search(const Problem& problem);

// A move exchanges one or two contributors for one. Weights that change slowly suit random and
// dense graphs, and those that change fast suit clustered ones.
struct TabuStyle {
  std::uint16_t most_leavers;
  bool brisk;
};

// Tabu search among independent sets that are cheaper than the best solution so far, and so leave
// nodes uncovered. A node gains weight while it is uncovered, which reshapes the landscape until
// everyone is covered at once. Returns the best solution met from `start` on.
Flags tabu_search(const Problem& problem, const Flags& start, TabuStyle style, Random& random,
                  Budget& budget);

}  // namespace bestshot
