#include "planner/differences.h"

namespace bestshot {

std::vector<Difference> differences(const Knowledge& knowledge, const Graph& graph,
                                    const Valuation& valuation, const Flags& goal) {
  std::vector<Word> goal_bits(words_for(goal.size()), 0);
  // A node is out of the question once it is in a part, or if it is covered by a contributor whom
  // the goal keeps.
  Flags covered_by_goal(goal.size(), 0), settled(goal.size(), 0);
  for (const Node member : to_nodes(goal)) {
    set_bit(goal_bits.data(), member);
    const bool stays = knowledge.contributes(member);
    for_each_around(graph, member, [&](Node node) {
      covered_by_goal[node] = 1;
      if (stays) settled[node] = 1;
    });
  }
  const auto differs = [&](Node node) { return knowledge.contributes(node) != (goal[node] != 0); };
  Nodes waiting;
  const auto reach = [&](Node node) {
    if (std::exchange(settled[node], 1) == 0) waiting.push_back(node);
  };

  std::vector<Difference> parts;
  for (Node first = 0; first < graph.size(); ++first) {
    if (!differs(first) || settled[first] != 0) continue;
    Difference& part = parts.emplace_back();
    reach(first);
    while (!waiting.empty()) {
      const Node node = waiting.back();
      waiting.pop_back();
      if (differs(node)) {
        (goal[node] != 0 ? part.entering : part.leaving).push_back(node);
        part.saving += goal[node] != 0 ? -valuation.price(node) : valuation.price(node);
      }
      if (covered_by_goal[node] == 0) part.saving -= valuation.penalty(node, goal_bits);
      for (const Node other : graph.neighbours(node)) {
        if (differs(node) || differs(other)) reach(other);
      }
    }
  }
  return parts;
}

}  // namespace bestshot
