#include "anneal/cover_table.h"

namespace bestshot {

CoverTable::CoverTable(const Graph& graph, const Costs& costs, const Survey& survey)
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
}

}  // namespace bestshot
