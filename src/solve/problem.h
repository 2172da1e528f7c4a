#pragma once

#include <vector>

#include "core/pricing.h"
#include "core/random.h"

namespace bestshot {

// Find the cheapest independent set that covers every `required` node, by holding it or one of its
// neighbours. Prices may have either sign. The cheapest equilibrium is the case where all nodes are
// required; the costliest, where none is and all prices are negative. Reductions give the rest.
struct Problem {
  Node size() const { return graph.size(); }
  // Every optimum covers a node of negative price, or adding it would pay.
  bool covered_at_best(Node node) const { return required[node] != 0 || price[node] < 0; }

  Problem induced(const Nodes& nodes) const {
    return {graph.induced(nodes), gather(price, nodes), gather(required, nodes), prohibitive};
  }

  Price value(const Flags& chosen) const;
  // Makes any set a solution: drops nodes that clash, and adds uncovered ones that need it or pay.
  void complete(Flags& chosen, const Monitor& monitor) const;
  // The largest degree over the mean.
  double hubness() const;
  // The median size of the prices that are neither zero nor prohibitive.
  Price typical_price() const;

  Graph graph;
  std::vector<Price> price;
  Flags required;
  Price prohibitive = HUGE_VAL;  // As in Pricing.
};

// Fills the graph with the nodes that cover most for their price, give or take chance.
Flags greedy_solution(const Problem& problem, Random& random, const Monitor& monitor);
// Keeps what it can of any set of nodes, and fills the gaps in the same way.
Flags mend(const Problem& problem, const Nodes& nodes, const Monitor& monitor);
Flags random_solution(const Problem& problem, Random& random, const Monitor& monitor);

bool any_neighbour(const Graph& graph, Node node, const Flags& flags);

}  // namespace bestshot
