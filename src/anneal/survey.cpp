#include "anneal/survey.h"

#include "anneal/girth.h"
#include "anneal/screen.h"
#include "core/overlap.h"

namespace bestshot {

Survey::Survey(const Graph& graph, const Costs& costs, bool screens, unsigned threads,
               Monitor& monitor)
    : cycle_free(bestshot::cycle_free(graph, monitor)),
      overlap(overlap_bounds(graph, cycle_free, threads, monitor)),
      leaves(graph.size(), 0) {
  std::size_t screened = 0;
  for (Node node = 0; node < graph.size(); ++node) {
    const std::uint32_t degree = graph.degree(node);
    if (degree > 0) linked.push_back(node);
    if (degree == 1 && leaves[graph.neighbours(node)[0]] < 255) ++leaves[graph.neighbours(node)[0]];
    screened += cycle_free[node] != 0 && degree > 0 && degree <= Screen::kMostDegree ? 1 : 0;
    screens = screens && costs[node] <= Screen::kMostCostRatio * costs.cheapest();
  }
  // A tick of the screen must not underflow.
  if (!screens || costs.cheapest() < 1e-300 || 2 * screened <= linked.size()) cycle_free.clear();
}

}  // namespace bestshot
