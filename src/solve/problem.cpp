#include "solve/problem.h"

#include <cmath>

#include "core/equilibrium.h"

namespace bestshot {

bool any_neighbour(const Graph& graph, Node node, const Flags& flags) {
  const Span<Node> row = graph.neighbours(node);
  return std::any_of(row.begin(), row.end(), [&](Node other) { return flags[other] != 0; });
}

Flags random_solution(const Problem& problem, Random& random, const Monitor& monitor) {
  return to_flags(random_equilibrium(problem.graph, random, monitor), problem.size());
}

namespace {

Flags fill_greedily(const Problem& problem, const Nodes& favoured, Random& random,
                    const Monitor& monitor) {
  std::vector<std::pair<double, Node>> ranking;
  for (Node node = 0; node < problem.size(); ++node) {
    const double price = problem.price[node] * (1 + random.unit() / 4);
    ranking.emplace_back(price / (problem.graph.degree(node) + 1), node);
  }
  for (const Node node : favoured) {
    if (problem.price[node] < problem.prohibitive) ranking[node].first = -HUGE_VAL;
  }
  std::sort(ranking.begin(), ranking.end(), [&](const auto& a, const auto& b) {
    monitor.check();
    return a < b;
  });
  Flags chosen(problem.size(), 0);
  for (const auto& [rank, node] : ranking)
    chosen[node] = any_neighbour(problem.graph, node, chosen) ? 0 : 1;
  return chosen;
}

}  // namespace

Flags greedy_solution(const Problem& problem, Random& random, const Monitor& monitor) {
  return fill_greedily(problem, {}, random, monitor);
}

Flags mend(const Problem& problem, const Nodes& nodes, const Monitor& monitor) {
  Random random(0, 0);
  return fill_greedily(problem, nodes, random, monitor);
}

Price Problem::value(const Flags& chosen) const {
  Price total = 0;
  for (Node node = 0; node < size(); ++node) total += chosen[node] != 0 ? price[node] : 0;
  return total;
}

void Problem::complete(Flags& chosen, const Monitor& monitor) const {
  for (Node node = 0; node < size(); ++node) {
    monitor.check();
    if (chosen[node] != 0 && any_neighbour(graph, node, chosen)) chosen[node] = 0;
  }
  for (const bool paying_only : {true, false}) {
    for (Node node = 0; node < size(); ++node) {
      monitor.check();
      const bool wanted = paying_only ? price[node] < 0 : required[node] != 0;
      if (wanted && chosen[node] == 0 && !any_neighbour(graph, node, chosen)) chosen[node] = 1;
    }
  }
}

double Problem::hubness() const {
  std::uint32_t most = 0;
  for (Node node = 0; node < size(); ++node) most = std::max(most, graph.degree(node));
  return most / std::max(2 * static_cast<double>(graph.links()) / std::max(size(), 1U), 1.0);
}

Price Problem::typical_price() const {
  std::vector<Price> sizes;
  for (const Price value : price) {
    if (value != 0 && std::fabs(value) < prohibitive / 2) sizes.push_back(std::fabs(value));
  }
  if (sizes.empty()) return 1;
  const auto middle = sizes.begin() + static_cast<std::ptrdiff_t>(sizes.size() / 2);
  std::nth_element(sizes.begin(), middle, sizes.end());
  return *middle;
}

}  // namespace bestshot
