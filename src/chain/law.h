#pragma once

#include <cstdint>
#include <vector>

#include "core/cooling.h"
#include "core/levels.h"
#include "core/runner.h"
#include "core/sparse_rows.h"

namespace bestshot {

struct LawPoint {
  double p_optimal, p_visited, mean_cost;
};

// The mechanism's exact law after each of the sorted `steps`, for each cooling in turn.
std::vector<LawPoint> chain_law(const SparseRows& moves, const Levels& levels,
                                const std::vector<double>& start,
                                const std::vector<Cooling>& coolings,
                                const std::vector<std::int64_t>& steps, unsigned threads,
                                Monitor& monitor);

}  // namespace bestshot
