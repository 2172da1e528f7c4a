#include "solve/search/portfolio.h"

#include "core/overlap.h"
#include "solve/search/annealing.h"
#include "solve/search/beam.h"
#include "solve/search/clashes.h"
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
constexpr double kManyFriends = 20;  // A mean degree.
constexpr double kLocalityOfCircles = 0.25, kLocalityOfMaps = 0.5;
// Where annealing starts to cool, in typical prices. It takes heat to move a hub.
constexpr double kMild = 0.14, kHot = 0.5;
// A search that improves the solution gains this much credit, and all older credit decays.
constexpr double kReward = 4, kCreditDecay = 0.6;

constexpr std::array<const char*, Portfolio::kMethods> kNames{
    "annealing", "restarts",  "tabu",    "tabu", "windows",
    "swaps",     "weighting", "clashes", "beam", "forced_windows"};

enum Shape : std::size_t {
  kCover,       // Neighbours may both be chosen.
  kLargeCover,  // The same on a large map.
  kVast,        // Too large for anything but annealing and windows.
  kDense,       // Dense, and with no hubs.
  kFriends,     // Dense with some hubs, as among the students of a college.
  kCircles,     // Dense circles of friends, each around a great hub.
  kMap,         // Nearly every node is on a short cycle, as among places.
  kLargeMap,    // The same, but too large for tabu search.
  kHubs,
  kPlain,
  kShapes
};

// Each search's share of the turns, by the shape of the network.
constexpr std::array<std::array<double, Portfolio::kMethods>, kShapes> kShares{{
    // clang-format off
    // annealing   tabu 1 for 1  windows   weighting    beam
    //     restarts    2 for 1       swaps      clashes      forced windows
    {  0,    0,    0,    0,    1,    0,    1,    0,    6,    0},  // kCover
    {  0,    0,    0,    0,    8,    0,    1,    0,    6,    0},  // kLargeCover
    {  1,    0,    0,    0,  1.5,    0,    0,    0,    6,    0},  // kVast
    {0.1,    0,    2,    1,    0,   20,    0,    0,    0,    0},  // kDense
    {0.5,    1,    0,    1,    0,    0,    0,   12,    0,    0},  // kFriends
    {  1,    3,    0,    2,    0,    0,    0,    0,    0,    3},  // kCircles
    {  1,    1,    1,    1,    2,    0,    0,    0,    6,    0},  // kMap
    {  1,    1,    0,    0,    8,    0,    0,    0,    6,    0},  // kLargeMap
    {  1,    3,    1,    2,    1,    0,    0,    2,    0,    0},  // kHubs
    {  1,    1,    1,    1,    1,    0,    0,    0,    6,    0},  // kPlain
    // clang-format on
}};

double mean_degree(const Graph& graph) {
  return 2 * static_cast<double>(graph.links()) / graph.size();
}

// In a graph that is not sparse, every window would be the whole.
bool is_sparse(const Graph& graph) { return 25 * mean_degree(graph) < graph.size(); }

// The first of these tests that fits decides.
Shape shape_of(const Problem& problem, const Flags& tree_like) {
  const Graph& graph = problem.graph;
  if (!problem.independent) return is_large_and_local(graph) ? kLargeCover : kCover;
  if (graph.size() > kVastNodes) return kVast;
  const double hubness = problem.hubness(), degree = mean_degree(graph);
  const bool weighs = suits_tabu_search(problem);
  if (weighs && !is_sparse(graph) && hubness <= kSomeHubs) return kDense;
  if (degree > kManyFriends && hubness > kSomeHubs) {
    const double locality = problem.locality();
    if (hubness < kStrongHubs && locality < kLocalityOfMaps) return kFriends;
    if (hubness >= kStrongHubs && locality > kLocalityOfCircles) return kCircles;
  }
  const auto trees = static_cast<double>(std::count(tree_like.begin(), tree_like.end(), 1));
  if (degree > 5 && trees < 0.15 * graph.size() && hubness < kStrongHubs)
    return weighs ? kMap : kLargeMap;
  return hubness > kSomeHubs ? kHubs : kPlain;
}

}  // namespace

Portfolio::Portfolio(const Problem& problem, const Toolkit& toolkit, unsigned threads,
                     Monitor& monitor)
    : problem_(problem) {
  const Graph& graph = problem.graph;
  if (problem.independent) {
    for (const std::uint32_t overlap : overlap_bounds(graph, {}, threads, monitor))
      tree_like_.push_back(overlap <= 1 ? 1 : 0);
  }
  const Shape shape = shape_of(problem, tree_like_);
  // The first solution is greedy, so it holds the hubs, and that is a trap. A restart leaves it.
  const bool trapped =
      shape == kHubs || shape == kFriends || shape == kCircles ||
      (shape == kVast && problem.hubness() > kSomeHubs && !is_large_and_local(graph));
  prior_ = kShares[shape];
  // A search loses its share where it cannot run.
  const auto need = [&](Method method, auto condition) {
    if (prior_[method] > 0 && !(toolkit.has(kNames[method]) && condition())) prior_[method] = 0;
  };
  for (const Method method : {kAnnealing, kWeighting, kClashes, kForcedWindows})
    need(method, [] { return true; });
  for (const Method method : {kTabuOneForOne, kTabuTwoForOne})
    need(method, [&] { return suits_tabu_search(problem); });
  need(kRestarts, [&] { return trapped || problem.typical_price() > 1; });
  need(kWindows, [&] { return shape == kVast ? is_large_and_local(graph) : is_sparse(graph); });
  need(kSwaps, [&] { return suits_swap_search(problem); });
  need(kBeam, [&] { return suits_beam_search(problem, monitor); });
  if (shape == kVast) credit_[kAnnealing] = kReward;
  dense_ = shape == kDense;
  if (prior_[kSwaps] > 0 && lacks_structure(graph)) swaps_ = Swaps::kOfWeak;

  // One restart may fall into a trap of its own, so the first few turns, which are short, all try.
  if (trapped && toolkit.has(kNames[kRestarts])) {
    opening_.assign(shape == kVast ? 1 : 4, kRestarts);
    if (prior_[kForcedWindows] > 0) opening_.insert(opening_.begin(), {kForcedWindows, kRestarts});
    return;
  }
  for (const Method method : {kAnnealing, kWeighting, kBeam}) {
    if (prior_[method] > 0 && !dense_) opening_.push_back(method);
  }
}

double Portfolio::longest_turn() const {
  const double nodes = problem_.size();
  // Which hubs a restart ends on is a matter of luck, so many short turns beat a few long ones.
  if (prior_[kForcedWindows] > 0) return 0.02 + 4.5e-5 * nodes;
  const bool anneals = problem_.independent && prior_[kWindows] <= prior_[kAnnealing];
  return 0.5 + nodes * (2e-5 + (anneals ? 1e-7 * nodes : 0));
}

Portfolio::Method Portfolio::next_method() {
  if (!opening_.empty()) {
    const Method method = opening_.back();
    opening_.pop_back();
    return method;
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
      return restart(random, budget);
    case kTabuOneForOne:
      return tabu_search(problem_, best, {1, false}, random, budget);
    case kTabuTwoForOne:
      return tabu_search(problem_, best, {2, !dense_}, random, budget);
    case kWindows:
      return search_windows(problem_, best, Windows::kNearby, random, budget);
    case kSwaps:
      return swap_search(problem_, best, swaps_, random, budget);
    case kWeighting:
      return weighting_search(problem_, best, random, budget);
    case kClashes:
      return clash_search(problem_, best, random, budget);
    case kForcedWindows:
      return search_windows(problem_, best, Windows::kForced, random, budget);
    case kBeam:
      return beam_search(problem_, best, random, budget);
    default:
      return best;
  }
}

// Annealing leaves some hubs on the wrong side by chance, so it is followed by forced windows.
Flags Portfolio::restart(Random& random, Budget& budget) const {
  const bool forces = prior_[kForcedWindows] > 0;
  Budget annealing = budget.part(budget.seconds_left() * (forces ? 0.5 : 1));
  const Flags found = anneal(random_solution(problem_, random, budget.monitor()),
                             problem_.size() > kVastNodes ? kMild : kHot, random, annealing);
  const bool has_time = budget.spend_seconds(annealing.seconds_used());
  return forces && has_time ? search_windows(problem_, found, Windows::kForced, random, budget)
                            : found;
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
