#include "solve/bound/penalties.h"

namespace bestshot {

Penalties::Penalties(const Problem& problem, const Rows& rows, const Duals& duals,
                     const Decomposition& tree, const Layout& layout)
    : graph_(problem.graph),
      rows_(rows),
      duals_(duals),
      tree_(tree),
      layout_(layout),
      y_(problem.size(), 0),
      cliques_(problem.size()),
      eliminated_(problem.size(), 0),
      hits_(problem.size(), 0),
      y_by_slot_(tree.widest),
      reduced_by_slot_(tree.widest),
      covers_by_slot_(tree.widest) {
  const auto deeper = [&](Node a, Node b) { return layout.entry[a] > layout.entry[b]; };
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (duals.y[row] == 0) continue;
    if (row < rows.covers()) {
      y_[rows[row][0]] = duals.y[row];
    } else {
      cliques_[*std::min_element(rows[row].begin(), rows[row].end(), deeper)].push_back(row);
    }
  }
}

Penalties::Offset Penalties::begin(Step step, const Offset& left, const Offset& right,
                                   bool looks_ahead) {
  Nodes bag(tree_.separator(step.node).begin(), tree_.separator(step.node).end());
  bag.push_back(step.node);
  for (const Node node : bag) {
    y_by_slot_[layout_.slot[node]] = y_[node];
    reduced_by_slot_[layout_.slot[node]] = std::max(duals_.reduced[node], 0.0);
    covers_by_slot_[layout_.slot[node]] = {};
  }
  // The cover of a node that is forgotten belongs to the new subtree, so it does not lie ahead.
  eliminated_[step.node] = step.forgets ? 1 : 0;
  if (looks_ahead) watch_covers(bag);

  Offset offset{left.constant + right.constant, left.by_slot};
  offset.by_slot.resize(tree_.widest, 0);
  for (std::size_t slot = 0; slot < right.by_slot.size(); ++slot)
    offset.by_slot[slot] += right.by_slot[slot];
  if (!step.forgets) return offset;
  offset.constant -= y_[step.node] + std::min(duals_.reduced[step.node], 0.0);
  for (const Node node : tree_.separator(step.node)) {
    if (graph_.linked(step.node, node)) offset.by_slot[layout_.slot[node]] += y_[step.node];
  }
  for (const std::size_t row : cliques_[step.node]) {
    offset.constant += duals_.y[row];
    for (const Node node : rows_[row]) offset.by_slot[layout_.slot[node]] -= duals_.y[row];
  }
  offset.by_slot[layout_.slot[step.node]] = 0;
  return offset;
}

void Penalties::watch_covers(const Nodes& bag) {
  constexpr std::uint32_t kMostDegree = 300;
  const auto for_each_cover = [&](auto visit) {
    for (const Node node : bag) {
      if (graph_.degree(node) <= kMostDegree)
        for_each_around(graph_, node, [&](Node other) { visit(node, other); });
    }
  };
  Nodes shared;
  for_each_cover([&](Node, Node other) {
    if (++hits_[other] == 2 && y_[other] > 0 && eliminated_[other] == 0) shared.push_back(other);
  });
  for_each_cover([&](Node, Node other) { hits_[other] = 0; });
  std::stable_sort(shared.begin(), shared.end(), [&](Node a, Node b) { return y_[a] > y_[b]; });
  shared.resize(std::min<std::size_t>(shared.size(), Watched::kSlots));
  for (std::uint32_t at = 0; at < shared.size(); ++at) {
    hits_[shared[at]] = at + 1;
    watched_y_[at] = y_[shared[at]];
  }
  for_each_cover([&](Node node, Node other) {
    if (hits_[other] != 0) covers_by_slot_[layout_.slot[node]] |= Watched::of(hits_[other] - 1);
  });
  for (const Node node : shared) hits_[node] = 0;
}

}  // namespace bestshot
