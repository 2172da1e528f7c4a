#include "solve/search/portfolio.h"

#include <utility>

#include "core/overlap.h"
#include "solve/search/annealing.h"
#include "solve/search/crossover.h"
#include "solve/search/kicks.h"
#include "solve/search/tabu.h"
#include "solve/search/windows.h"

namespace bestshot {

namespace {

// Above this size cooling is still far from done when the time is up, so it gets all of it.
constexpr Node kVastNodes = 200000;

}  // namespace

Portfolio::Portfolio(Problem problem, unsigned threads, Monitor& monitor)
    : problem_(std::move(problem)) {
  const Graph& graph = problem_.graph;
  for (const std::uint32_t overlap : overlap_bounds(graph, threads, monitor))
    tree_like_.push_back(overlap <= 1 ? 1 : 0);
  coldest_ = coldest_for(problem_);

  std::size_t most_degree = 0;
  for (Node node = 0; node < graph.size(); ++node)
    most_degree = std::max<std::size_t>(most_degree, graph.degree(node));
  const double mean_degree = 2 * static_cast<double>(graph.links()) / graph.size();
  const double hubness = static_cast<double>(most_degree) / std::max(mean_degree, 1.0);
  // In a dense graph every window is the whole.
  const bool sparse = 25 * mean_degree < graph.size();
  const bool weighs = suits_tabu_search(problem_);
  standing_[kCooling] = 1;
  // Hubs need more heat to move, and on a vast network nothing else will move them.
  melting_ = graph.size() > kVastNodes && hubness > 10 ? 0.5 : 0.14;
  if (graph.size() > kVastNodes) return;
  if (hubness > 3 || problem_.typical_price() > 1)
    standing_[kKicks] = std::clamp(std::sqrt(hubness) / 3, 1.0, 5.0);
  if (weighs) standing_[kSteadyWeights] = 1;
  if (weighs && (sparse || hubness > 3)) standing_[kBoldWeights] = hubness > 3 ? 2 : 1;
  if (sparse) standing_[kRepair] = 1;
  credit_[kCooling] = 5;  // It gets furthest from a poor start.
}

Portfolio::Method Portfolio::next_method() {
  std::size_t next = kCooling;
  double total = 0;
  for (std::size_t method = 0; method < kMethods; ++method) {
    if (standing_[method] == 0) continue;
    turns_owed_[method] += standing_[method] + credit_[method];
    total += standing_[method] + credit_[method];
    if (turns_owed_[method] > turns_owed_[next]) next = method;
  }
  turns_owed_[next] -= total;
  return static_cast<Method>(next);
}

void Portfolio::reward(Method method) {
  for (double& credit : credit_) credit *= 0.6;
  credit_[method] += 4;
}

Flags Portfolio::search(Method method, const Flags& best, Random& random, Budget& budget) const {
  if (method == kSteadyWeights || method == kBoldWeights) {
    const Exchange exchange = method == kBoldWeights ? Exchange::kTwoForOne : Exchange::kOneForOne;
    return tabu_search(problem_, best, exchange, random, budget);
  }
  if (method == kRepair) return search_windows(problem_, best, random, budget);
  if (method == kCooling) return cool_for(1, best, melting_, random, budget);
  Flags found = best;
  while (budget.spend(problem_.size())) {
    Budget part = budget.part((0.05 + 1e-4 * problem_.size()) * (1 + random.unit()));
    cross_over(problem_, found, kick(found, random, part), budget.monitor());
    budget.spend_seconds(part.seconds_used());
  }
  return found;
}

// A fresh start lets the hubs fall differently, and crossing over keeps what was better before.
Flags Portfolio::kick(const Flags& best, Random& random, Budget& budget) const {
  const Flags start =
      random.below(3) == 0
          ? best
          : cool_for(0.1, random_solution(problem_, random, budget.monitor()), 0.2, random, budget);
  Budget part = budget.part(0.75 * budget.seconds_left());
  Flags kicked = kick_hubs(problem_, tree_like_, start, random, part);
  budget.spend_seconds(part.seconds_used());
  cross_over(problem_, kicked, cool_for(1, kicked, 0.15, random, budget), budget.monitor());
  return kicked;
}

// Takes a share of what is left of the budget. No one temperature suits all networks, so the first
// is drawn from a range above `warmth`.
Flags Portfolio::cool_for(double share, const Flags& start, double warmth, Random& random,
                          Budget& budget) const {
  const double spread = problem_.size() > kVastNodes ? 1.2 : 2;
  const double first = warmth * std::pow(spread, random.unit());
  Budget part = budget.part(share * budget.seconds_left());
  Flags cooled = anneal_solution(problem_, tree_like_, start, {first, coldest_}, random, part);
  budget.spend_seconds(part.seconds_used());
  return cooled;
}

}  // namespace bestshot
