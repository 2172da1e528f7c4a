#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"
#include "solve/search/weighted_search.h"

namespace bestshot {

// Once in a long while, a random move shakes a search out of a cycle.
constexpr std::uint32_t kStepsPerShake = 100000;

// Whether the problem is small enough, and mostly one of covering.
bool suits_tabu_search(const Problem& problem);

// A move exchanges one or two contributors for one. Weights that change slowly suit random and
// dense graphs, and those that change fast suit clustered ones.
struct TabuStyle {
  std::uint16_t most_leavers;
  bool brisk;
};

// Tabu search with weights, among independent sets. Returns the best solution met from `start` on.
Flags tabu_search(const Problem& problem, const Flags& start, TabuStyle style, Random& random,
                  Budget& budget);

}  // namespace bestshot
