#include "anneal/slow_motion.h"

#include <cmath>

#include "core/equilibrium.h"

namespace bestshot {

std::vector<Event> slow_motion(const Graph& graph, const Costs& costs, const Nodes& start,
                               const Nodes& flips, const Cooling& cooling, std::int64_t steps,
                               double most, Random& random, const Monitor& monitor) {
  std::vector<Event> events;
  Population population(graph, start);
  const Flags& contributes = population.actions();
  Total kept;
  kept.add(costs.of(start));
  for (std::int64_t step = 1; step <= steps && graph.links() > 0; ++step) {
    monitor.check();
    const auto index = static_cast<std::size_t>(step - 1);
    Node flip = index < flips.size() ? flips[index] : kNoNode;
    if (flip != kNoNode && contributes[flip] != 0) {
      events.push_back({step, Event::Kind::kRefused, flip, 0, 0});
      break;
    }
    while (flip == kNoNode || contributes[flip] != 0) flip = random.below(graph.size());
    const double rise = rise_of(flip, population.induce(flip, random), costs);
    const double p_keep = rise <= costs.tie() ? 1 : std::exp(-cooling.beta(step) * rise);
    Total cost = kept;
    const auto record = [&](Event::Kind kind, Node node) {
      cost.add(kind == Event::Kind::kDrop ? -costs[node] : costs[node]);
      events.push_back({step, kind, node, cost.value(), p_keep});
    };
    record(Event::Kind::kFlip, flip);
    for (const Node node : population.responders())
      record(contributes[node] != 0 ? Event::Kind::kJoin : Event::Kind::kDrop, node);
    const bool keeps = random.unit() <= p_keep;
    if (keeps) {
      kept = cost;
    } else {
      population.switch_back();
    }
    events.push_back(
        {step, keeps ? Event::Kind::kKeep : Event::Kind::kReject, flip, kept.value(), p_keep});
    if (static_cast<double>(events.size()) > most) throw TooLarge("too_many");
  }
  return events;
}

}  // namespace bestshot
