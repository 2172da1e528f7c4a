#include "planner/valuation.h"

#include <cmath>

#include "planner/tuning.h"

namespace bestshot {

namespace {

// The first terms of (exp(x) - 1) / x. They are quicker than exp(), and accurate enough for a
// guess.
double growth(double x) { return 1 + x * (0.5 + x / 6); }

// The chances that a Poisson count with this mean is 0, and that it is 1 given that it is not 0.
double chance_of_none(double mean) { return 1 / (1 + mean * growth(mean)); }
double chance_of_only_one(double mean) { return 1 / growth(mean); }

}  // namespace

Valuation::Valuation(const Knowledge& knowledge, const Estimates& estimates, const Costs& costs,
                     const Graph& graph, const Flags& goal)
    : knowledge_(knowledge),
      estimates_(estimates),
      costs_(costs),
      penalties_(knowledge.size(), 0),
      at_risk_(words_for(knowledge.size()), 0),
      stakes_(knowledge.size(), 0),
      prices_(knowledge.size(), NAN) {
  const double density =
      static_cast<double>(std::count(goal.begin(), goal.end(), 1)) / knowledge.size();
  const auto covers = [&](Node node) { return goal[node] != 0 || knowledge.contributes(node); };
  for (Node node = 0; node < knowledge.size(); ++node) {
    const Span<Node> row = graph.neighbours(node);
    const double coverers = estimates.hidden_coverers(node);
    if (knowledge.unexplained(node) && !covers(node) &&
        std::none_of(row.begin(), row.end(), covers)) {
      set_bit(at_risk_.data(), node);
      stakes_[node] = learning::kRiskWeight * costs[node] * chance_of_only_one(coverers) /
                      std::max(knowledge.doubts(node), 1U);
    } else {
      // A typical set lies halfway between today's contributors and a random set.
      const double mean = (coverers + density * estimates.hidden_links(node)) / 2;
      penalties_[node] = costs[node] * chance_of_none(mean);
    }
  }
}

double Valuation::penalty(Node node, const std::vector<Word>& set) const {
  if (has_bit(at_risk_.data(), node)) return 0;
  return costs_[node] *
         chance_of_none(estimates_.link_rate(node) * knowledge_.count_not_apart(node, set));
}

double Valuation::lowered_price(Node contributor) const {
  double& price = prices_[contributor];
  if (std::isnan(price)) {
    price = costs_[contributor];
    knowledge_.for_each_not_apart(contributor, at_risk_,
                                  [&](Node node) { price -= stakes_[node]; });
  }
  return price;
}

}  // namespace bestshot
