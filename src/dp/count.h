#pragma once

#include "dp/polynomial.h"
#include "dp/projection.h"

namespace bestshot {

// What the count would take on one thread, roughly.
Need forecast_count(const Covering& covering, const Decomposition& tree, bool by_size);

// How many sets the covering has, by size or in all, with no table kept past its use. Nothing if
// the meter stops it: `need` is then corrected by the tables that were made.
std::optional<Polynomial> count_by_dp(const Covering& covering, const Decomposition& tree,
                                      bool by_size, unsigned threads, Meter& meter, Need& need);

}  // namespace bestshot
