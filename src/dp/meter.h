#pragma once

#include <atomic>
#include <cmath>
#include <cstdint>

#include "core/runner.h"

namespace bestshot {

// Counts the terms and the bytes of the dynamic programming, and says when it must stop. It
// is halted for time only on a forecast: the time limit itself is the monitor's.
class Meter {
 public:
  enum class Stop { kNone, kTerms, kBytes, kTime };
  struct Limits {
    double terms = HUGE_VAL, bytes = HUGE_VAL;
  };

  Meter(Limits limits, Monitor& monitor) : limits_(limits), monitor_(monitor) {}

  Monitor& monitor() const { return monitor_; }
  const Limits& limits() const { return limits_; }
  double terms() const { return static_cast<double>(terms_.load()); }
  double bytes() const { return static_cast<double>(bytes_.load()); }
  Stop stop() const { return stop_.load(std::memory_order_relaxed); }
  bool running() const { return stop() == Stop::kNone; }
  void halt(Stop reason) { stop_ = reason; }

  // Adds work and memory, from any thread. Returns whether to go on.
  bool charge(std::int64_t terms, std::int64_t bytes) {
    monitor_.check();
    if (static_cast<double>(terms_ += terms) > limits_.terms) halt(Stop::kTerms);
    if (static_cast<double>(bytes_ += bytes) > limits_.bytes) halt(Stop::kBytes);
    return running();
  }

 private:
  Limits limits_;
  Monitor& monitor_;
  std::atomic<std::int64_t> terms_{0}, bytes_{0};
  std::atomic<Stop> stop_{Stop::kNone};
};

}  // namespace bestshot
