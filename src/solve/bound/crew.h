#pragma once

#include <numeric>
#include <vector>

#include "solve/budget.h"

namespace bestshot {

// The lanes that work on bounds in a round, and the threads that carry them.
struct Crew {
  // Calls task(index, budget) for each index. Tasks cannot be paused, so they may overrun `budget`,
  // which is charged as if the lanes had shared them evenly.
  template <typename Task>
  void share_out(std::size_t tasks, Budget& budget, Task task) const {
    std::vector<double> seconds(tasks, 0);
    parallel_for(tasks, std::min(lanes, threads), budget.monitor(),
                 [&](std::size_t index, unsigned /*worker*/) {
                   Budget own = budget.overtime(HUGE_VAL);
                   task(index, own);
                   own.spend_seconds(0);
                   seconds[index] = own.seconds_used();
                 });
    budget.spend_seconds(std::accumulate(seconds.begin(), seconds.end(), 0.0) / lanes);
  }

  unsigned lanes = 1, threads = 1;
};

}  // namespace bestshot
