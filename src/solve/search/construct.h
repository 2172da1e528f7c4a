// Ways to build a solution without searching. Where one of them cannot cover a node that is not
// allowed, it marks that node as Problem::value() describes.

#pragma once

#include "core/random.h"
#include "solve/problem.h"

namespace bestshot {

// Turns any set into a solution, and leaves a solution no costlier. It drops the nodes that clash
// or are of no use, and adds nodes that pay or that cover what is uncovered.
void complete(const Problem& problem, Flags& chosen, const Monitor& monitor);

// Prefers the nodes that cover most for their price, and breaks near ties at random.
Flags greedy_solution(const Problem& problem, Random& random, const Monitor& monitor);

// Keeps what it can of any set of nodes, and fills the gaps greedily.
Flags mend(const Problem& problem, const Nodes& nodes, const Monitor& monitor);

// A solution that pays no heed to prices, as a fresh start for a search.
Flags random_solution(const Problem& problem, Random& random, const Monitor& monitor);

}  // namespace bestshot
