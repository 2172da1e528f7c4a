#include "dp/covering.h"

#include <utility>

namespace bestshot {

Covering equilibria_of(const Graph& graph, Flags allowed, const Monitor& monitor) {
  Flags required(graph.size(), 1);
  Nodes beside(graph.size(), kNoNode);
  for (Node node = 0; node < graph.size(); ++node) {
    for_each_around(graph, node, [&](Node other) { beside[other] = node; });
    const auto reaches_node = [&](Node third) {
      return beside[third] == node || allowed[third] == 0;
    };
    for (const Node other : graph.neighbours(node)) {
      monitor.check();
      const Span<Node> row = graph.neighbours(other);
      if (required[other] != 0 && std::all_of(row.begin(), row.end(), reaches_node)) {
        required[node] = 0;
        break;
      }
    }
  }
  return {graph, std::move(required), std::move(allowed)};
}

}  // namespace bestshot
