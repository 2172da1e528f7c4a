#include "planner/solution.h"

#include "solve/solver.h"

namespace bestshot {

Solution solve_known_links(const Knowledge& knowledge, const Costs& costs, const Flags& start,
                           double seconds, double deadline, Random& random, Monitor& monitor) {
  const Flags everyone(knowledge.size(), 1);
  Problem problem{Graph(knowledge.size(), knowledge.links(), monitor),
                  Pricing(costs, everyone, false, {}).prices, everyone, everyone};
  Budget budget(seconds, Budget::Pace::kWork, deadline, monitor);
  Solver solver(std::move(problem), to_nodes(start), random.bits(), {}, 1, budget);
  solver.run(1, budget);
  return {to_flags(solver.solution(monitor), knowledge.size()), solver.closed()};
}

}  // namespace bestshot
