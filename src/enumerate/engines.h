#pragma once

#include <cmath>
#include <optional>

#include "core/game.h"
#include "dp/decompose.h"
#include "enumerate/search.h"

namespace bestshot {

// Tests force each engine in turn; users always get the automatic choice.
enum class Engine { kAutomatic, kSearch, kDp };

// The two ways to handle a connected game, a search and dynamic programming, each with its forecast
// in seconds on one thread.
struct Engines {
  // No decomposition is sought if the search takes at most `quick_search` seconds. Otherwise the
  // time spent on finding one is a share of `most_seconds` at most.
  Engines(const Game& game, const Covering& covering, const Nodes& names, Engine engine,
          double quick_search, double most_seconds, unsigned threads, Monitor& monitor);

  // The forecast for dynamic programming is rough, so it is tried wherever it might win, and
  // stopped after this many terms if the search can take over within `most_seconds`.
  double most_terms(double most_seconds) const;

  std::optional<Search> search;
  std::optional<Decomposition> tree;
  double search_seconds = HUGE_VAL, dp_seconds = HUGE_VAL;
};

}  // namespace bestshot
