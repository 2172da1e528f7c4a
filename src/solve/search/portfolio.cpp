#include "solve/search/portfolio.h"

#include <utility>

#include "core/overlap.h"
#include "solve/search/annealing.h"
#include "solve/search/construct.h"
#include "solve/search/crossover.h"
#include "solve/search/kicks.h"
#include "solve/search/tabu.h"
#include "solve/search/weighting.h"
#include "solve/search/windows.h"
#include "solve/tuning.h"

namespace bestshot {

using namespace tuning;

Portfolio::Portfolio(const Problem& problem, const Toolkit& toolkit, unsigned threads,
                     Monitor& monitor)
    : problem_(problem) {
  choose_methods(threads, monitor);
  constexpr std::array<const char*, kMethods> kNames{"annealing", "kicks", "tabu",     "tabu",
                                                     "windows",   "swaps", "weighting"};
  for (std::size_t method = 0; method < kMethods; ++method) {
    if (!toolkit.has(kNames[method])) prior_[method] = 0;
  }
}

double Portfolio::longest_turn() const {
  const double nodes = problem_.size();
  const double pairs = prior_[kWindows] <= prior_[kAnnealing] ? nodes * nodes : 0;
  return kLongestTurn + kTurnPerNode * nodes + kTurnPerPair * pairs;
}

void Portfolio::choose_methods(unsigned threads, Monitor& monitor) {
  const Graph& graph = problem_.graph;
  if (!problem_.independent) {
    prior_[kWeighting] = 1;
    prior_[kWindows] = 1;
    return;
  }
  for (const std::uint32_t overlap : overlap_bounds(graph, {}, threads, monitor))
    tree_like_.push_back(overlap <= 1 ? 1 : 0);
  last_temperature_ = coldest_for(problem_);

  const double mean_degree = 2 * static_cast<double>(graph.links()) / graph.size();
  const double hubness = problem_.hubness();
  // In a dense graph every window is the whole.
  const bool sparse = kSparseRatio * mean_degree < graph.size();
  const auto trees = static_cast<double>(std::count(tree_like_.begin(), tree_like_.end(), 1));
  const bool clustered =
      sparse && mean_degree > kClusteredDegree && trees < kClusteredTreeShare * graph.size();
  const bool weighs = suits_tabu_search(problem_);
  prior_[kAnnealing] = 1;
  // Hubs need more heat to move, and on a vast network nothing else will move them.
  first_temperature_ =
      graph.size() > kVastNodes && hubness > kStrongHubs ? kHubTemperature : kFirstTemperature;
  if (clustered && hubness < kStrongHubs) prior_[kWindows] = weighs ? 2 : kClusteredWindows;
  if (graph.size() > kVastNodes) return;
  if (hubness > kSomeHubs || problem_.typical_price() > 1)
    prior_[kIteratedLocalSearch] = std::clamp(std::sqrt(hubness) / 3, 1.0, 5.0);

  if (weighs) prior_[kTabuOneForOne] = 1;
  if (weighs) prior_[kTabuTwoForOne] = hubness > kSomeHubs ? 2 : 1;
  dense_ = weighs && !sparse && hubness <= kSomeHubs;
  if (dense_) {
    prior_[kAnnealing] = kDenseAnnealing;
    prior_[kTabuOneForOne] = 2;
    if (!suits_swap_search(problem_)) return;
    prior_[kSwaps] = kDenseSwaps;
    if (lacks_structure(graph)) swaps_ = Swaps::kOfWeak;
    return;
  }
  if (sparse) prior_[kWindows] = std::max(prior_[kWindows], 1.0);
  if (prior_[kWindows] < kClusteredWindows)
    credit_[kAnnealing] = kReward + 1;  // It gets furthest from a poor start.
}

Portfolio::Method Portfolio::next_method() {
  std::size_t next = kAnnealing;
  double total = 0;
  for (std::size_t method = 0; method < kMethods; ++method) {
    if (prior_[method] == 0) continue;
    turns_owed_[method] += prior_[method] + credit_[method];
    total += prior_[method] + credit_[method];
    if (prior_[next] == 0 || turns_owed_[method] > turns_owed_[next]) next = method;
  }
  turns_owed_[next] -= total;
  return static_cast<Method>(next);
}

void Portfolio::reward(Method method) {
  for (double& credit : credit_) credit *= kCreditDecay;
  credit_[method] += kReward;
}

Flags Portfolio::search(Method method, const Flags& best, Random& random, Budget& budget) const {
  if (method == kTabuOneForOne) return tabu_search(problem_, best, {1, false}, random, budget);
  if (method == kTabuTwoForOne) return tabu_search(problem_, best, {2, !dense_}, random, budget);
  if (method == kWeighting) return weighting_search(problem_, best, random, budget);
  if (method == kWindows) return search_windows(problem_, best, random, budget);
  if (method == kSwaps) return swap_search(problem_, best, swaps_, random, budget);
  if (method == kAnnealing) return anneal_for(1, best, first_temperature_, random, budget);
  Flags found = best;
  while (budget.spend(problem_.size())) {
    Budget part = budget.part((kRestartSeconds + kRestartSecondsPerNode * problem_.size()) *
                              (1 + random.unit()));
    cross_over(problem_, found, perturb(found, random, part), budget.monitor());
    budget.spend_seconds(part.seconds_used());
  }
  return found;
}

// A fresh start lets the hubs fall differently, and crossing over keeps what was better before.
Flags Portfolio::perturb(const Flags& best, Random& random, Budget& budget) const {
  const Flags start = random.below(3) == 0
                          ? best
                          : anneal_for(0.1, random_solution(problem_, random, budget.monitor()),
                                       kRestartTemperature, random, budget);
  Budget part = budget.part(0.75 * budget.seconds_left());
  Flags kicked = kick_hubs(problem_, tree_like_, start, random, part);
  budget.spend_seconds(part.seconds_used());
  cross_over(problem_, kicked, anneal_for(1, kicked, kFirstTemperature, random, budget),
             budget.monitor());
  return kicked;
}

// Takes a share of what is left of the budget. No one temperature suits all networks, so the first
// is drawn from a range above `temperature`.
Flags Portfolio::anneal_for(double share, const Flags& start, double temperature, Random& random,
                            Budget& budget) const {
  const double spread = problem_.size() > kVastNodes ? 1.2 : 2;
  const double first = temperature * std::pow(spread, random.unit());
  Budget part = budget.part(share * budget.seconds_left());
  Flags cooled =
      anneal_solution(problem_, tree_like_, start, {first, last_temperature_}, random, part);
  budget.spend_seconds(part.seconds_used());
  return cooled;
}

}  // namespace bestshot
