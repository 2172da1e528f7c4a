#pragma once

#include <cstdint>
#include <vector>

#include "core/costs.h"

namespace bestshot {

// What the runs of one call work out about the graph beforehand.
struct Survey {
  // `screens` says whether the runs can use a Screen.
  Survey(const Graph& graph, const Costs& costs, bool screens, unsigned threads, Monitor& monitor);

  Nodes linked;                        // The nodes that have a link.
  Flags cycle_free;                    // Empty unless a Screen would pay.
  std::vector<std::uint32_t> overlap;  // See overlap_bounds().
  Flags leaves;                        // How many neighbours have no other link, up to 255.
};

}  // namespace bestshot
