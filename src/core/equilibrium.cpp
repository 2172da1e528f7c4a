#include "core/equilibrium.h"

namespace bestshot {

Nodes random_equilibrium(const Graph& graph, Random& random, const Monitor& monitor) {
  Nodes order = all_nodes(graph.size());
  random.shuffle(order);
  Flags uncovered(graph.size(), 1);
  for (const Node node : order) {
    monitor.check();
    if (uncovered[node] == 0) continue;
    for (const Node other : graph.neighbours(node)) uncovered[other] = 0;
  }
  return to_nodes(uncovered);
}

Population::Population(const Graph& graph, const Nodes& equilibrium)
    : graph_(graph), contributes_(graph.size(), 0), cover_(graph.size(), 0) {
  for (const Node node : equilibrium) set(node, true);
}

const Response& Population::induce(Node flip, Random& random) {
  flip_ = flip;
  response_.dropped.clear();
  response_.joined.clear();
  responders_.clear();
  set(flip, true);
  for (const Node other : graph_.neighbours(flip)) {
    if (contributes_[other] != 0) unsatisfied_.push_back(other);
  }
  // A freed node that a joiner has covered since is skipped when drawn, which leaves the draw
  // uniform among those that are still unsatisfied.
  while (!unsatisfied_.empty()) {
    const Node node = random.take(unsatisfied_);
    if (contributes_[node] != 0) {
      set(node, false);
      response_.dropped.push_back(node);
      responders_.push_back(node);
      for (const Node other : graph_.neighbours(node)) {
        if (cover_[other] == 0 && other != flip) unsatisfied_.push_back(other);
      }
    } else if (cover_[node] == 0) {
      set(node, true);
      response_.joined.push_back(node);
      responders_.push_back(node);
    }
  }
  return response_;
}

void Population::switch_back() {
  set(flip_, false);
  for (const Node node : response_.joined) set(node, false);
  for (const Node node : response_.dropped) set(node, true);
}

void Population::set(Node node, bool contributes) {
  contributes_[node] = contributes ? 1 : 0;
  for (const Node other : graph_.neighbours(node)) {
    cover_[other] = contributes ? cover_[other] + 1 : cover_[other] - 1;
  }
}

}  // namespace bestshot
