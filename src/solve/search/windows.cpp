#include "solve/search/windows.h"

#include <utility>

#include "solve/bound/branch_and_bound.h"
#include "solve/reduce.h"
#include "solve/search/annealing.h"
#include "solve/search/construct.h"
#include "solve/search/crossover.h"
#include "solve/search/tabu.h"
#include "solve/search/weighting.h"

namespace bestshot {

namespace {

// How many contributors a window frees, and its time for each node that reductions then leave.
constexpr double kSmallestWindow = 10, kLargestWindow = 600, kWindowSecondsPerNode = 4e-6;

// A small window is solved from a random start, so that its answer varies among those of equal
// price. The search of a larger one goes on from the present solution.
Flags solve_window(const Problem& window, const Flags& present, Random& random, Budget& budget) {
  constexpr Node kExactNodes = 60;

  const Kernel kernel = reduce(window, budget);
  const Problem& rest = kernel.problem;
  Flags chosen = rest.size() <= kExactNodes ? random_solution(rest, random, budget.monitor())
                                            : gather(present, kernel.names);
  complete(rest, chosen, budget.monitor());
  Budget part = budget.part(kWindowSecondsPerNode * rest.size());
  if (rest.size() <= kExactNodes) {
    BranchAndBound(rest).resume(chosen, part);
  } else if (!rest.independent) {
    chosen = weighting_search(rest, chosen, random, part);
  } else if (suits_tabu_search(rest)) {
    chosen =
        tabu_search(rest, chosen, random.below(2) == 0 ? TabuStyle{2, true} : TabuStyle{1, false},
                    random, part);
  } else {
    chosen = anneal_solution(rest, Flags(rest.size(), 0), chosen, {0.2, coldest_for(rest)}, random,
                             part);
  }
  budget.spend_seconds(part.seconds_used());
  return kernel.lift(window.graph, chosen);
}

class WindowSearch {
 public:
  WindowSearch(const Problem& problem, Random& random, Budget& budget)
      : problem_(problem),
        graph_(problem.graph),
        random_(random),
        budget_(budget),
        chosen_(problem.size(), 0),
        seen_(problem.size(), 0),
        count_(problem.size(), 0) {}

  Flags run(const Flags& start) {
    for (const Node node : to_nodes(start)) set(node, true);
    while (budget_.spend(1000)) {
      const double size =
          kSmallestWindow * std::pow(kLargestWindow / kSmallestWindow, random_.unit());
      const Nodes freed = open_window(static_cast<std::size_t>(size));
      const Nodes names = uncovered_around(freed);
      Problem window = problem_.induced(names);
      for (Node k = 0; k < names.size(); ++k) {
        if (count_[names[k]] > 0) window.required[k] = 0;
      }
      Flags best(names.size());
      for (std::size_t k = 0; k < names.size(); ++k)
        best[k] = std::binary_search(freed.begin(), freed.end(), names[k]) ? 1 : 0;
      budget_.spend(40 * (window.graph.links() + names.size()));
      const Monitor& monitor = budget_.monitor();
      monitor.attempt(
          [&] { cross_over(window, best, solve_window(window, best, random_, budget_), monitor); });
      for (const Node node : to_nodes(best)) set(names[node], true);
    }
    return chosen_;
  }

 private:
  void set(Node node, bool contributes) {
    chosen_[node] = contributes ? 1 : 0;
    for_each_around(graph_, node, [&](Node other) { count_[other] += contributes ? 1 : -1; });
    budget_.spend(graph_.degree(node));
  }

  // Drops up to `size` contributors, breadth first from a random node, and returns them sorted.
  // Contributors with more links than the window has room for stay, and bar the way.
  Nodes open_window(std::size_t size) {
    const std::size_t most_degree = size * (1 + graph_.links() / graph_.size()) / 4 + 8;
    Nodes freed;
    Nodes reached{random_.below(graph_.size())};
    seen_[reached[0]] = 1;
    for (std::size_t next = 0; next < reached.size() && freed.size() < size; ++next) {
      const Node node = reached[next];
      if (graph_.degree(node) > most_degree && next > 0) continue;
      if (chosen_[node] != 0) freed.push_back(node);
      for (const Node other : graph_.neighbours(node)) {
        if (std::exchange(seen_[other], 1) == 0) reached.push_back(other);
      }
      budget_.spend(graph_.degree(node));
    }
    for (const Node node : reached) seen_[node] = 0;
    for (const Node node : freed) set(node, false);
    std::sort(freed.begin(), freed.end());
    return freed;
  }

  Nodes uncovered_around(const Nodes& freed) {
    Nodes nodes;
    for (const Node centre : freed) {
      for_each_around(graph_, centre, [&](Node node) {
        if (count_[node] == 0 && std::exchange(seen_[node], 1) == 0) nodes.push_back(node);
      });
    }
    // Where neighbours may both be chosen, a node that is covered may still join.
    for (std::size_t k = problem_.independent ? 0 : nodes.size(); k-- > 0;) {
      if (problem_.required[nodes[k]] == 0) continue;
      for (const Node node : graph_.neighbours(nodes[k])) {
        if (problem_.allowed[node] != 0 && std::exchange(seen_[node], 1) == 0)
          nodes.push_back(node);
      }
    }
    for (const Node node : nodes) seen_[node] = 0;
    std::sort(nodes.begin(), nodes.end());
    return nodes;
  }

  const Problem& problem_;
  const Graph& graph_;
  Random& random_;
  Budget& budget_;
  Flags chosen_, seen_;
  std::vector<std::int32_t> count_;  // Contributors among each node and its neighbours.
};

}  // namespace

Flags search_windows(const Problem& problem, const Flags& start, Random& random, Budget& budget) {
  return WindowSearch(problem, random, budget).run(start);
}

}  // namespace bestshot
