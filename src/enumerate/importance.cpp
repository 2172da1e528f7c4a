#include "enumerate/importance.h"

#include <array>

#include "enumerate/least.h"

namespace bestshot {

namespace {

// A count of any size, to the precision of a double: value * kBase^scale.
struct Wide {
  static constexpr double kBase = 0x1p256;

  double at_scale(std::int32_t other) const {
    return scale == other ? value : std::ldexp(value, 256 * std::clamp(scale - other, -8, 8));
  }
  Wide reduced() const { return value < kBase ? *this : Wide{value / kBase, scale + 1}; }
  Wide operator*(Wide other) const {
    return Wide{value * other.value, scale + other.scale}.reduced();
  }
  void operator+=(Wide other) {
    const std::int32_t top = std::max(scale, other.scale);
    *this = Wide{at_scale(top) + other.at_scale(top), top}.reduced();
  }
  double share_of(Wide whole) const { return at_scale(whole.scale) / whole.value; }

  double value = 0;
  std::int32_t scale = 0;
};

// The sets in which a node does one thing: how many they are of all and of the lightest, in any
// unit, and how much heavier than the lightest they are at least.
struct Side {
  void add(const Side& other) {
    all += other.all;
    optimal += other.optimal;
    excess = std::min(excess, other.excess);
  }
  double all = 0, optimal = 0, excess = HUGE_VAL;
};
using Sides = std::array<Side, 2>;  // Without the node, and with it.

class Passes {
 public:
  Passes(const Diagram& diagram, const Weights& weights, unsigned threads, Monitor& monitor)
      : diagram_(diagram), weights_(weights), monitor_(monitor), sides_(weights.values.size()) {
    std::vector<double> of_search;
    for (const Search& search : diagram.searches) of_search.push_back(visit(search, threads));
    least_.emplace(diagram, weights, of_search, monitor);
  }

  std::vector<NodeImportance> run() {
    const double least = (*least_)[diagram_.root()];
    if (least == HUGE_VAL) return {};
    count_upwards();
    share_downwards();
    std::vector<NodeImportance> nodes;
    for (const auto& [out, in] : sides_) {
      nodes.push_back({in.all / (in.all + out.all), in.optimal / (in.optimal + out.optimal),
                       (least + in.excess) * weights_.unit, (least + out.excess) * weights_.unit});
    }
    return nodes;
  }

 private:
  double excess(double weight, double least) const {
    return weights_.ties(weight, least) ? 0 : weight - least;
  }

  // A component that was searched is independent of the rest, so its own sets say all about its
  // nodes. Returns the least weight.
  double visit(const Search& search, unsigned threads) {
    struct alignas(64) Tally {
      double least = HUGE_VAL;
      Side whole;
      std::vector<Sides> sides;
      Nodes always;  // The nodes of the lightest set.
    };
    std::vector<Tally> tallies(threads);
    search.visit(threads, monitor_, [&](Span<Node> nodes, unsigned worker) {
      const double weight = weights_.of(nodes);
      if (weight >= tallies[worker].least) return;
      tallies[worker].least = weight;
      tallies[worker].always.assign(nodes.begin(), nodes.end());
    });
    const Tally best =
        *std::min_element(tallies.begin(), tallies.end(),
                          [](const Tally& a, const Tally& b) { return a.least < b.least; });
    for (Tally& tally : tallies) tally.sides.resize(search.names().back() + 1);
    search.visit(threads, monitor_, [&](Span<Node> nodes, unsigned worker) {
      Tally& tally = tallies[worker];
      const double above = excess(weights_.of(nodes), best.least);
      const Side set{1, above == 0 ? 1.0 : 0.0, above};
      tally.whole.add(set);
      for (const Node node : nodes) tally.sides[node][1].add(set);
      for (const Node node : best.always) {
        double& without = tally.sides[node][0].excess;
        if (above < without && !std::binary_search(nodes.begin(), nodes.end(), node))
          without = above;
      }
    });
    for (const Node node : search.names()) {
      const bool in_best = std::binary_search(best.always.begin(), best.always.end(), node);
      for (const Tally& tally : tallies) {
        const auto& [out, in] = tally.sides[node];
        sides_[node][0].add(
            {tally.whole.all - in.all, tally.whole.optimal - in.optimal, in_best ? out.excess : 0});
        sides_[node][1].add(in);
      }
    }
    return best.least;
  }

  void count_upwards() {
    all_.resize(diagram_.states());
    optimal_.resize(diagram_.states());
    for (State state = 0; state < diagram_.states(); ++state) {
      monitor_.check();
      // The count of a search is a common factor of all that is compared.
      if (diagram_.terms_of(state).empty()) all_[state] = optimal_[state] = {1, 0};
      for (const Term term : diagram_.terms_of(state)) {
        all_[state] += all_[term.left()] * all_[term.right()];
        if (excess(least_->of(term), (*least_)[state]) == 0)
          optimal_[state] += optimal_[term.left()] * optimal_[term.right()];
      }
    }
  }

  // Each state passes the sets that go through it on to its terms. Each set goes through exactly
  // one term of the layer that forgets a node.
  void share_downwards() {
    std::vector<Side> through(diagram_.states());
    through.back() = {1, 1, 0};
    for (auto layer = diagram_.layers.rbegin(); layer != diagram_.layers.rend(); ++layer) {
      for (State state = layer->begin; state < layer->end; ++state) {
        monitor_.check();
        const Side sets = through[state];
        if (sets.excess == HUGE_VAL) continue;
        for (const Term term : diagram_.terms_of(state)) {
          const double above = excess(least_->of(term), (*least_)[state]);
          Side part{sets.all * (all_[term.left()] * all_[term.right()]).share_of(all_[state]), 0,
                    sets.excess + above};
          if (part.excess == 0)
            part.optimal =
                sets.optimal *
                (optimal_[term.left()] * optimal_[term.right()]).share_of(optimal_[state]);
          through[term.left()].add(part);
          through[term.right()].add(part);
          if (layer->forgotten != kNoNode) sides_[layer->forgotten][term.adds() ? 1 : 0].add(part);
        }
      }
    }
  }

  const Diagram& diagram_;
  const Weights& weights_;
  Monitor& monitor_;
  std::vector<Sides> sides_;
  std::optional<Least> least_;
  std::vector<Wide> all_, optimal_;
};

}  // namespace

std::vector<NodeImportance> node_importance(const Game& game, const Costs& costs,
                                            const CensusPlan& plan, Monitor& monitor) {
  const Diagram diagram = take_census(game, plan, monitor);
  const Weights weights(costs, game.graph.size());
  return Passes(diagram, weights, plan.threads, monitor).run();
}

}  // namespace bestshot
