#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdint>

#include "core/runner.h"

namespace bestshot {

// A shorter task is not worth starting.
constexpr double kLeastSeconds = 1e-3;

// How long a task may take. Work is counted in links read, a nanosecond or two each. A task that is
// paced by work does the same on every machine, unless the deadline or the user cuts it short.
class Budget {
 public:
  static constexpr double kWorkPerSecond = 4e8;
  enum class Pace { kClock, kWork };

  Budget(double seconds, Pace pace, double deadline, Monitor& monitor)
      : seconds_(seconds), pace_(pace), deadline_(deadline), monitor_(monitor) {}

  Monitor& monitor() const { return monitor_; }
  bool by_clock() const { return pace_ == Pace::kClock; }
  double seconds_used() const { return used_; }
  double seconds_left() const { return spent_ ? 0 : seconds_ - used_; }
  double share_used() const { return spent_ ? 1 : used_ / seconds_; }
  bool spent() const { return spent_; }

  // Returns false once the budget is spent.
  bool spend(std::uint64_t work) {
    work_ += work;
    if (work_ >= next_look_) look();
    return !spent_;
  }
  // For work that was not counted as it went, such as that of a part.
  bool spend_seconds(double seconds) {
    work_ += static_cast<std::uint64_t>(seconds * kWorkPerSecond);
    look();
    return !spent_;
  }

  // A budget for part of this task. It is also spent once `stop` is set.
  Budget part(double seconds, const std::atomic<bool>* stop = nullptr) const {
    Budget part(std::min(seconds, seconds_left()), pace_, deadline_, monitor_);
    part.stop_ = stop != nullptr ? stop : stop_;
    return part;
  }

  // A budget for a task that cannot be paused. It may outlast this one, but not the deadline.
  Budget overtime(double seconds) const {
    Budget task(seconds, pace_, deadline_, monitor_);
    task.stop_ = stop_;
    return task;
  }
  // When the clock ends this budget, at the latest.
  double deadline() const {
    return by_clock() ? std::min(deadline_, start_ + seconds_) : deadline_;
  }
  // Leaves the rest unused.
  void give_up() {
    look();
    seconds_ = used_;
    spent_ = true;
  }

 private:
  void look() {
    constexpr std::uint64_t kLookEvery = 20000;
    monitor_.check();
    next_look_ = work_ + kLookEvery;
    const double now = clock_seconds();
    used_ = by_clock() ? now - start_ : static_cast<double>(work_) / kWorkPerSecond;
    spent_ = used_ >= seconds_ || now >= deadline_ || monitor_.wrapping_up() ||
             (stop_ != nullptr && stop_->load(std::memory_order_relaxed));
  }

  double seconds_;
  Pace pace_;
  double deadline_;
  Monitor& monitor_;
  const std::atomic<bool>* stop_ = nullptr;
  double start_ = clock_seconds(), used_ = 0;
  bool spent_ = false;
  std::uint64_t work_ = 0, next_look_ = 0;
};

}  // namespace bestshot
