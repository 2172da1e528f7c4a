#pragma once

#include "dp/decomposition.h"

namespace bestshot {

// The time of one unit of `Decomposition::work`, on one thread.
constexpr double kSecondsPerWork = 4e-8;

struct Decomposed {
  std::optional<Decomposition> tree;  // Nothing if no order keeps the bags within their limit.
  double seconds = 0;                 // About how long the search took, counted in work.
};

// Looks for a decomposition with little work, for a time in proportion to the work of the best so
// far. It gives up early where `most_work` is far out of reach, even if the work should turn out
// `doubt` times less than forecast. The result does not depend on the threads or the clock.
Decomposed decompose(const Covering& covering, double most_work, double doubt, unsigned threads,
                     Monitor& monitor);

}  // namespace bestshot
