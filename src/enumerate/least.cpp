#include "enumerate/least.h"

#include "core/pricing.h"

namespace bestshot {

Weights::Weights(const Costs& costs, Node size) {
  Pricing pricing(costs, Flags(size, 1), false, {});
  values = std::move(pricing.prices);
  if (!pricing.rounded) {
    unit = pricing.unit;
    return;
  }
  tolerance = pricing.computed ? kTieTolerance : 0x1p-50;
  widest_tie = 1e-6 * costs.cheapest();
  for (Node node = 0; node < size; ++node) values[node] = costs[node];
}

double Weights::of(Span<Node> nodes) const {
  double total = 0;
  for (const Node node : nodes) total += values[node];
  return total;
}

Least::Least(const Diagram& diagram, const Weights& weights, const std::vector<double>& of_search,
             const Monitor& monitor)
    : weights_(weights), least_(diagram.states(), HUGE_VAL) {
  least_[Diagram::kEmptySet] = 0;
  for (const Diagram::Layer& layer : diagram.layers) {
    if (layer.search != Diagram::kNoSearch) least_[layer.begin] = of_search[layer.search];
    for (State state = layer.begin; state < layer.end; ++state) {
      monitor.check();
      for (const Term term : diagram.terms_of(state))
        least_[state] = std::min(least_[state], of(term));
    }
  }
}

}  // namespace bestshot
