// Lifted covers. If a node w contributes, none of its neighbours does. So a required node u that is
// two steps from w must then be covered from outside w's neighbourhood:
//     x(N[u] \ N(w)) >= x(w).
// At most one node of a clique contributes, so the same holds with a clique of such nodes in place
// of w, and the neighbours that they all share in place of N(w).

#pragma once

#include "solve/bound/rows.h"
#include "solve/budget.h"

namespace bestshot {

// Adds those that the shares `x` violate. The first node of each such row is u.
void add_lifted_covers(const Problem& problem, const std::vector<double>& x, Rows& rows,
                       Budget& budget);

}  // namespace bestshot
