#include <cmath>

#include "planner/retired/rules.h"

namespace bestshot {

namespace {

constexpr std::uint32_t kStepsPerUniform = 6;
constexpr int kCandidates = 64;
constexpr std::uint32_t kCovered = ~std::uint32_t{0};

class FirstRule {
 public:
  FirstRule(const Knowledge& knowledge, const std::vector<double>& tried, const Costs& costs)
      : knowledge_(knowledge),
        tried_(tried),
        costs_(costs),
        unit_(costs.of(all_nodes(knowledge.size())) / std::max(knowledge.size(), 1U)),
        lost_(knowledge.size(), 0) {}

  Node choose(double step, Random& random) {
    const auto draw_idle = [&] {
      while (true) {
        const Node node = random.below(knowledge_.size());
        if (!knowledge_.contributes(node)) return node;
      }
    };
    if (random.below(kStepsPerUniform) == 0) return draw_idle();
    Node choice = kNoNode;
    double most = -HUGE_VAL;
    for (int k = 0; k < kCandidates; ++k) {
      const Node node = draw_idle();
      const double score = promise(node, step) + 0.2 * random.unit();
      if (score <= most) continue;
      most = score;
      choice = node;
    }
    return choice;
  }

 private:
  // The chance that the node has no coverer that she is unaware of.
  double certainty(Node node) const {
    const auto nodes = static_cast<double>(knowledge_.size());
    const double density =
        2 * (nodes + static_cast<double>(knowledge_.links().size())) / (nodes * nodes);
    return std::exp(-2 * density * knowledge_.doubts(node));
  }

  // In units of the mean cost. Her forecast may be wrong, so it counts against a flip only so far,
  // and the time since she last tried it makes up for that in the end.
  double promise(Node flip, double step) {
    const double saving = -std::min(expected_rise(flip) / unit_, 3.0);
    const double staleness =
        (step - tried_[flip]) / knowledge_.size() + (tried_[flip] == 0 ? 1 : 0);
    const double news = 1.5 * (1 - certainty(flip));
    const double reach = 0.5 * std::log1p(knowledge_.cover(flip));
    return saving + staleness + news + reach;
  }

  double expected_rise(Node flip) {
    // A node with no known coverer has one all the same, which leaves an unknown number behind.
    if (knowledge_.cover(flip) == 0) return 0;
    const auto cover_around = [&](Node node) {
      for (const Node other : knowledge_.neighbours(node)) {
        lost_[other] = kCovered;
        touched_.push_back(other);
      }
    };
    double rise = costs_[flip];
    cover_around(flip);
    freed_.clear();
    for (const Node dropper : knowledge_.neighbours(flip)) {
      if (!knowledge_.contributes(dropper)) continue;
      rise -= costs_[dropper];
      for (const Node node : knowledge_.neighbours(dropper)) {
        if (node == flip || lost_[node] == kCovered) continue;
        touched_.push_back(node);
        if (++lost_[node] == knowledge_.cover(node)) freed_.push_back(node);
      }
    }
    for (const Node node : freed_) {
      if (lost_[node] == kCovered) continue;
      // Unless they have been seen together, the flipped node may cover it.
      rise += costs_[node] * (knowledge_.apart(flip, node) ? 1 : 0.4) * certainty(node);
      cover_around(node);
    }
    for (const Node node : touched_) lost_[node] = 0;
    touched_.clear();
    return rise;
  }

  const Knowledge& knowledge_;
  const std::vector<double>& tried_;
  const Costs& costs_;
  double unit_;
  std::vector<std::uint32_t> lost_;
  Nodes touched_, freed_;
};

}  // namespace

Node choose_by_first_rule(const Knowledge& knowledge, const std::vector<double>& tried,
                          const Costs& costs, double step, Random& random) {
  return FirstRule(knowledge, tried, costs).choose(step, random);
}

}  // namespace bestshot
