#include "planner/solution.h"

#include "solve/solver.h"

namespace bestshot {

Solution solve_known_links(const Knowledge& knowledge, const Costs& costs, const Flags& start,
                           double seconds, Random& random, Monitor& monitor) {
  const Flags everyone(knowledge.size(), 1);
  const Pricing pricing(costs, everyone, false, {});
  Problem problem{Graph(knowledge.size(), knowledge.links(), monitor), pricing.prices, everyone,
                  everyone};
  Budget budget(seconds, Budget::Pace::kWork, monitor);
  Solver solver(std::move(problem), to_nodes(start), random.bits(), {}, 1, budget);
  solver.run(1, budget);
  monitor.check();  // She must not act on a search that was cut short.
  const Nodes found = solver.solution(monitor.exempt());
  // Prices may be costs rounded down, and one huge cost can round all the others to nothing.
  const double cost = costs.of(found), gap = cost - solver.bound() * pricing.unit;
  const bool tight = pricing.exact || gap <= costs.tie() + kTieTolerance * cost;
  return {to_flags(found, knowledge.size()), solver.closed() && tight};
}

}  // namespace bestshot
