#pragma once

#include <optional>
#include <vector>

#include "enumerate/diagram.h"

namespace bestshot {

// Finds the least and the greatest size of the sets of each state.
std::vector<SizeRange> state_sizes(const Diagram& diagram, const Monitor& monitor);

// The sizes for which a tally has to keep a count, in each state.
struct KeptSizes {
  // With a range, sets are counted by size, and a state keeps the sizes from which the root can
  // still end up in that range. With none, every set counts as size 0. Either way, a state that
  // leads to no equilibrium keeps nothing.
  KeptSizes(const Diagram& diagram, std::optional<SizeRange> range, const Monitor& monitor);

  std::int32_t shift(Term term) const { return by_size && term.adds() ? 1 : 0; }

  bool by_size;
  std::vector<SizeRange> of;
};

// What a tally will cost.
struct TallyForecast {
  double bits;         // Of the number of sets of the largest factor.
  double nanoseconds;  // Roughly, on one thread.
  double total_bytes;
};

// Assumes numbers long enough to be exact, unless `one_word` is set.
TallyForecast forecast_tally(const Diagram& diagram, const KeptSizes& kept, bool one_word,
                             const Monitor& monitor);

}  // namespace bestshot
