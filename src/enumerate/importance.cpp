#include "enumerate/importance.h"

#include <array>
#include <limits>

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

// The sets that hold a node, or those that do not. `all` and `optimal` are in proportion to how
// many they are, and to how many of them are lightest. `excess` is the least that one is heavier
// by.
struct Side {
  void add(const Side& other) {
    all += other.all;
    optimal += other.optimal;
    excess = std::min(excess, other.excess);
  }
  double all = 0, optimal = 0, excess = HUGE_VAL;
};
using Sides = std::array<Side, 2>;  // Without the node, and with it.

// The share that `in` has of both sides. It is kept off 0 and 1 wherever the side in question has
// some set, however few those are.
double share_between(double in, bool some_in, double out, bool some_out) {
  if (!some_in || !some_out) return some_in ? 1 : 0;
  return std::clamp(in / (in + out), std::numeric_limits<double>::min(), std::nextafter(1.0, 0.0));
}

// The two passes over the diagram of one component.
class Passes {
 public:
  Passes(const Diagram& diagram, const Weights& weights, unsigned threads, Monitor& monitor)
      : diagram_(diagram), weights_(weights), monitor_(monitor), sides_(weights.values.size()) {
    std::vector<double> of_search;
    for (const Search& search : diagram.searches) of_search.push_back(visit(search, threads));
    least_.emplace(diagram, weights, of_search, monitor);
  }

  // The weight of the lightest set, or infinity if there is none.
  double least() const { return (*least_)[diagram_.root()]; }

  // Writes the result for node k to nodes[names[k]]. There must be some set.
  void run(const Nodes& names, std::vector<NodeImportance>& nodes) {
    count_upwards();
    share_downwards();
    for (std::size_t k = 0; k < names.size(); ++k) {
      const auto& [out, in] = sides_[k];
      nodes[names[k]] = {
          share_between(in.all, in.excess < HUGE_VAL, out.all, out.excess < HUGE_VAL),
          share_between(in.optimal, in.excess == 0, out.optimal, out.excess == 0),
          in.excess * weights_.unit, out.excess * weights_.unit};
    }
  }

 private:
  double excess(double weight, double least) const {
    return weights_.ties(weight, least) ? 0 : weight - least;
  }

  // A search has no terms to pass over, so its sets are visited twice: first for the least weight,
  // which is returned, and then for the sides of each node.
  double visit(const Search& search, unsigned threads) {
    struct alignas(64) Tally {
      double least = HUGE_VAL;
      Side whole;
      std::vector<Sides> sides;
      Nodes lightest;  // The nodes of the lightest set.
    };
    std::vector<Tally> tallies(threads);
    search.visit(threads, monitor_, [&](Span<Node> nodes, unsigned worker) {
      const double weight = weights_.of(nodes);
      if (weight >= tallies[worker].least) return;
      tallies[worker].least = weight;
      tallies[worker].lightest.assign(nodes.begin(), nodes.end());
    });
    const Tally best =
        *std::min_element(tallies.begin(), tallies.end(),
                          [](const Tally& a, const Tally& b) { return a.least < b.least; });
    for (Tally& tally : tallies) tally.sides.resize(sides_.size());
    search.visit(threads, monitor_, [&](Span<Node> nodes, unsigned worker) {
      Tally& tally = tallies[worker];
      const double above = excess(weights_.of(nodes), best.least);
      const Side set{1, above == 0 ? 1.0 : 0.0, above};
      tally.whole.add(set);
      for (const Node node : nodes) tally.sides[node][1].add(set);
      for (const Node node : best.lightest) {
        double& without = tally.sides[node][0].excess;
        if (above < without && !std::binary_search(nodes.begin(), nodes.end(), node))
          without = above;
      }
    });
    for (const Node node : search.names()) {
      const bool in_best = std::binary_search(best.lightest.begin(), best.lightest.end(), node);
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
      // Only the empty set and a search have no terms, and visit() has dealt with a search.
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

Importance node_importance(const Game& game, const Costs& costs, CensusOptions options,
                           Monitor& monitor) {
  const Weights weights(costs, game.graph.size());
  std::vector<Nodes> parts = components(game.graph, monitor.exempt());
  std::stable_sort(parts.begin(), parts.end(),
                   [](const Nodes& a, const Nodes& b) { return a.size() < b.size(); });
  Importance importance;
  importance.nodes.resize(game.graph.size());
  Total least;
  const auto weigh = [&](const Nodes& nodes) {
    options.horizon = monitor.seconds_left();
    const Diagram diagram = take_census(game.induced(nodes), options, monitor);
    const Weights own = weights.induced(nodes);
    Passes passes(diagram, own, options.threads, monitor);
    importance.feasible = passes.least() < HUGE_VAL;
    if (!importance.feasible) return;
    passes.run(nodes, importance.nodes);
    least.add(passes.least());
  };
  for (Nodes& nodes : parts) {
    try {
      if (monitor.attempt([&] { weigh(nodes); }) && importance.feasible) continue;
      if (!importance.feasible) break;
    } catch (const TooLarge&) {
      // The component is left to the solver, like one for which there was no time.
    }
    importance.out_of_reach.push_back(std::move(nodes));
  }
  importance.least = least.value() * weights.unit;
  return importance;
}

}  // namespace bestshot
