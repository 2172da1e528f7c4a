#include "solve/search/portfolio.h"

#include "core/overlap.h"
#include "solve/search/annealing.h"
#include "solve/search/construct.h"
#include "solve/search/tabu.h"
#include "solve/search/weighting.h"
#include "solve/search/windows.h"

namespace bestshot {

namespace {

// On a larger network, annealing is far from done when the time is up.
constexpr Node kVastNodes = 200000;
// Hubs are measured by the largest degree over the mean.
constexpr double kSomeHubs = 3, kStrongHubs = 10;
// Where annealing starts to cool, in typical prices. It takes heat to move a hub.
constexpr double kMild = 0.14, kHot = 0.5;
// A search that improves the solution gains this much credit, and all older credit decays.
constexpr double kReward = 4, kCreditDecay = 0.6;

}  // namespace

Portfolio::Portfolio(const Problem& problem, const Toolkit& toolkit, unsigned threads,
                     Monitor& monitor)
    : problem_(problem) {
  choose_methods(threads, monitor);
  constexpr std::array<const char*, kMethods> kNames{"annealing", "restarts", "tabu",     "tabu",
                                                     "windows",   "swaps",    "weighting"};
  for (std::size_t method = 0; method < kMethods; ++method) {
    if (toolkit.has(kNames[method])) continue;
    prior_[method] = 0;
    if (opening_ == method) opening_turns_ = 0;
  }
}

double Portfolio::longest_turn() const {
  const double nodes = problem_.size();
  const bool anneals = problem_.independent && prior_[kWindows] <= prior_[kAnnealing];
  return 0.5 + nodes * (2e-5 + (anneals ? 1e-7 * nodes : 0));
}

void Portfolio::choose_methods(unsigned threads, Monitor& monitor) {
  const Graph& graph = problem_.graph;
  const double mean_degree = 2 * static_cast<double>(graph.links()) / graph.size();
  // In a graph that is not sparse, every window would be the whole.
  const bool sparse = 25 * mean_degree < graph.size();
  if (!problem_.independent) {
    opening_ = kWeighting;
    prior_[kWeighting] = 1;
    prior_[kWindows] = !sparse ? 0 : is_large_and_local(graph) ? 8 : 1;
    return;
  }
  for (const std::uint32_t overlap : overlap_bounds(graph, {}, threads, monitor))
    tree_like_.push_back(overlap <= 1 ? 1 : 0);
  const double hubness = problem_.hubness();
  const bool vast = graph.size() > kVastNodes, weighs = !vast && suits_tabu_search(problem_);

  dense_ = weighs && !sparse && hubness <= kSomeHubs;
  if (dense_) {
    opening_turns_ = 0;
    prior_[kAnnealing] = 0.1;
    prior_[kTabuOneForOne] = 2;
    prior_[kTabuTwoForOne] = 1;
    prior_[kSwaps] = suits_swap_search(problem_) ? 20 : 0;
    if (prior_[kSwaps] > 0 && lacks_structure(graph)) swaps_ = Swaps::kOfWeak;
    return;
  }

  prior_[kAnnealing] = 1;
  // Where nearly every node is on a short cycle, as among places on a map, windows do best.
  const auto trees = static_cast<double>(std::count(tree_like_.begin(), tree_like_.end(), 1));
  const bool clustered = mean_degree > 5 && trees < 0.15 * graph.size() && hubness < kStrongHubs;
  // The first solution is greedy, so it holds the hubs, and that is a trap. A restart leaves it.
  const bool hubs = !clustered && hubness > kSomeHubs;
  if (hubs) opening_ = kRestarts;
  if (vast) {
    credit_[kAnnealing] = kReward;
    if (is_large_and_local(graph)) prior_[kWindows] = clustered ? 2 : 1;
    return;
  }
  if (sparse) prior_[kWindows] = !clustered ? 1 : weighs ? 2 : 8;
  // One restart may fall into a trap of its own, so the first few turns, which are short, all try.
  if (hubs) opening_turns_ = 4;
  prior_[kRestarts] = hubs ? 3 : problem_.typical_price() > 1 ? 1 : 0;
  if (weighs) prior_[kTabuOneForOne] = 1;
  if (weighs) prior_[kTabuTwoForOne] = hubness > kSomeHubs ? 2 : 1;
}

Portfolio::Method Portfolio::next_method() {
  if (opening_turns_ > 0) {
    --opening_turns_;
    return opening_;
  }
  std::size_t next = kMethods;
  double total = 0;
  for (std::size_t method = 0; method < kMethods; ++method) {
    if (prior_[method] == 0) continue;
    turns_owed_[method] += prior_[method] + credit_[method];
    total += prior_[method] + credit_[method];
    if (next == kMethods || turns_owed_[method] > turns_owed_[next]) next = method;
  }
  if (next != kMethods) turns_owed_[next] -= total;
  return static_cast<Method>(next);
}

void Portfolio::reward(Method method) {
  for (double& credit : credit_) credit *= kCreditDecay;
  credit_[method] += kReward;
}

Flags Portfolio::search(Method method, const Flags& best, Random& random, Budget& budget) const {
  switch (method) {
    case kAnnealing:
      return anneal(best, kMild, random, budget);
    case kRestarts:
      return anneal(random_solution(problem_, random, budget.monitor()),
                    problem_.size() > kVastNodes ? kMild : kHot, random, budget);
    case kTabuOneForOne:
      return tabu_search(problem_, best, {1, false}, random, budget);
    case kTabuTwoForOne:
      return tabu_search(problem_, best, {2, !dense_}, random, budget);
    case kWindows:
      return search_windows(problem_, best, random, budget);
    case kSwaps:
      return swap_search(problem_, best, swaps_, random, budget);
    case kWeighting:
      return weighting_search(problem_, best, random, budget);
    default:
      return best;
  }
}

// No one temperature suits all networks, so the first is drawn from a range above `temperature`.
Flags Portfolio::anneal(const Flags& start, double temperature, Random& random,
                        Budget& budget) const {
  const double spread = problem_.size() > kVastNodes ? 1.2 : 2;
  const double first = temperature * std::pow(spread, random.unit());
  return anneal_solution(problem_, tree_like_, start, {first, coldest_for(problem_)}, random,
                         budget);
}

}  // namespace bestshot
