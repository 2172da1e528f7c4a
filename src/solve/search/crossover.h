#pragma once

#include "solve/problem.h"

namespace bestshot {

// The nodes on which two solutions differ fall into groups that do not affect each other. `best`
// takes over each group in which `other` is no dearer, so it ends at least as cheap as both.
void cross_over(const Problem& problem, Flags& best, const Flags& other, const Monitor& monitor);

}  // namespace bestshot
