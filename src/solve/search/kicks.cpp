#include "solve/search/kicks.h"

#include <cmath>
#include <utility>

#include "core/sum_tree.h"
#include "solve/search/flipper.h"
#include "solve/search/slack.h"

namespace bestshot {

namespace {

std::vector<double> hub_weights(const Problem& problem) {
  const Price unit = problem.typical_price();
  std::vector<double> weights;
  for (Node node = 0; node < problem.size(); ++node) {
    const double reach = 1 + problem.graph.degree(node) + std::fabs(problem.price[node]) / unit;
    weights.push_back(std::pow(reach, 1.25));
  }
  return weights;
}

class Kicker {
 public:
  Kicker(const Problem& problem, const Flags& tree_like, const Flags& start, Random& random,
         Budget& budget)
      : graph_(problem.graph),
        flipper_(problem, tree_like, start, budget.monitor()),
        hubs_(hub_weights(problem)),
        random_(random.bits(), 0),
        budget_(budget),
        in_region_(problem.size(), 0) {}

  Flags run() {
    double least = flipper_.energy();
    flipper_.keep_best();
    while (budget_.spend(flipper_.take_work() + 30)) {
      const Node node = hubs_.draw(random_);
      if (flipper_.contributes(node) || !flipper_.force(node, random_)) continue;
      const auto moved = static_cast<float>(flipper_.dropped().size() + flipper_.joined().size());
      // Settling wins back only a share of what moved.
      if (flipper_.rise() > 0.4F * moved * draw()) continue;
      const double before = flipper_.energy();
      commit(true);
      settle(node);
      const double allowed = 0.2 * std::sqrt(moved) * (1 - budget_.share_used()) * draw();
      if (flipper_.energy() > before + allowed) undo();
      changes_.clear();
      if (flipper_.energy() <= least) {
        least = flipper_.energy();
        flipper_.keep_best();
      }
    }
    return flipper_.best();
  }

 private:
  float draw() { return exponential_(random_.bits()); }

  // With `widen`, the nodes around the change become part of the region that settles.
  void commit(bool widen) {
    for (const Nodes* nodes : {&flipper_.dropped(), &flipper_.joined()}) {
      changes_.insert(changes_.end(), nodes->begin(), nodes->end());
      if (!widen) continue;
      for (const Node node : *nodes) {
        budget_.spend(graph_.degree(node));
        for_each_around(graph_, node, [&](Node other) {
          if (std::exchange(in_region_[other], 1) == 0) region_.push_back(other);
        });
      }
    }
    flipper_.commit();
  }

  void settle(Node held) {
    constexpr std::size_t kSweeps = 3;
    constexpr float kTemperature = 0.1F;
    for (std::size_t tries = 0; tries < kSweeps * region_.size(); ++tries) {
      if (!budget_.spend(flipper_.take_work() + 4)) break;
      const Node node = region_[random_.below(region_.size())];
      const float slack = kTemperature * draw();
      if (!flipper_.may_pay(node, slack) || !flipper_.propose(node, slack, random_)) continue;
      const Nodes& dropped = flipper_.dropped();
      if (std::find(dropped.begin(), dropped.end(), held) == dropped.end())
        commit(flipper_.rise() < 0);
    }
    for (const Node node : region_) in_region_[node] = 0;
    region_.clear();
  }

  void undo() {
    for (auto node = changes_.rbegin(); node != changes_.rend(); ++node) flipper_.toggle(*node);
  }

  const Graph& graph_;
  const SlackDraws& exponential_ = SlackDraws::shared();
  Flipper flipper_;
  SumTree hubs_;
  Random random_;
  Budget& budget_;
  Flags in_region_;
  Nodes region_, changes_;
};

}  // namespace

Flags kick_hubs(const Problem& problem, const Flags& tree_like, const Flags& start, Random& random,
                Budget& budget) {
  return Kicker(problem, tree_like, start, random, budget).run();
}

}  // namespace bestshot
