#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <memory>
#include <stdexcept>

namespace bestshot {

// Seconds since some fixed moment.
inline double clock_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Unwinds a task once its call must stop.
struct Stopped : std::exception {};

// A request that is valid, but past what an engine can do in bounded time or memory.
struct TooLarge : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// An engine has found that its own result is wrong.
struct Fault : std::logic_error {
  using std::logic_error::logic_error;
};

// The one clock of a call, and all that its workers share with the thread that watches them. That
// thread raises a flag when the time is up or the user interrupts, and check() then throws. So all
// code that answers Ctrl-C keeps the time limit too. A task that holds a valid answer does its work
// inside attempt(), and still has that answer afterwards.
class Monitor {
 public:
  enum class Cause : std::uint8_t { kNone, kTimeLimit, kInterrupt };

  explicit Monitor(double seconds = HUGE_VAL)
      : deadline_(start_ + seconds), exempt_(new Monitor(nullptr)) {
    if (seconds <= 0) stop(Cause::kTimeLimit);
  }

  // Engines call this at least every few milliseconds.
  void check() const {
    if (stopped()) throw Stopped();
  }
  bool stopped() const {
    return __builtin_expect(flagged_.load(std::memory_order_relaxed), 0) != 0 && count_check();
  }
  Cause cause() const { return cause_.load(); }

  // Runs a task, and returns whether it came to its end before the call had to stop.
  template <typename Task>
  bool attempt(Task task) const {
    try {
      check();
      task();
      return true;
    } catch (const Stopped&) {
      return false;
    }
  }

  // The monitor for what no answer can do without: reading the network, the first solution, and
  // mapping the answer back. Only cancel() stops it.
  Monitor& exempt() { return exempt_ ? *exempt_ : *this; }

  double seconds_used() const { return clock_seconds() - start_; }
  double seconds_left() const {
    return cause() == Cause::kNone ? std::max(deadline_ - clock_seconds(), 0.0) : 0;
  }

  // Asks for the answer so far. Only the first cause counts.
  void stop(Cause cause) const {
    Cause none = Cause::kNone;
    cause_.compare_exchange_strong(none, cause);
    flagged_ = true;
  }
  // Stops the exempt work too, because nobody waits for an answer.
  void cancel() {
    stop(Cause::kInterrupt);
    exempt().stop(Cause::kInterrupt);
  }
  // For tests: the time is up after this many more checks.
  void expire_after(std::int64_t checks) {
    checks_left_ = checks;
    flagged_ = true;
  }

  // The share of the job that is done.
  double progress() const { return progress_.load(std::memory_order_relaxed); }
  void set_progress(double share) { progress_.store(share, std::memory_order_relaxed); }
  void advance(double share) {
    double seen = progress();
    while (!progress_.compare_exchange_weak(seen, seen + share, std::memory_order_relaxed)) {
    }
  }

 private:
  explicit Monitor(std::nullptr_t /*no_exempt*/) {}
  bool count_check() const;

  double start_ = clock_seconds(), deadline_ = HUGE_VAL;
  std::unique_ptr<Monitor> exempt_;
  mutable std::atomic<bool> flagged_{false};
  mutable std::atomic<Cause> cause_{Cause::kNone};
  mutable std::atomic<std::int64_t> checks_left_{0};
  alignas(64) std::atomic<double> progress_{0};  // Written often: off the flag's cache line.
};

// Runs `job` on another thread. This one stops the monitor at its deadline, and calls `poll` every
// few hundredths of a second. If that throws, the job is cancelled and joined first.
void supervise(Monitor& monitor, const std::function<void()>& job,
               const std::function<void()>& poll);

// Calls body(task, worker) for each task, with worker < threads. A failure cancels the other
// workers and is rethrown.
void parallel_for(std::size_t tasks, unsigned threads, Monitor& monitor,
                  const std::function<void(std::size_t, unsigned)>& body);

}  // namespace bestshot
