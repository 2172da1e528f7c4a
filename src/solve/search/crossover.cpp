#include "solve/search/crossover.h"

namespace bestshot {

void cross_over(const Problem& problem, Flags& best, const Flags& other, const Monitor& monitor) {
  const Graph& graph = problem.graph;
  Nodes leader = all_nodes(problem.size());
  const auto find = [&](Node node) {
    while (leader[node] != node) node = leader[node] = leader[leader[node]];
    return node;
  };
  const auto differs = [&](Node node) { return best[node] != other[node]; };

  // Two such nodes are tied if they could clash, or if a required node depends on them.
  for (Node node = 0; node < problem.size(); ++node) {
    monitor.check();
    if (!differs(node) || !problem.independent) {
      if (problem.required[node] == 0) continue;
      bool safe = false;
      for_each_around(graph, node, [&](Node v) { safe = safe || (best[v] & other[v]) != 0; });
      if (safe) continue;
    }
    for (const Node v : graph.neighbours(node)) {
      if (differs(v)) leader[find(v)] = find(node);
    }
  }

  // What counts first is the change in the nodes that are left unserved, and then that in price.
  std::vector<std::pair<int, Price>> change(problem.size());
  for (Node node = 0; node < problem.size(); ++node) {
    if (!differs(node)) continue;
    const int sign = other[node] - best[node];
    auto& [unserved, price] = change[find(node)];
    if (problem.allowed[node] == 0) unserved += sign;
    if (problem.allowed[node] != 0) price += sign * problem.price[node];
  }
  for (Node node = 0; node < problem.size(); ++node) {
    if (differs(node) && change[find(node)] <= std::pair(0, 0.0)) best[node] = other[node];
  }
}

}  // namespace bestshot
