#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "anneal/acceptance.h"
#include "anneal/run.h"
#include "anneal/timer.h"
#include "core/costs.h"
#include "core/random.h"
#include "core/runner.h"

namespace bestshot {

// A walker that can pass over steps that are certain to be rejected sets this, and has:
//   bool skip(int64_t& step, int64_t until, Acceptance&, Random&)
// That moves `step` on to the next one that may be kept and draws its slack, or else to `until`.
template <typename Walker>
inline constexpr bool kSkips = false;

// A walker that takes ordinary steps in a faster loop of its own sets this, and has:
//   bool glide(int64_t& step, int64_t until, Tally&, Acceptance&, Random&)
// That is like skip(), but it may keep steps that do not beat the best cost, and tallies them.
template <typename Walker>
inline constexpr bool kGlides = false;

struct Tally {
  std::int64_t accepted = 0;
  std::int64_t last_change = 0;  // The last step that changed the cost.
};

// One run of the mechanism: the clock, the stopping rules, the best state and the trace. The moves
// are a Walker's, which has:
//   bool step(Acceptance&, Random&)   F, B and the verdict; true if the outcome was kept
//   bool can_flip()                   whether there is a node to flip
//   double cost(), uint32_t size()    of the current equilibrium
//   void keep_best()                  remembers the current equilibrium
//   int64_t reversals()               the changes of action switched back, if it counts them
//   Nodes best(), Nodes current()     sorted contributors
template <typename Walker>
class Mechanism {
 public:
  Mechanism(Walker& walker, const Schedule& schedule, double tie, double seconds, Monitor& monitor)
      : walker_(walker), schedule_(schedule), monitor_(monitor), tie_(tie), timer_(seconds) {}

  Run run(const Cooling& cooling, Random random) {
    run_.start_size = walker_.size();
    run_.start_cost = cost_ = best_cost_ = walker_.cost();
    walker_.keep_best();
    Acceptance acceptance(cooling, tie_);
    std::int64_t block_end = 0;
    std::int64_t checkpoint = 0;
    while (!finished()) {
      if (run_.steps == checkpoint) checkpoint = record();
      // Blocks depend on the step alone, so a trace or a time limit does not change the path.
      if (run_.steps == block_end) {
        block_end = std::min(block_end + 1 + std::min(run_.steps / 8, kLongestBlock),
                             cooling.rises_until(run_.steps + 1));
        acceptance.enter(run_.steps + 1, block_end);
        report(run_.steps);
      }
      walk(std::min({block_end, checkpoint, tally_.last_change + schedule_.patience,
                     timer_.next_reading()}),
           acceptance, random);
    }
    record();
    report(schedule_.steps);
    run_.accepted = tally_.accepted;
    run_.reversals = walker_.reversals();
    run_.best = walker_.best();
    run_.final = walker_.current();
    return std::move(run_);
  }

 private:
  static constexpr std::int64_t kLongestBlock = 1 << 16;

  // The hot loop. It works on copies, which the compiler can keep in registers.
  void walk(std::int64_t until, Acceptance acceptance, Random& shared_random) {
    Random random = shared_random;
    std::int64_t step = run_.steps;
    while (step < until && !monitor_.stopped()) {
      if constexpr (kGlides<Walker>) {
        const bool paused = walker_.glide(step, until, tally_, acceptance, random);
        cost_ = walker_.cost();
        if (!paused) break;
      } else if constexpr (kSkips<Walker>) {
        if (!walker_.skip(step, until, acceptance, random)) break;
      } else {
        acceptance.draw(++step, random);
      }
      if (!walker_.step(acceptance, random)) continue;
      ++tally_.accepted;
      const double cost = walker_.cost();
      tally_.last_change = std::fabs(cost - cost_) > noise() ? step : tally_.last_change;
      cost_ = cost;
      if (cost < best_cost_ - noise()) {
        best_cost_ = cost;
        run_.best_step = step;
        run_.best_reversals = walker_.reversals();
        walker_.keep_best();
        if (reached_goal()) break;
      }
      if (!walker_.can_flip()) break;
    }
    run_.steps = step;
    shared_random = random;
  }

  // A tie between node costs, and the last digits of their total.
  double noise() const { return tie_ + 1e-15 * cost_; }
  bool reached_goal() const { return best_cost_ <= schedule_.goal + noise(); }

  bool finished() {
    if (reached_goal()) {
      run_.stop_reason = StopReason::kGoal;
    } else if (!walker_.can_flip()) {
      run_.stop_reason = StopReason::kNoFlip;
    } else if (run_.steps - tally_.last_change >= schedule_.patience) {
      run_.stop_reason = StopReason::kPatience;
    } else if (run_.steps < schedule_.steps) {
      if (!monitor_.stopped() && !timer_.has_expired(run_.steps)) return false;
      run_.stop_reason = why_stopped(monitor_);
    }
    return true;
  }

  // Adds a point to the trace and returns the step of the next. Points are evenly spaced in log t,
  // the scale on which the mechanism cools.
  std::int64_t record() {
    if (schedule_.trace_points == 0) return schedule_.steps;
    run_.trace.push_back({run_.steps, walker_.size(), cost_, best_cost_, walker_.reversals()});
    const std::int64_t left = schedule_.trace_points - static_cast<std::int64_t>(run_.trace.size());
    if (left <= 1) return schedule_.steps;
    if (schedule_.steps - run_.steps <= left) return run_.steps + 1;
    const auto now = static_cast<double>(run_.steps);
    const double span = static_cast<double>(schedule_.steps) / std::max(now, 1.0);
    const double next = now * std::pow(span, 1 / static_cast<double>(left));
    return std::clamp(static_cast<std::int64_t>(next), run_.steps + 1, schedule_.steps);
  }

  void report(std::int64_t step) {
    if (step - reported_ < kLongestBlock && step < schedule_.steps) return;
    const auto steps = static_cast<double>(std::max<std::int64_t>(schedule_.steps, 1));
    const auto runs = static_cast<double>(schedule_.coolings.size());
    monitor_.advance(static_cast<double>(step - reported_) / (steps * runs));
    reported_ = step;
  }

  Walker& walker_;
  const Schedule& schedule_;
  Monitor& monitor_;
  double tie_;
  Timer timer_;
  double cost_ = 0, best_cost_ = 0;
  Tally tally_;
  std::int64_t reported_ = 0;
  Run run_;
};

// A walker that infers links sets this, and has links().
template <typename Walker>
inline constexpr bool kLearns = false;

// Carries out every run of a schedule. `make_walker` takes the run's generator. If the monitor
// stops, the runs that had begun are left as far as they got, and no further one begins.
//
// The threads take the runs in rounds, and each round gets an equal share of the time that is left.
template <typename MakeWalker>
void run_all(const Schedule& schedule, double tie, std::vector<Run>& runs, Monitor& monitor,
             MakeWalker make_walker) {
  runs.resize(schedule.coolings.size());
  const std::size_t rounds = (runs.size() + schedule.threads - 1) / schedule.threads;
  parallel_for(runs.size(), schedule.threads, monitor, [&](std::size_t index, unsigned /*worker*/) {
    Random random = schedule.generator(index);
    auto walker = make_walker(random);
    const std::size_t shares = schedule.shares_time ? rounds - index / schedule.threads : 1;
    const double seconds =
        shares > 1 ? monitor.seconds_left() / static_cast<double>(shares) : HUGE_VAL;
    Run& run = runs[index];
    run = Mechanism(walker, schedule, tie, seconds, monitor).run(schedule.coolings[index], random);
    // A run that was stopped before its first step has only a random start, and is no run.
    run.begun = run.steps > 0 || run.stop_reason < StopReason::kInterrupt;
    if constexpr (kLearns<decltype(walker)>) run.learned = walker.links();
  });
}

}  // namespace bestshot
