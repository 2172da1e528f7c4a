#pragma once

#include "core/costs.h"
#include "core/graph.h"
#include "core/random.h"

namespace bestshot {

// Visits the nodes in random order, and each contributes unless a neighbour does. Every
// equilibrium can come out, but not with equal probability.
Nodes random_equilibrium(const Graph& graph, Random& random, const Monitor& monitor);

// Who changed action after a flip. The flipped node is not among the `joined`.
struct Response {
  // How many nodes changed action, the flipped one included.
  std::int64_t changes() const {
    return static_cast<std::int64_t>(1 + dropped.size() + joined.size());
  }

  Nodes dropped, joined;
};

inline double rise_of(Node flip, const Response& response, const Costs& costs) {
  return costs[flip] + costs.of(response.joined) - costs.of(response.dropped);
}

// A population in equilibrium that plays F and B literally, one change of action at a time.
class Population {
 public:
  Population(const Graph& graph, const Nodes& equilibrium);

  const Flags& actions() const { return contributes_; }
  // F on `flip`, which must not contribute, then B until everyone is satisfied.
  const Response& induce(Node flip, Random& random);
  // Those who responded to the last `induce`, in the order in which they did.
  const Nodes& responders() const { return responders_; }
  // Undoes the last `induce`.
  void switch_back();

 private:
  void set(Node node, bool contributes);

  const Graph& graph_;
  Flags contributes_;
  std::vector<std::uint32_t> cover_;  // The number of contributing neighbours.
  Nodes unsatisfied_, responders_;
  Node flip_ = kNoNode;
  Response response_;
};

}  // namespace bestshot
