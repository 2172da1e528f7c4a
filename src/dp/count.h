#pragma once

#include "dp/polynomial.h"
#include "dp/projection.h"

namespace bestshot {

// Forecasts roughly the time and memory that the count would take on one thread.
Need forecast_count(const Covering& covering, const Decomposition& tree, bool by_size);

// Counts the sets of the covering, by size or in all. Returns nothing if the meter stops it, and
// then corrects `need` by what the finished steps took.
std::optional<Polynomial> count_by_dp(const Covering& covering, const Decomposition& tree,
                                      bool by_size, unsigned threads, Meter& meter, Need& need);

}  // namespace bestshot
