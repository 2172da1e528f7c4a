#pragma once

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdint>

#include "core/runner.h"

namespace bestshot {

// A shorter task is not worth starting.
constexpr double kLeastSeconds = 1e-3;

// A task's share of the work and of the memory. Work is counted in links read, a nanosecond or two
// each. A task that is paced by work does the same on every machine, and one that is paced by the
// clock ends together with its fellows. A budget knows no deadline, but it is spent once the
// monitor has stopped.
class Budget {
 public:
  static constexpr double kWorkPerSecond = 4e8;
  enum class Pace { kClock, kWork };

  Budget(double seconds, Pace pace, Monitor& monitor)
      : seconds_(seconds), pace_(pace), monitor_(monitor) {}

  Monitor& monitor() const { return monitor_; }
  bool by_clock() const { return pace_ == Pace::kClock; }
  double seconds_used() const { return used_; }
  double seconds_left() const { return spent_ ? 0 : seconds_ - used_; }
  double share_used() const { return spent_ ? 1 : used_ / seconds_; }
  bool spent() const { return spent_; }

  // The share of the call's memory for tables that this task may use.
  double memory_share() const { return memory_share_; }
  void share_memory(std::size_t tasks) { memory_share_ /= static_cast<double>(tasks); }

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
    Budget part = overtime(std::min(seconds, seconds_left()));
    if (stop != nullptr) part.stop_ = stop;
    return part;
  }

  // A budget for a task that cannot be paused, and so may outlast this one.
  Budget overtime(double seconds) const {
    Budget task(seconds, pace_, monitor_);
    task.stop_ = stop_;
    task.memory_share_ = memory_share_;
    return task;
  }

  // Whether this budget's seconds have passed on the clock. Any thread may ask.
  bool is_overdue() const { return by_clock() && clock_seconds() - start_ >= seconds_; }

  // Leaves the rest unused.
  void give_up() {
    look();
    seconds_ = used_;
    spent_ = true;
  }

 private:
  void look() {
    constexpr std::uint64_t kLookEvery = 20000;
    next_look_ = work_ + kLookEvery;
    used_ = by_clock() ? clock_seconds() - start_ : static_cast<double>(work_) / kWorkPerSecond;
    spent_ = used_ >= seconds_ || monitor_.stopped() ||
             (stop_ != nullptr && stop_->load(std::memory_order_relaxed));
  }

  double seconds_;
  Pace pace_;
  Monitor& monitor_;
  const std::atomic<bool>* stop_ = nullptr;
  double start_ = clock_seconds(), used_ = 0, memory_share_ = 1;
  bool spent_ = false;
  std::uint64_t work_ = 0, next_look_ = 0;
};

}  // namespace bestshot
