#include "dp/layout.h"

#include <bitset>
#include <cmath>

namespace bestshot {

Layout::Layout(const Decomposition& tree)
    : slot(tree.order.size()),
      schedule(tree.order.size()),
      entry(slot.size(), 0),
      span(slot.size(), 1) {
  std::vector<double> heaviest = tree.weight;
  for (const Node node : tree.order) {
    const Node parent = tree.parent[node];
    if (parent == kNoNode) continue;
    entry[node] = span[parent];
    span[parent] += span[node];
    heaviest[parent] = std::max(heaviest[parent], heaviest[node]);
  }
  for (auto node = tree.order.rbegin(); node != tree.order.rend(); ++node) {
    if (tree.parent[*node] != kNoNode) entry[*node] += entry[tree.parent[*node]];
    schedule[schedule.size() - 1 - entry[*node]] = *node;
    std::bitset<Decomposition::kMaxBag> taken;
    for (const Node other : tree.separator(*node)) taken[slot[other]] = true;
    while (taken[slot[*node]]) ++slot[*node];
  }
  // Within a class of weight the order stays depth first, so that few results wait at once.
  const auto weight_class = [&](Node node) { return std::floor(heaviest[node] / 2); };
  std::stable_sort(schedule.begin(), schedule.end(),
                   [&](Node a, Node b) { return weight_class(a) < weight_class(b); });
}

}  // namespace bestshot
