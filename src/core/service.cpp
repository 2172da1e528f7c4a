#include "core/service.h"

#include <utility>

namespace bestshot {

Service::Service(const Graph& graph, const std::vector<Link>& arcs, const Monitor& monitor)
    : graph_(graph), roles_(2 * graph.links(), 0) {
  for (const Link arc : arcs) {
    monitor.check();
    if (arc.from == arc.to) continue;
    roles_[graph.place(arc.from, arc.to)] |= kProvider;
    roles_[graph.place(arc.to, arc.from)] |= kClient;
  }
}

ForcedChoices force_choices(const Service& service, Flags allowed, const Monitor& monitor) {
  const Node size = service.graph().size();
  ForcedChoices forced{Flags(size, 0), Flags(size, 0), std::move(allowed), std::nullopt};
  std::vector<std::uint32_t> ways(size);  // The able ones among a node and her providers.
  Nodes urgent;
  for (Node node = 0; node < size; ++node) {
    monitor.check();
    ways[node] = forced.able[node];
    service.for_each_provider(node, [&](Node provider) { ways[node] += forced.able[provider]; });
    if (ways[node] <= 1) urgent.push_back(node);
  }
  const auto lose_way = [&](Node node) {
    if (--ways[node] <= 1) urgent.push_back(node);
  };
  const auto close = [&](Node node) {
    if (std::exchange(forced.able[node], 0) == 0) return;
    lose_way(node);
    service.for_each_client(node, lose_way);
  };
  while (!urgent.empty() && !forced.stuck) {
    monitor.check();
    const Node needy = urgent.back();
    urgent.pop_back();
    if (forced.served[needy] != 0) continue;
    if (ways[needy] == 0) {
      forced.stuck = needy;
      continue;
    }
    Node chosen = needy;
    service.for_each_provider(needy, [&](Node provider) {
      if (forced.able[provider] != 0) chosen = provider;
    });
    forced.contributes[chosen] = forced.served[chosen] = 1;
    service.for_each_client(chosen, [&](Node client) { forced.served[client] = 1; });
    for_each_around(service.graph(), chosen, close);
  }
  return forced;
}

}  // namespace bestshot
