#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "core/runner.h"

namespace bestshot {

// Tells a run when its share of the time is used. A step can take nanoseconds or milliseconds, so
// the number of steps between two readings of the clock adapts, until they are about a millisecond
// apart.
class Timer {
 public:
  // `seconds` may be infinite.
  explicit Timer(double seconds)
      : end_(clock_seconds() + seconds),
        next_reading_(std::isinf(seconds) ? std::numeric_limits<std::int64_t>::max() : 1) {}

  // The step at which has_expired() must be asked again.
  std::int64_t next_reading() const { return next_reading_; }

  bool has_expired(std::int64_t step) {
    constexpr double kInterval = 1e-3;
    constexpr std::int64_t kLongestStride = 4096;
    if (step < next_reading_) return false;
    const double now = clock_seconds();
    stride_ =
        now - last_reading_ < kInterval ? std::min(2 * stride_, kLongestStride) : (stride_ + 1) / 2;
    last_reading_ = now;
    next_reading_ = step + stride_;
    return now >= end_;
  }

 private:
  double end_, last_reading_ = 0;
  std::int64_t next_reading_, stride_ = 1;
};

}  // namespace bestshot
