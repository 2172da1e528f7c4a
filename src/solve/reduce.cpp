#include "solve/reduce.h"

#include <utility>

namespace bestshot {

namespace {

Kernel reduce_once(const Problem& problem, Budget& budget) {
  Problem left{{}, problem.price, problem.required, problem.allowed, problem.independent};
  Kernel kernel =
      (problem.independent ? reduce_independent : reduce_cover)(problem.graph, left, budget);
  // A link matters only if one end can cover the other, or if both ends could clash.
  const auto acts_on = [&](Node a, Node b) {
    return left.allowed[a] != 0 &&
           (left.required[b] != 0 || (left.independent && left.allowed[b] != 0));
  };
  const auto matters = [&](Node a, Node b) { return acts_on(a, b) || acts_on(b, a); };
  kernel.problem = left.on(problem.graph.induced(kernel.names, matters), kernel.names);
  return kernel;
}

}  // namespace

Flags Kernel::lift(const Graph& whole, const Flags& chosen) const {
  Flags lifted(whole.size(), 0);
  scatter(chosen, names, lifted);
  for (auto removal = removals.rbegin(); removal != removals.rend(); ++removal) {
    const bool joins = removal->twin != kNoNode
                           ? lifted[removal->twin] != 0
                           : !problem.independent || !any_neighbour(whole, removal->node, lifted);
    lifted[removal->node] = joins ? 1 : 0;
  }
  return lifted;
}

Kernel reduce(const Problem& problem, Budget& budget) {
  Kernel kernel = reduce_once(problem, budget);
  // The rules for independent sets look again only at the neighbours of what changed, so another
  // pass may find more. Passes go on while they remove more than one node in a hundred.
  for (Node before = problem.size();
       problem.independent && kernel.names.size() < before - before / 100 && !budget.spent();) {
    before = kernel.problem.size();
    Kernel next = reduce_once(kernel.problem, budget);
    for (const Kernel::Removal removal : next.removals) {
      const Node twin = removal.twin == kNoNode ? kNoNode : kernel.names[removal.twin];
      kernel.removals.push_back({kernel.names[removal.node], twin});
    }
    kernel.names = gather(kernel.names, next.names);
    kernel.offset += next.offset;
    kernel.problem = std::move(next.problem);
  }
  return kernel;
}

}  // namespace bestshot
