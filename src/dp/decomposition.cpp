#include "dp/decomposition.h"

#include <cmath>
#include <utility>

namespace bestshot {

std::optional<Decomposition> Decomposition::from_order(const Graph& graph, Nodes order,
                                                       StateForecast& forecast,
                                                       const Monitor& monitor) {
  const Node size = graph.size();
  Decomposition tree;
  tree.parent.assign(size, kNoNode);
  tree.first.resize(size);
  tree.length.resize(size);
  tree.weight.resize(size);
  tree.log_work.resize(size);
  Nodes turn(size), seen_by(size, kNoNode), child(size, kNoNode), sibling(size, kNoNode), found;
  for (Node k = 0; k < size; ++k) turn[order[k]] = k;
  for (const Node node : order) {
    monitor.check();
    found.clear();
    const auto meet = [&](Node other) {
      if (turn[other] > turn[node] && std::exchange(seen_by[other], node) != node)
        found.push_back(other);
    };
    for (const Node other : graph.neighbours(node)) meet(other);
    Heaviest below;
    for (Node next = child[node]; next != kNoNode; next = sibling[next]) {
      for (const Node other : tree.separator(next)) meet(other);
      below.add(tree.weight[next]);
    }
    if (found.size() >= kMaxBag) return std::nullopt;
    tree.first[node] = tree.members.size();
    tree.length[node] = static_cast<std::uint32_t>(found.size());
    tree.members.insert(tree.members.end(), found.begin(), found.end());
    tree.weight[node] = forecast.weigh(tree.separator(node));
    tree.log_work[node] = below.log_work(tree.weight[node]);
    tree.work += std::exp(tree.log_work[node]);
    tree.heaviest = std::max(tree.heaviest, tree.weight[node]);
    tree.widest = std::max(tree.widest, found.size() + 1);
    if (found.empty()) continue;
    tree.parent[node] = *std::min_element(found.begin(), found.end(),
                                          [&](Node a, Node b) { return turn[a] < turn[b]; });
    sibling[node] = std::exchange(child[tree.parent[node]], node);
  }
  tree.order = std::move(order);
  return tree;
}

}  // namespace bestshot
