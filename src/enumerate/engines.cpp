#include "enumerate/engines.h"

#include <utility>

namespace bestshot {

namespace {

constexpr Node kTiny = 12;  // A component this small is not worth forecasting a search for.
constexpr Node kLarge = 500;
constexpr double kLittleWorkPerNode = 100;
constexpr double kForecastDoubt = 30;  // Dynamic programming may beat its forecast by this factor.

}  // namespace

Engines::Engines(const Game& game, const Covering& covering, const Nodes& names, Engine engine,
                 double quick_search, double most_seconds, unsigned threads, Monitor& monitor) {
  const Node size = game.graph.size();
  // Even to forecast a search takes long on a large network, and a narrow one needs none.
  if (engine == Engine::kAutomatic && size > kLarge) {
    const double little = kLittleWorkPerNode * size;
    tree = decompose(covering, little, 1, threads, monitor).tree;
    if (tree && tree->work <= little) {
      dp_seconds = tree->work * kSecondsPerWork;
      return;
    }
    tree.reset();
  }
  const bool tiny = engine == Engine::kAutomatic && size <= kTiny;
  if (engine != Engine::kDp && size <= Search::kMaxNodes && !tiny)
    search_seconds = 1e-9 * search.emplace(game, names).estimate_work({}, monitor);
  if (engine == Engine::kSearch || search_seconds <= quick_search) return;
  const double worth = std::min(most_seconds, search_seconds / 4);
  tree = decompose(covering, worth / kSecondsPerWork, kForecastDoubt, threads, monitor).tree;
  if (tree) dp_seconds = tree->work * kSecondsPerWork;
  if (dp_seconds > std::min(kForecastDoubt * most_seconds, search_seconds)) tree.reset();
}

double Engines::most_terms(double most_seconds) const {
  return search_seconds <= most_seconds ? search_seconds / kSecondsPerWork : HUGE_VAL;
}

}  // namespace bestshot
