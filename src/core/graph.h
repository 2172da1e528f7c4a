#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "core/large_vector.h"
#include "core/runner.h"
#include "core/span.h"

namespace bestshot {

using Node = std::uint32_t;
using Nodes = std::vector<Node>;
using Flags = std::vector<std::uint8_t>;  // One 0 or 1 per node.
constexpr Node kNoNode = ~Node{0};

struct Link {
  Node from, to;
};

// A simple undirected graph in compressed rows, with each row sorted.
class Graph {
 public:
  Graph() = default;
  // Loops and repeated links are dropped. Needs fewer than 2^31 links.
  Graph(Node size, const std::vector<Link>& links, const Monitor& monitor);

  Node size() const { return static_cast<Node>(first_.size() - 1); }
  std::size_t links() const { return ends_.size() / 2; }
  std::uint32_t degree(Node node) const { return first_[node + 1] - first_[node]; }
  Span<Node> neighbours(Node node) const { return {ends_.data() + first_[node], degree(node)}; }

  bool linked(Node a, Node b) const {
    const Span<Node> row = neighbours(a);
    return std::binary_search(row.begin(), row.end(), b);
  }

  // The rows end to end, and where a node's row starts in them.
  const Node* ends() const { return ends_.data(); }
  std::uint32_t first(Node node) const { return first_[node]; }
  // Where the neighbour `to` stands in them, in the row of `from`.
  std::size_t place(Node from, Node to) const {
    const Span<Node> row = neighbours(from);
    return static_cast<std::size_t>(std::lower_bound(row.begin(), row.end(), to) - ends());
  }

  // The graph on the sorted `nodes`, in which nodes[k] is called k.
  Graph induced(const Nodes& nodes) const;
  // The same with only the links for which keep(a, b) holds. It must not depend on their order.
  Graph induced(const Nodes& nodes, const std::function<bool(Node, Node)>& keep) const;
  // The whole graph, with the node order[k] called k.
  Graph renumbered(const Nodes& order, const Monitor& monitor) const;

 private:
  LargeVector<std::uint32_t> first_ = LargeVector<std::uint32_t>(1, 0);
  LargeVector<Node> ends_;
};

// Visits a node and its neighbours.
template <typename Visit>
void for_each_around(const Graph& graph, Node node, Visit visit) {
  visit(node);
  for (const Node other : graph.neighbours(node)) visit(other);
}

// Removes the sorted `nodes` that are not neighbours of `centre`.
void keep_neighbours(const Graph& graph, Node centre, Nodes& nodes);

// The connected components, each sorted, in order of their first node.
std::vector<Nodes> components(const Graph& graph, const Monitor& monitor);

// The nodes in the order of a breadth-first search, which keeps neighbours near to each other.
Nodes breadth_first_order(const Graph& graph, const Monitor& monitor);

Nodes all_nodes(Node size);
Flags to_flags(const Nodes& nodes, Node size);
Nodes to_nodes(const Flags& flags);

// The values at the given nodes.
template <typename T>
std::vector<T> gather(const std::vector<T>& values, const Nodes& nodes) {
  std::vector<T> chosen;
  chosen.reserve(nodes.size());
  for (const Node node : nodes) chosen.push_back(values[node]);
  return chosen;
}

// The reverse of gather().
inline void scatter(const Flags& values, const Nodes& nodes, Flags& into) {
  for (std::size_t k = 0; k < nodes.size(); ++k) into[nodes[k]] = values[k];
}

}  // namespace bestshot
