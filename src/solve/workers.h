#pragma once

#include <numeric>
#include <vector>

#include "solve/budget.h"

namespace bestshot {

// Who shares a piece of work. The work is divided as if among `count` workers, and `threads` carry
// it out. The two differ only where the result must not depend on the number of threads.
struct Workers {
  // Calls task(index, budget) for each index. Tasks cannot be paused, so they may overrun `budget`,
  // which is charged as if the workers had shared them evenly.
  template <typename Task>
  void share_out(std::size_t tasks, Budget& budget, Task task) const {
    std::vector<double> seconds(tasks, 0);
    parallel_for(tasks, std::min(count, threads), budget.monitor(),
                 [&](std::size_t index, unsigned /*worker*/) {
                   Budget own = budget.overtime(HUGE_VAL);
                   own.share_memory(std::min<std::size_t>(count, tasks));
                   task(index, own);
                   own.spend_seconds(0);
                   seconds[index] = own.seconds_used();
                 });
    budget.spend_seconds(std::accumulate(seconds.begin(), seconds.end(), 0.0) / count);
  }

  unsigned count = 1, threads = 1;
};

}  // namespace bestshot
