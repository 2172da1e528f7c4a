#pragma once

#include "dp/projection.h"
#include "enumerate/diagram.h"

namespace bestshot {

// Runs the dynamic programming and appends every term to the diagram, as layers whose last state
// holds the covering's sets, with node k called names[k]. Returns false, and leaves the diagram as
// it was, if the meter stops it.
bool transcribe_dp(const Covering& covering, const Decomposition& tree, const Nodes& names,
                   Diagram& diagram, unsigned threads, Meter& meter);

}  // namespace bestshot
