#pragma once

#include "core/graph.h"

namespace bestshot {

// Flags nodes that are certainly on no cycle of length 5 or less. It may miss some, and it flags
// none if the search would take long.
Flags cycle_free(const Graph& graph, const Monitor& monitor);

}  // namespace bestshot
