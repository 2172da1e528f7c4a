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

  // Two such nodes are tied if they are linked, or if a required node depends on them.
  for (Node node = 0; node < problem.size(); ++node) {
    monitor.check();
    if (!differs(node)) {
      if (problem.required[node] == 0) continue;
      bool safe = false;
      for_each_around(graph, node, [&](Node v) { safe = safe || (best[v] & other[v]) != 0; });
      if (safe) continue;
    }
    for (const Node v : graph.neighbours(node)) {
      if (differs(v)) leader[find(v)] = find(node);
    }
  }

  std::vector<Price> change(problem.size(), 0);
  for (Node node = 0; node < problem.size(); ++node) {
    if (differs(node)) change[find(node)] += (other[node] - best[node]) * problem.price[node];
  }
  for (Node node = 0; node < problem.size(); ++node) {
    if (differs(node) && change[find(node)] <= 0) best[node] = other[node];
  }
}

}  // namespace bestshot
