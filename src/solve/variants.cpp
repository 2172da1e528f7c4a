#include "solve/variants.h"

#include <cmath>

namespace bestshot {

namespace {

class Variants {
 public:
  Variants(const Game& game, const Costs& costs, const Nodes& equilibrium)
      : game_(game),
        graph_(game.graph),
        costs_(costs),
        in_(graph_.size(), 0),
        providers_(graph_.size(), 0),
        least_(graph_.size(), {NAN, NAN}) {
    for (const Node node : equilibrium) toggle(node);
    for (Node node = 0; node < graph_.size(); ++node) least_[node][in_[node]] = cost_.value();
  }

  std::vector<std::array<double, 2>> run(const Monitor& monitor) {
    monitor.attempt([&] {
      for (Node node = 0; node < graph_.size(); ++node) {
        if (in_[node] == 0 && game_.allowed[node] != 0) try_flip(node, monitor);
      }
    });
    return std::move(least_);
  }

 private:
  void toggle(Node node) {
    in_[node] ^= 1;
    const int sign = in_[node] != 0 ? 1 : -1;
    for_each_around(graph_, node, [&](Node other) { providers_[other] += sign; });
    cost_.add(sign * costs_[node]);
  }

  void try_flip(Node flipped, const Monitor& monitor) {
    Nodes changed{flipped}, freed;
    std::uint32_t most_links = 0;
    for (const Node other : graph_.neighbours(flipped)) {
      if (in_[other] == 0) continue;
      changed.push_back(other);
      most_links = std::max(most_links, graph_.degree(other));
    }
    // To unseat a hub takes long, and one variant without it gives most of its neighbours a cost.
    constexpr std::uint32_t kHubLinks = 256;
    if (most_links > kHubLinks + graph_.degree(flipped) && !std::isnan(least_[flipped][1])) return;
    for (const Node node : changed) toggle(node);
    for (const Node node : changed) {
      for (const Node other : graph_.neighbours(node)) {
        if (providers_[other] == 0) freed.push_back(other);
      }
    }
    std::sort(freed.begin(), freed.end(), [&](Node a, Node b) {
      return costs_[a] * graph_.degree(b) < costs_[b] * graph_.degree(a);
    });
    for (const Node node : freed) {
      monitor.check();
      if (providers_[node] == 0 && game_.allowed[node] != 0) toggle(changed.emplace_back(node));
    }
    if (std::all_of(freed.begin(), freed.end(), [&](Node node) { return providers_[node] > 0; })) {
      for (const Node node : changed)
        least_[node][in_[node]] = std::fmin(least_[node][in_[node]], cost_.value());
    }
    for (const Node node : changed) toggle(node);
    monitor.check();
  }

  const Game& game_;
  const Graph& graph_;
  const Costs& costs_;
  Flags in_;
  std::vector<int> providers_;
  Total cost_;
  std::vector<std::array<double, 2>> least_;
};

}  // namespace

std::vector<std::array<double, 2>> variant_costs(const Game& game, const Costs& costs,
                                                 const Nodes& equilibrium, const Monitor& monitor) {
  return Variants(game, costs, equilibrium).run(monitor);
}

}  // namespace bestshot
