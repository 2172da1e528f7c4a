#include "core/runner.h"

#include <algorithm>
#include <chrono>
#include <future>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace bestshot {

bool Monitor::count_check() const {
  if (cause() == Cause::kNone && --checks_left_ < 0) stop(Cause::kTimeLimit);
  return cause() != Cause::kNone;
}

void supervise(Monitor& monitor, const std::function<void()>& job,
               const std::function<void()>& poll) {
  constexpr double kPollSeconds = 0.04;
  std::future<void> outcome = std::async(std::launch::async, job);
  try {
    while (true) {
      const double left = monitor.seconds_left();
      if (left == 0) monitor.stop(Monitor::Cause::kTimeLimit);
      const std::chrono::duration<double> wait(left > 0 ? std::min(left, kPollSeconds)
                                                        : kPollSeconds);
      if (outcome.wait_for(wait) == std::future_status::ready) break;
      if (wait.count() == kPollSeconds) poll();
    }
  } catch (...) {
    monitor.cancel();
    outcome.wait();
    throw;
  }
  outcome.get();
}

void parallel_for(std::size_t tasks, unsigned threads, Monitor& monitor,
                  const std::function<void(std::size_t, unsigned)>& body) {
  std::atomic<std::size_t> next{0};
  std::atomic<bool> stopped{false};
  std::exception_ptr failure;
  std::mutex failure_lock;
  const auto work = [&](unsigned worker) {
    try {
      for (std::size_t task = next++; task < tasks; task = next++) {
        monitor.check();
        body(task, worker);
      }
    } catch (const Stopped&) {
      stopped = true;
    } catch (...) {
      const std::lock_guard<std::mutex> guard(failure_lock);
      if (!failure) failure = std::current_exception();
      monitor.cancel();
    }
  };

  std::vector<std::thread> helpers;
  helpers.reserve(threads);
  try {
    for (unsigned worker = 1; worker < std::min<std::size_t>(threads, tasks); ++worker) {
      helpers.emplace_back(work, worker);
    }
  } catch (const std::system_error&) {
    // The system grants no more threads: those that started share the tasks.
  }
  work(0);
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
  if (stopped) throw Stopped();
}

}  // namespace bestshot
