#include "solve/search/construct.h"

#include <cmath>
#include <queue>

namespace bestshot {

namespace {

bool is_uncovered(const Graph& graph, Node node, const Flags& chosen) {
  return chosen[node] == 0 && !any_neighbour(graph, node, chosen);
}

void complete_independent(const Problem& problem, Flags& chosen, const Monitor& monitor) {
  const Graph& graph = problem.graph;
  const auto add_where = [&](auto wanted) {
    for (Node node = 0; node < problem.size(); ++node) {
      monitor.check();
      if (wanted(node) && is_uncovered(graph, node, chosen)) chosen[node] = 1;
    }
  };
  for (Node node = 0; node < problem.size(); ++node) chosen[node] &= problem.allowed[node];
  for (Node node = 0; node < problem.size(); ++node) {
    monitor.check();
    if (chosen[node] != 0 && any_neighbour(graph, node, chosen)) chosen[node] = 0;
  }
  add_where([&](Node node) { return problem.pays(node); });
  // A node that cannot cover itself goes first, while it still has neighbours that are free to.
  for (Node node = 0; node < problem.size(); ++node) {
    if (problem.allowed[node] != 0 || problem.required[node] == 0) continue;
    if (!is_uncovered(graph, node, chosen)) continue;
    for (const Node other : graph.neighbours(node)) {
      monitor.check();
      if (problem.allowed[other] == 0 || any_neighbour(graph, other, chosen)) continue;
      chosen[other] = 1;
      break;
    }
  }
  add_where([&](Node node) { return problem.required[node] != 0 && problem.allowed[node] != 0; });
  add_where([&](Node node) { return problem.required[node] != 0; });
}

// Chvatal's greedy rule, followed by dropping the members that it has made redundant. A node's
// merit only falls as others join, so it is worked out again only when it reaches the top.
void complete_cover(const Problem& problem, Flags& chosen, const Monitor& monitor) {
  const Graph& graph = problem.graph;
  std::vector<std::int32_t> covers(problem.size(), 0);
  const auto set = [&](Node node, bool member) {
    chosen[node] = member ? 1 : 0;
    for_each_around(graph, node, [&](Node other) { covers[other] += member ? 1 : -1; });
  };
  const auto count_with = [&](Node node, std::int32_t times) {
    monitor.check();
    double count = 0;
    for_each_around(graph, node, [&](Node other) {
      count += problem.required[other] != 0 && covers[other] == times ? 1 : 0;
    });
    return count;
  };
  for (Node node = 0; node < problem.size(); ++node) {
    chosen[node] &= problem.allowed[node];
    if (chosen[node] != 0 || problem.pays(node)) set(node, true);
  }

  std::priority_queue<std::pair<double, Node>> offers;
  const auto merit = [&](Node node) { return count_with(node, 0) / (problem.price[node] + 1e-9); };
  for (Node node = 0; node < problem.size(); ++node) {
    const double first = problem.allowed[node] > chosen[node] ? merit(node) : 0;
    if (first > 0) offers.emplace(first, node);
  }
  while (!offers.empty()) {
    const auto [listed, node] = offers.top();
    offers.pop();
    const double now = merit(node);
    if (now == listed) set(node, true);
    if (now > 0 && now < listed) offers.emplace(now, node);
  }

  Nodes members = to_nodes(chosen);
  std::stable_sort(members.begin(), members.end(),
                   [&](Node a, Node b) { return problem.price[a] > problem.price[b]; });
  for (const Node node : members) {
    if (!problem.pays(node) && count_with(node, 1) == 0) set(node, false);
  }
  for (Node node = 0; node < problem.size(); ++node) {
    if (problem.required[node] != 0 && covers[node] == 0) chosen[node] = 1;
  }
}

// Adds the listed nodes in turn, each unless it is covered already, and completes the set.
Flags fill_in_order(const Problem& problem, const Nodes& order, const Monitor& monitor) {
  Flags chosen(problem.size(), 0);
  for (const Node node : order) {
    monitor.check();
    if (problem.allowed[node] != 0 && !any_neighbour(problem.graph, node, chosen)) chosen[node] = 1;
  }
  complete(problem, chosen, monitor);
  return chosen;
}

Flags fill_greedily(const Problem& problem, const Nodes& favoured, Random& random,
                    const Monitor& monitor) {
  if (!problem.independent) {
    Flags chosen = to_flags(favoured, problem.size());
    complete_cover(problem, chosen, monitor);
    return chosen;
  }
  std::vector<std::pair<double, Node>> ranking;
  for (Node node = 0; node < problem.size(); ++node) {
    const double price = problem.price[node] * (1 + random.unit() / 4);
    ranking.emplace_back(price / (problem.graph.degree(node) + 1), node);
  }
  std::sort(ranking.begin(), ranking.end(), [&](const auto& a, const auto& b) {
    monitor.check();
    return a < b;
  });
  Nodes order = favoured;
  for (const auto& [rank, node] : ranking) order.push_back(node);
  return fill_in_order(problem, order, monitor);
}

}  // namespace

void complete(const Problem& problem, Flags& chosen, const Monitor& monitor) {
  (problem.independent ? complete_independent : complete_cover)(problem, chosen, monitor);
}

Flags greedy_solution(const Problem& problem, Random& random, const Monitor& monitor) {
  return fill_greedily(problem, {}, random, monitor);
}

Flags mend(const Problem& problem, const Nodes& nodes, const Monitor& monitor) {
  Random random(0, 0);
  return fill_greedily(problem, nodes, random, monitor);
}

Flags random_solution(const Problem& problem, Random& random, const Monitor& monitor) {
  Nodes order = all_nodes(problem.size());
  random.shuffle(order);
  return fill_in_order(problem, order, monitor);
}

}  // namespace bestshot
