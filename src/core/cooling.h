#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "core/span.h"

namespace bestshot {

// The inverse temperature beta of each step, at which a rise of d is kept with probability
// exp(-beta * d).
class Cooling {
 public:
  // The paper's schedule: beta = epsilon * log(step).
  explicit Cooling(double epsilon) : epsilon_(epsilon) {}
  // Equal stages: step t has stages[ceiling(k * t / steps)], counted from 1. They must outlive it.
  Cooling(Span<double> stages, std::int64_t steps) : stages_(stages), steps_(steps) {}

  double beta(std::int64_t step) const {
    if (stages_.size() > 0) return stages_[static_cast<std::size_t>(stage_of(step) - 1)];
    return step <= 1 ? 0 : epsilon_ * std::log(static_cast<double>(step));
  }

  // From `step` up to this one, beta never falls.
  std::int64_t rises_until(std::int64_t step) const {
    return stages_.size() > 1 ? end_of(stage_of(step)) : std::numeric_limits<std::int64_t>::max();
  }

 private:
  std::int64_t count() const { return static_cast<std::int64_t>(stages_.size()); }
  // The last step of a stage. The product of a stage and the steps could overflow.
  std::int64_t end_of(std::int64_t stage) const {
    return stage * (steps_ / count()) + stage * (steps_ % count()) / count();
  }
  std::int64_t stage_of(std::int64_t step) const {
    const double share = static_cast<double>(step) / static_cast<double>(std::max(steps_, step));
    auto stage = std::max<std::int64_t>(std::llround(share * static_cast<double>(count())) - 1, 1);
    while (stage < count() && end_of(stage) < step) ++stage;
    return stage;
  }

  double epsilon_ = 0;
  Span<double> stages_{nullptr, 0};
  std::int64_t steps_ = 0;
};

}  // namespace bestshot
