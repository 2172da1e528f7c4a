#include "anneal/cover_table.h"

namespace bestshot {

CoverTable::CoverTable(const Graph& graph, const Costs& costs, const Survey& survey,
                       const Nodes& equilibrium, const Monitor& monitor)
    : ends_(graph.ends()), screen_(graph, costs, survey.cycle_free) {
  records_.reserve(graph.size());
  bool has_hub = false;
  for (Node node = 0; node < graph.size(); ++node) {
    records_.push_back({0, 0, 0, graph.first(node), graph.degree(node),
                        std::min(survey.overlap[node], kAnyOverlap) & kAnyOverlap,
                        survey.leaves[node], 0, 0});
    has_hub = has_hub || graph.degree(node) >= kHubDegree;
  }
  if (has_hub) dependants_.resize(2 * graph.links());

  // This has the effect of a join() for each contributor, but no read has to wait for another.
  for (const Node node : equilibrium) {
    monitor.check();
    for (const Node other : graph.neighbours(node)) {
      ++records_[other].cover;
      records_[other].coverers ^= node;
    }
  }
  Nodes dependants(graph.size());
  std::size_t count = 0;
  for (Node node = 0; node < graph.size(); ++node) {
    dependants[count] = node;
    count += records_[node].cover == 1 ? 1 : 0;
  }
  for (std::size_t k = 0; k < count; ++k) {
    monitor.check();
    add_dependant(dependants[k], false);
  }
  for (const Node node : equilibrium) {
    monitor.check();
    show(node, 1);
  }
}

Flags CoverTable::actions() const {
  Flags contributes(records_.size());
  for (Node node = 0; node < contributes.size(); ++node)
    contributes[node] = records_[node].cover == 0 ? 1 : 0;
  return contributes;
}

}  // namespace bestshot
