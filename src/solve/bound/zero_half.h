// Zero-half cuts (Caprara and Fischetti 1996). Add up some rows, and make each coefficient even
// with x >= 0 or x <= 1. The left side is then even for every solution, so an odd right side can be
// raised by one. The best known case says that an odd cycle of 2k + 1 nodes holds at most k
// contributors. Which rows to add up is found by Gaussian elimination modulo 2, as Koster, Zymolka
// and Kutschka (2009) do.

#pragma once

#include "solve/bound/rows.h"
#include "solve/budget.h"

namespace bestshot {

// Adds cuts that the shares `x` violate. They are sums of the first `sources` rows.
void add_zero_half_cuts(const std::vector<double>& x, std::size_t sources, Rows& rows,
                        Budget& budget);

}  // namespace bestshot
