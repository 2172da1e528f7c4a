#pragma once

#include <vector>

#include "core/levels.h"
#include "core/runner.h"
#include "core/sparse_rows.h"

namespace bestshot {

// How a chain behaves at one fixed temperature. A value that cannot be had to six digits is NaN.
struct Speed {
  double p_optimal;         // The stationary share of time on optima.
  double steps_to_optimum;  // The mean number of steps to first stand on one, from a uniform start.
  double relaxation_time;   // See relaxation_time().
};

// The speed at each inverse temperature in `beta`. `moves` is the proposal matrix.
std::vector<Speed> chain_speed(const SparseRows& moves, const Levels& levels,
                               const std::vector<double>& beta, unsigned threads, Monitor& monitor);

}  // namespace bestshot
