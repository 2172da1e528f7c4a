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

// The same with one node forced in. The other contributors stay at first, or start afresh, which
// lets further hubs in.
Flags solve_holding(Problem window, const Flags& present, Node forced, Random& random,
                    Budget& budget) {
  for (const Node other : window.graph.neighbours(forced)) window.allowed[other] = 0;
  Nodes kept = random.below(2) == 0 ? to_nodes(present) : Nodes();
  kept.insert(kept.begin(), forced);
  return solve_window(window, mend(window, kept, budget.monitor()), random, budget);
}

class WindowSearch {
 public:
  WindowSearch(const Problem& problem, Windows kind, Random& random, Budget& budget)
      : problem_(problem),
        kind_(kind),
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
      const Node forced = kind_ == Windows::kForced ? draw_outsider() : kNoNode;
      const Nodes freed =
          forced == kNoNode ? open_window(static_cast<std::size_t>(size)) : make_room(forced);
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
      monitor.attempt([&] {
        const auto place = std::lower_bound(names.begin(), names.end(), forced) - names.begin();
        const Flags found =
            forced == kNoNode
                ? solve_window(window, best, random_, budget_)
                : solve_holding(window, best, static_cast<Node>(place), random_, budget_);
        cross_over(window, best, found, monitor);
      });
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

  // Of a sample, the node that would displace most contributors and has been tried least. The size
  // of the sample varies widely.
  Node draw_outsider() {
    const auto draws =
        static_cast<std::size_t>(20 * std::pow(graph_.size() / 10.0, random_.unit()));
    Node outsider = kNoNode;
    double most = 1;
    for (std::size_t k = 0; k < draws; ++k) {
      const Node node = random_.below(graph_.size());
      const double rank = count_[node] / (1.0 + tries_[node]);
      if (rank <= most || problem_.allowed[node] == 0) continue;
      most = rank;
      outsider = node;
    }
    budget_.spend(2 * draws);
    if (outsider != kNoNode) tries_[outsider] += count_[outsider] / 2.0;
    return outsider;
  }

  // Drops the contributors beside a node, and lesser ones within two links of the gaps that those
  // leave. Returns them sorted.
  Nodes make_room(Node node) {
    Nodes freed = beside({node}, [&](Node other) { return chosen_[other] != 0; });
    for (const Node member : freed) set(member, false);
    const auto is_apart = [&](Node other) { return !graph_.linked(node, other); };
    Nodes gaps = uncovered_around(freed);
    gaps.erase(std::remove_if(gaps.begin(), gaps.end(), std::not_fn(is_apart)), gaps.end());
    const Nodes near =
        beside(gaps, [&](Node other) { return count_[other] > 0 && is_apart(other); });
    Nodes more = beside(near, [&](Node other) {
      return chosen_[other] != 0 && graph_.degree(other) < graph_.degree(node);
    });
    while (!more.empty() && static_cast<double>(freed.size()) < kLargestWindow)
      set(freed.emplace_back(random_.take(more)), false);
    std::sort(freed.begin(), freed.end());
    return freed;
  }

  // The neighbours of some nodes that pass a test, each once.
  template <typename Test>
  Nodes beside(const Nodes& nodes, Test test) {
    Nodes found;
    for (const Node node : nodes) {
      for (const Node other : graph_.neighbours(node)) {
        if (std::exchange(seen_[other], 1) == 0) found.push_back(other);
      }
      budget_.spend(graph_.degree(node));
    }
    for (const Node node : found) seen_[node] = 0;
    found.erase(std::remove_if(found.begin(), found.end(), std::not_fn(test)), found.end());
    return found;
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
  Windows kind_;
  const Graph& graph_;
  Random& random_;
  Budget& budget_;
  Flags chosen_, seen_;
  std::vector<double> tries_ = std::vector<double>(graph_.size(), 0);
  std::vector<std::int32_t> count_;  // Contributors among each node and its neighbours.
};

}  // namespace

Flags search_windows(const Problem& problem, const Flags& start, Windows kind, Random& random,
                     Budget& budget) {
  return WindowSearch(problem, kind, random, budget).run(start);
}

}  // namespace bestshot
