#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <stdexcept>

namespace bestshot {

// Seconds since some fixed moment.
inline double clock_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Unwinds a worker whose job was cancelled.
struct Cancelled : std::exception {};

// A request that is valid, but past what an engine can do in bounded time or memory.
struct TooLarge : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// All that workers share with the thread that watches them.
class Monitor {
 public:
  // Engines call this at least every few milliseconds.
  void check() const {
    if (cancelled()) throw Cancelled();
  }
  bool cancelled() const {
    return __builtin_expect(cancelled_.load(std::memory_order_relaxed), 0) != 0;
  }
  void cancel() { cancelled_.store(true, std::memory_order_relaxed); }

  // A request to end early with the result so far, for engines that have one.
  bool wrapping_up() const { return wrapping_up_.load(std::memory_order_relaxed); }
  void wrap_up() { wrapping_up_.store(true, std::memory_order_relaxed); }

  // The share of the job that is done.
  double progress() const { return progress_.load(std::memory_order_relaxed); }
  void set_progress(double share) { progress_.store(share, std::memory_order_relaxed); }
  void advance(double share) {
    double seen = progress();
    while (!progress_.compare_exchange_weak(seen, seen + share, std::memory_order_relaxed)) {
    }
  }

 private:
  std::atomic<bool> cancelled_{false};
  std::atomic<bool> wrapping_up_{false};
  alignas(64) std::atomic<double> progress_{0};  // Written often: off the flags' cache line.
};

// Runs `job` on another thread and calls `poll` on this one every few hundredths of a second.
// If either throws, the job is cancelled and joined before the exception travels on.
void supervise(Monitor& monitor, const std::function<void()>& job,
               const std::function<void()>& poll);

// Calls body(task, worker) for each task, with worker < threads. The first exception cancels the
// other workers and is rethrown.
void parallel_for(std::size_t tasks, unsigned threads, Monitor& monitor,
                  const std::function<void(std::size_t, unsigned)>& body);

}  // namespace bestshot
