#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "dp/projection.h"
#include "enumerate/engines.h"

namespace bestshot {

struct CountOptions {
  bool by_size = true;
  double bytes = HUGE_VAL;
  Engine engine = Engine::kAutomatic;
  unsigned threads = 1;
};

struct Counts {
  // The sizes that occur, or the one size 0 for a total, and the digits of their counts.
  std::vector<std::int32_t> sizes;
  std::vector<std::string> digits;
  // Otherwise, the limit that is in the way, and what the job would take: 0 if that is not known.
  Meter::Stop refusal = Meter::Stop::kNone;
  Need need;
};

// Counts the equilibria exactly, or says why it cannot within the limits of time and memory.
Counts count_equilibria(const Game& game, const CountOptions& options, Monitor& monitor);

}  // namespace bestshot
