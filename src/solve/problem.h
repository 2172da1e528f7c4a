// The one problem that the solver knows. Choose the cheapest set of `allowed` nodes that covers
// every `required` node, by holding it or one of its neighbours. If the problem is `independent`,
// no two chosen nodes may be neighbours.
//
//   question                 independent  required             prices
//   cheapest equilibrium     yes          every node           the costs
//   costliest equilibrium    yes          the `never` nodes    minus the costs
//   first best               no           all but `optional`   the costs
//
// Reductions and Lagrangian prices turn these into problems with any mixture of flags and signs.

#pragma once

#include <vector>

#include "core/pricing.h"

namespace bestshot {

// A network with more nodes does not fit in the processor's cache.
constexpr Node kCachedNodes = 50000;

struct Problem {
  Node size() const { return graph.size(); }
  // Whether choosing this node lowers the price of a set.
  bool pays(Node node) const { return allowed[node] != 0 && price[node] < 0; }
  // Every optimum covers a node that pays, or it could add that node and be cheaper.
  bool covered_at_best(Node node) const { return required[node] != 0 || pays(node); }

  // The problem on the sorted `nodes`, in which nodes[k] is called k.
  Problem induced(const Nodes& nodes) const { return on(graph.induced(nodes), nodes); }
  // The same with another graph on those nodes, which may then be in any order.
  Problem on(Graph links, const Nodes& nodes) const {
    return {std::move(links), gather(price, nodes), gather(required, nodes), gather(allowed, nodes),
            independent};
  }

  // The price of a set. A search may be unable to cover a required node that is not allowed. It
  // then puts that node in the set as a mark of its failure, and the set's price is infinite.
  Price value(const Flags& chosen) const;
  // The largest degree over the mean degree.
  double hubness() const;
  // The share of links that stay within a ball of some hundred nodes. It is high on maps and in
  // sparse networks, and low where friends of friends soon include everyone.
  double locality() const;
  // The median size of the allowed nodes' prices, zeros aside.
  Price typical_price() const;

  Graph graph;
  std::vector<Price> price;
  Flags required, allowed;
  bool independent = true;
};

// A bound that passes the price of a solution is unsound, and must never be taken for a proof.
inline void check_bound(Price bound, Price value) {
  if (bound > value) throw Fault("lies beyond the solver's own bound");
}

bool any_neighbour(const Graph& graph, Node node, const Flags& flags);

}  // namespace bestshot
