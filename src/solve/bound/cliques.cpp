#include "solve/bound/cliques.h"

namespace bestshot {

void add_violated_cliques(const Graph& graph, const std::vector<double>& x, Rows& rows,
                          Budget& budget) {
  Flags used(graph.size(), 0);
  Nodes clique, candidates;
  for (Node seed = 0; seed < graph.size() && !budget.spent(); ++seed) {
    if (x[seed] <= kLeastShare || used[seed] != 0) continue;
    clique = {seed};
    candidates.assign(graph.neighbours(seed).begin(), graph.neighbours(seed).end());
    double sum = x[seed];
    const auto violated = [&] { return sum > 1 + kLeastViolation; };
    while (!candidates.empty()) {
      budget.spend(4 * candidates.size());
      const Node next = *std::max_element(candidates.begin(), candidates.end(),
                                          [&](Node a, Node b) { return x[a] < x[b]; });
      if (!violated() && sum + x[next] * static_cast<double>(candidates.size()) <= 1) break;
      clique.push_back(next);
      sum += x[next];
      keep_neighbours(graph, next, candidates);
    }
    if (!violated()) continue;
    rows.add({}, clique, -1);
    for (const Node node : clique) used[node] = 1;
  }
}

}  // namespace bestshot
