#include "core/graph.h"

#include <numeric>
#include <utility>

namespace bestshot {

Graph::Graph(Node size, const std::vector<Link>& links, const Monitor& monitor)
    : first_(std::size_t{size} + 1, 0) {
  for (const Link& link : links) {
    monitor.check();
    if (link.from == link.to) continue;
    ++first_[link.from];
    ++first_[link.to];
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  ends_.resize(first_.back());
  for (auto link = links.rbegin(); link != links.rend(); ++link) {
    monitor.check();
    if (link->from == link->to) continue;
    ends_[--first_[link->from]] = link->to;
    ends_[--first_[link->to]] = link->from;
  }

  std::uint32_t kept = 0;
  for (Node node = 0; node < size; ++node) {
    monitor.check();
    Node* const begin = ends_.data() + first_[node];
    Node* const end = ends_.data() + first_[node + 1];
    if (!std::is_sorted(begin, end)) std::sort(begin, end);
    first_[node] = kept;
    Node previous = kNoNode;
    for (const Node* other = begin; other != end; ++other) {
      if (*other != previous) ends_[kept++] = previous = *other;
    }
  }
  first_[size] = kept;
  ends_.resize(kept);
}

Graph Graph::induced(const Nodes& nodes) const { return induced(nodes, nullptr); }

Graph Graph::induced(const Nodes& nodes, const std::function<bool(Node, Node)>& keep) const {
  // A look-up table for each of many small components would take quadratic time.
  Nodes table;
  if (nodes.size() > size() / 64) {
    table.assign(size(), kNoNode);
    for (Node k = 0; k < nodes.size(); ++k) table[nodes[k]] = k;
  }
  const auto rename = [&](Node node) {
    if (!table.empty()) return table[node];
    const auto place = std::lower_bound(nodes.begin(), nodes.end(), node);
    const bool found = place != nodes.end() && *place == node;
    return found ? static_cast<Node>(place - nodes.begin()) : kNoNode;
  };

  Graph part;
  part.first_.reserve(nodes.size() + 1);
  for (const Node node : nodes) {
    for (const Node other : neighbours(node)) {
      const Node name = rename(other);
      if (name != kNoNode && (!keep || keep(node, other))) part.ends_.push_back(name);
    }
    part.first_.push_back(static_cast<std::uint32_t>(part.ends_.size()));
  }
  return part;
}

Graph Graph::renumbered(const Nodes& order, const Monitor& monitor) const {
  constexpr Node kAhead = 8;
  Nodes name(size());
  for (Node k = 0; k < size(); ++k) name[order[k]] = k;
  Graph copy;
  copy.first_.reserve(first_.size());
  copy.ends_.reserve(ends_.size());
  for (Node k = 0; k < size(); ++k) {
    monitor.check();
    if (k + 2 * kAhead < size()) {
      prefetch(&first_[order[k + 2 * kAhead]]);
      prefetch(ends() + first_[order[k + kAhead]]);
    }
    for (const Node other : neighbours(order[k])) copy.ends_.push_back(name[other]);
    std::sort(copy.ends_.begin() + copy.first_.back(), copy.ends_.end());
    copy.first_.push_back(static_cast<std::uint32_t>(copy.ends_.size()));
  }
  return copy;
}

Nodes breadth_first_order(const Graph& graph, const Monitor& monitor) {
  constexpr std::size_t kAhead = 8;
  Flags seen(graph.size(), 0);
  Nodes order;
  order.reserve(graph.size());
  const auto reach = [&](Node node) {
    if (std::exchange(seen[node], 1) == 0) order.push_back(node);
  };
  for (Node root = 0, head = 0; root < graph.size(); ++root) {
    for (reach(root); head < order.size(); ++head) {
      monitor.check();
      if (head + kAhead < order.size()) prefetch(graph.neighbours(order[head + kAhead]).begin());
      for (const Node other : graph.neighbours(order[head])) reach(other);
    }
  }
  return order;
}

void keep_neighbours(const Graph& graph, Node centre, Nodes& nodes) {
  const Span<Node> row = graph.neighbours(centre);
  const bool leaps = row.size() > 8 * nodes.size();
  const Node* next = row.begin();
  std::size_t kept = 0;
  for (const Node node : nodes) {
    if (leaps) next = std::lower_bound(next, row.end(), node);
    while (next != row.end() && *next < node) ++next;
    if (next != row.end() && *next == node) nodes[kept++] = node;
  }
  nodes.resize(kept);
}

std::vector<Nodes> components(const Graph& graph, const Monitor& monitor) {
  Nodes component_of(graph.size(), kNoNode);
  std::vector<Nodes> found;
  Nodes queue;
  for (Node root = 0; root < graph.size(); ++root) {
    if (component_of[root] == kNoNode) {
      component_of[root] = static_cast<Node>(found.size());
      queue.assign(1, root);
      for (std::size_t head = 0; head < queue.size(); ++head) {
        monitor.check();
        for (const Node other : graph.neighbours(queue[head])) {
          if (component_of[other] != kNoNode) continue;
          component_of[other] = component_of[root];
          queue.push_back(other);
        }
      }
      found.emplace_back().reserve(queue.size());
    }
    found[component_of[root]].push_back(root);
  }
  return found;
}

Nodes all_nodes(Node size) {
  Nodes nodes(size);
  std::iota(nodes.begin(), nodes.end(), Node{0});
  return nodes;
}

Flags to_flags(const Nodes& nodes, Node size) {
  Flags flags(size, 0);
  for (const Node node : nodes) flags[node] = 1;
  return flags;
}

Nodes to_nodes(const Flags& flags) {
  Nodes nodes;
  for (Node node = 0; node < flags.size(); ++node) {
    if (flags[node] != 0) nodes.push_back(node);
  }
  return nodes;
}

}  // namespace bestshot
