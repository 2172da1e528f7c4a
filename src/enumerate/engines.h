#pragma once

#include <cmath>
#include <optional>

#include "core/game.h"
#include "dp/decompose.h"
#include "enumerate/search.h"

namespace bestshot {

// Tests force each engine in turn; users always get the automatic choice.
enum class Engine { kAutomatic, kSearch, kTables };

// The two ways to take a connected game, each with its forecast in seconds on one thread.
struct Engines {
  // Tables are not considered if the search takes at most `quick_search`, nor planned for longer
  // than a job of `most_seconds` deserves.
  Engines(const Game& game, const Covering& covering, const Nodes& names, Engine engine,
          double quick_search, double most_seconds, unsigned threads, Monitor& monitor);

  // The forecast of tables is rough, so they are tried where they might win, and stopped after this
  // many terms if the search can take over within `most_seconds`.
  double most_terms(double most_seconds) const;

  std::optional<Search> search;
  std::optional<Decomposition> tree;
  double search_seconds = HUGE_VAL, table_seconds = HUGE_VAL;
};

}  // namespace bestshot
