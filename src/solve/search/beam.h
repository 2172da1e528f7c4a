#pragma once

#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// Whether the connected problem is like a lattice: most nodes are alike in links and in price, and
// a front that crosses it is short. On streets and maps, and with unequal prices, annealing and
// windows do better.
bool suits_beam_search(const Problem& problem, const Monitor& monitor);

// Beam search. On a grid the optimum is one pattern throughout, which local moves do not find. This
// search sweeps a front outwards from a random node instead. It covers the first uncovered node in
// every way, and keeps the partial solutions that promise to be cheapest. The budget decides how
// many those are, and the size of the solution `best` tells how many steps it must last.
Flags beam_search(const Problem& problem, const Flags& best, Random& random, Budget& budget);

}  // namespace bestshot
