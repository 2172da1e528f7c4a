#pragma once

#include "solve/bound/rows.h"
#include "solve/budget.h"

namespace bestshot {

// Adds lifted covers that the shares `x` violate. If w contributes, none of its neighbours does, so
// a required node u two steps away is covered from outside w's neighbourhood:
//     x(N[u] \ N(w)) >= x(w).
// The same holds for a clique of such w, with the neighbours that they all share.
void add_lifted_covers(const Problem& problem, const std::vector<double>& x, Rows& rows,
                       Budget& budget);

}  // namespace bestshot
