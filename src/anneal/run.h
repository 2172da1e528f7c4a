#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "core/cooling.h"
#include "core/graph.h"
#include "core/random.h"

namespace bestshot {

// What the runs of one call share.
struct Schedule {
  std::vector<Cooling> coolings;  // One per run.
  double all_runs = 1;  // Those of the whole call, some of which other processes may make.
  bool counts_reversals = false;
  std::int64_t steps = 0;
  std::int64_t patience = std::int64_t{1} << 60;  // Stop after this many steps at one cost.
  double goal = -std::numeric_limits<double>::infinity();  // Stop at this cost or below.
  std::int64_t trace_points = 0;
  // Whether each run gets an equal share of the time. Otherwise the runs are made in full, one
  // after another, until the time is up.
  bool shares_time = true;
  std::uint64_t seed = 0;
  // The random stream of each run, if it is not the run's index. Processes that share out the runs
  // of one call set this, and so draw what a single process would.
  std::vector<std::uint64_t> streams;
  unsigned threads = 1;

  Random generator(std::size_t run) const { return {seed, streams.empty() ? run : streams[run]}; }
};

enum class StopReason { kSteps, kPatience, kGoal, kNoFlip, kInterrupt, kTimeLimit };

inline StopReason why_stopped(const Monitor& monitor) {
  return monitor.cause() == Monitor::Cause::kInterrupt ? StopReason::kInterrupt
                                                       : StopReason::kTimeLimit;
}

struct TracePoint {
  std::int64_t step;
  std::uint32_t size;
  double cost, best_cost;
  std::int64_t reversals;
};

// The result of one run. The other fields mean nothing unless it has `begun`.
struct Run {
  bool begun = false;
  Nodes best, final;
  std::uint32_t start_size = 0;
  double start_cost = 0;
  std::int64_t steps = 0, best_step = 0, accepted = 0;
  // The changes of action that were switched back, in all and before the best was seen.
  std::int64_t reversals = 0, best_reversals = 0;
  StopReason stop_reason = StopReason::kSteps;
  std::vector<TracePoint> trace;
  std::vector<Link> learned;
};

}  // namespace bestshot
