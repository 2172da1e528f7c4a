#include "dp/decompose.h"

#include <array>
#include <cmath>
#include <utility>

#include "dp/greedy.h"
#include "dp/rotation.h"

namespace bestshot {

namespace {

constexpr double kSecondsPerEffort = 1.5e-9;
// The search for a decomposition may take this share of the time that the dynamic programming is
// forecast to take.
constexpr double kSearchShare = 0.4;
// Doubling the effort is assumed to divide the work by this much at most. The search gives up if
// even that would not bring the work within reach.
constexpr double kHopedGain = 12;
// A round stalls if it divides the work by less than kLeastGain. After an effort of kFairTrial and
// several stalls, the search gives up if the work is over its limit, and otherwise goes on with the
// smaller share of the time.
constexpr double kFairTrial = 2e8, kLeastGain = 1.3, kStalledShare = 0.05;
// A graph with more independent cycles than this is not tried.
constexpr std::size_t kMostCycles = 400000;

class Decomposer {
 public:
  Decomposer(const Covering& covering, double most_work, double doubt, unsigned threads,
             Monitor& monitor)
      : covering_(covering),
        graph_(covering.graph),
        most_work_(most_work),
        doubt_(doubt),
        threads_(threads),
        monitor_(monitor),
        forecast_(covering) {}

  Decomposed run() {
    for (std::uint64_t seed = 0; seed < 6 && (seed == 0 || effort_ < allowance() / 8); ++seed) {
      const Greed greed = seed % 2 == 0 ? Greed::kMinimumDegree : Greed::kSweep;
      offer(greedy_order(graph_, greed, most_degree(), seed, effort_, monitor_));
      // The given order is often good, since people number lattices and chains along their length.
      if (seed == 1) offer(all_nodes(graph_.size()));
      if (seed == 1 && !best_) break;
    }
    double round = 300 * (graph_.size() + static_cast<double>(graph_.links()) / 4);
    for (; best_ && effort_ + 2 * round < allowance() && !hopeless(round); round *= 2) {
      const double before = best_->work;
      anneal(round);
      stalls_ = before < kLeastGain * best_->work ? stalls_ + 1 : 0;
    }
    return {std::move(best_), effort_ * kSecondsPerEffort};
  }

 private:
  // The effort that the search may spend in all.
  double allowance() const {
    const double work = best_ ? std::min(best_->work, most_work_) : most_work_;
    const double share = effort_ > kFairTrial && stalls_ > 1 ? kStalledShare : kSearchShare;
    return share * work * kSecondsPerWork / kSecondsPerEffort;
  }

  // The widest bag worth trying. In a sparse graph a bag holds few links, so a wide one would have
  // far too many states.
  std::size_t most_degree() const {
    std::size_t squares = 0;
    for (Node node = 0; node < graph_.size(); ++node)
      squares += std::size_t{graph_.degree(node)} * std::min(graph_.degree(node), 256U);
    return std::min(Decomposition::kMaxBag, 40 + 6 * squares / (2 * graph_.links() + 1));
  }

  bool hopeless(double round) const {
    if (effort_ > kFairTrial && stalls_ > 2 && best_->work > most_work_) return true;
    const double doublings =
        std::log2(std::max(std::min(allowance(), 4 * kFairTrial) / round, 2.0));
    return best_->work > doubt_ * most_work_ * std::pow(kHopedGain, doublings);
  }

  void offer(std::optional<Nodes> order) {
    if (!order) return;
    std::optional<Decomposition> tree =
        Decomposition::from_order(graph_, std::move(*order), forecast_, monitor_);
    effort_ += 30 * static_cast<double>(graph_.size()) +
               6 * static_cast<double>(tree ? tree->members.size() : 0);
    if (tree && (!best_ || tree->work < best_->work)) best_ = std::move(tree);
  }

  // Anneals the best tree twice: once hot enough to reshape it, and once cooler, to refine it.
  void anneal(double effort) {
    const std::array<double, 2> heats{1, 0.6};
    std::array<Nodes, 2> orders;
    parallel_for(2, effort > 1e6 ? threads_ : 1, monitor_, [&](std::size_t run, unsigned) {
      Random random(static_cast<std::uint64_t>(effort), run);
      orders[run] = anneal_tree(covering_, *best_, effort, heats[run], random, monitor_);
    });
    effort_ += 2 * effort;
    for (Nodes& order : orders) offer(std::move(order));
  }

  const Covering& covering_;
  const Graph& graph_;
  double most_work_, doubt_;
  unsigned threads_;
  Monitor& monitor_;
  StateForecast forecast_;
  std::optional<Decomposition> best_;
  double effort_ = 0;
  unsigned stalls_ = 0;  // Rounds in a row that gained little.
};

}  // namespace

Decomposed decompose(const Covering& covering, double most_work, double doubt, unsigned threads,
                     Monitor& monitor) {
  if (covering.graph.links() > covering.graph.size() + kMostCycles) return {};
  return Decomposer(covering, most_work, doubt, threads, monitor).run();
}

}  // namespace bestshot
