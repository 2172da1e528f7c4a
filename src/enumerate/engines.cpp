#include "enumerate/engines.h"

#include <utility>

namespace bestshot {

namespace {

constexpr Node kTiny = 12;             // Not worth a forecast.
constexpr double kForecastDoubt = 30;  // Tables may take this many times less than forecast.

}  // namespace

Engines::Engines(const Game& game, const Covering& covering, const Nodes& names, Engine engine,
                 double quick_search, double most_seconds, unsigned threads, Monitor& monitor) {
  const Node size = game.graph.size();
  const bool tiny = engine == Engine::kAutomatic && size <= kTiny;
  if (engine != Engine::kTables && size <= Search::kMaxNodes && !tiny)
    search_seconds = 1e-9 * search.emplace(game, names).estimate_work(monitor);
  if (engine == Engine::kSearch || search_seconds <= quick_search) return;
  const double worth = std::min(most_seconds, search_seconds / 4);
  tree = decompose(covering, worth / kSecondsPerWork, kForecastDoubt, threads, monitor).tree;
  if (tree) table_seconds = tree->work * kSecondsPerWork;
  if (table_seconds > std::min(kForecastDoubt * most_seconds, search_seconds)) tree.reset();
}

double Engines::most_terms(double most_seconds) const {
  return search_seconds <= most_seconds ? search_seconds / kSecondsPerWork : HUGE_VAL;
}

}  // namespace bestshot
