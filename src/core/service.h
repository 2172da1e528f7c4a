#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/graph.h"

namespace bestshot {

// Which end of each link serves the other. The graph itself has no direction.
class Service {
 public:
  // Every link serves both of its ends.
  explicit Service(const Graph& graph) : graph_(graph) {}
  // In each arc, `to` is a provider of `from`. The graph must have a link for each.
  Service(const Graph& graph, const std::vector<Link>& arcs, const Monitor& monitor);

  const Graph& graph() const { return graph_; }

  // Visits the nodes that `node` serves if it contributes.
  template <typename Visit>
  void for_each_client(Node node, Visit visit) const {
    for_each(node, kClient, visit);
  }
  // Visits the nodes whose contribution serves `node`.
  template <typename Visit>
  void for_each_provider(Node node, Visit visit) const {
    for_each(node, kProvider, visit);
  }

 private:
  enum Role : std::uint8_t { kClient = 1, kProvider = 2 };

  template <typename Visit>
  void for_each(Node node, Role role, Visit visit) const {
    std::size_t place = graph_.first(node);
    for (const Node other : graph_.neighbours(node)) {
      if (roles_.empty() || (roles_[place++] & role) != 0) visit(other);
    }
  }

  const Graph& graph_;
  Flags roles_;  // What each entry of the graph's rows is to the row's node.
};

// What holds in every equilibrium, as far as it follows from one node at a time.
struct ForcedChoices {
  Flags contributes, served;
  Flags able;                 // The nodes whose choice is still open.
  std::optional<Node> stuck;  // A node that nobody is left to serve. There is then no equilibrium.
};

// If a node has one way left to be served, that way is taken. A contributor then serves her
// clients, and neither they nor her providers can contribute. This solves any network that has no
// directed cycle.
ForcedChoices force_choices(const Service& service, Flags allowed, const Monitor& monitor);

}  // namespace bestshot
