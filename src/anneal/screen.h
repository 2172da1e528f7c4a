#pragma once

#include <cmath>
#include <cstdint>

#include "core/costs.h"
#include "core/large_vector.h"

namespace bestshot {

// A lower bound on a flip's rise, kept in one word for each node. It pays where the network looks
// like a tree.
//
// If no other node covers two neighbours of a dropper, each of its dependants needs a joiner of its
// own, and a joiner can serve two droppers only along a cycle of length 5 through the flipped node.
// So each contributor adds the cost of those joiners, less its own, to the words of its neighbours.
class Screen {
 public:
  static constexpr std::uint32_t kMostDegree = 11;
  static constexpr double kMostCostRatio = 1e4;

  // With no `cycle_free` flags it is off. The costs must outlive it.
  Screen(const Graph& graph, const Costs& costs, const Flags& cycle_free)
      : costs_(costs), words_(cycle_free.size()), tick_(costs.cheapest() / kTicks) {
    for (Node node = 0; node < words_.size(); ++node) {
      const int flags = graph.degree(node) > kMostDegree ? kHub
                        : cycle_free[node] != 0          ? 0
                                                         : kOnCycle;
      words_[node] = static_cast<std::uint32_t>(flags + kTick * (ticks(node, -1)));
    }
  }

  bool is_on() const { return !words_.empty(); }

  // `sign` is 1 as the node joins and -1 as it drops.
  void count_contributor(Node node, Span<Node> neighbours, std::uint32_t joiners, int sign) {
    add(neighbours,
        sign * (kDropper + kTick * (kTicks * static_cast<int>(joiners) - ticks(node, 2))));
  }
  void count_joiner(Span<Node> neighbours, int sign) { add(neighbours, sign * kTick * kTicks); }

  void fetch(Node node) const { prefetch(&words_[node]); }
  // It never says so of a hub.
  bool contributes(Node node) const { return (words_[node] & (kHub | kDroppers)) == 0; }
  double least_rise(Node flip) const {
    const std::uint32_t word = words_[flip];
    // With one dropper, the flipped node is itself a dependant, and cycles do not matter.
    const bool alone = (word & (kHub | kDroppers)) == kDropper;
    const bool holds = alone | ((word & (kHub | kOnCycle)) == 0);
    const int rise = static_cast<std::int32_t>(word & ~std::uint32_t{kTick - 1}) / kTick;
    return tick_ * (rise - kTicks * static_cast<int>(alone) - kUnsure * static_cast<int>(!holds));
  }

 private:
  // A word holds two flags, then the number of droppers, and then the rise in ticks.
  static constexpr int kHub = 1, kOnCycle = 2, kDropper = 4, kDroppers = 15 * kDropper, kTick = 64;
  static constexpr int kTicks = 16;        // In the cheapest cost.
  static constexpr int kUnsure = 1 << 27;  // More ticks than a word can hold.

  // A cost that is not the cheapest is rounded by a margin, towards a lower rise.
  int ticks(Node node, int margin) const {
    return costs_[node] == costs_.cheapest() ? kTicks
                                             : static_cast<int>(costs_[node] / tick_) + margin;
  }
  void add(Span<Node> nodes, int change) {
    for (const Node node : nodes) words_[node] += static_cast<std::uint32_t>(change);
  }

  const Costs& costs_;
  LargeVector<std::uint32_t> words_;
  double tick_;
};

}  // namespace bestshot
