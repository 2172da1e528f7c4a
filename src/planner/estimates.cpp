#include "planner/estimates.h"

#include "planner/tuning.h"

namespace bestshot {

Estimates::Estimates(const Knowledge& knowledge) : knowledge_(knowledge), rates_(knowledge.size()) {
  const auto settled_pairs = [&](Node node) {
    return knowledge.size() - 1.0 - knowledge.open_pairs(node);
  };
  double links = 1 + static_cast<double>(knowledge.links().size()), pairs = 1;
  for (Node node = 0; node < knowledge.size(); ++node) {
    pairs += settled_pairs(node) / 2;
    if (!knowledge.unexplained(node)) continue;
    links += learning::kUsualCoverers;
    pairs += knowledge.doubts(node);
  }
  const double prior_pairs = learning::kPriorLinks * pairs / links;
  for (Node node = 0; node < knowledge.size(); ++node) {
    const auto known = static_cast<double>(knowledge.neighbours(node).size());
    rates_[node] = (learning::kPriorLinks + known) / (prior_pairs + settled_pairs(node));
    most_shown_ = std::max(most_shown_, links_shown(node));
  }
}

double Estimates::interest(Node node) const {
  const auto known = static_cast<double>(knowledge_.neighbours(node).size());
  return learning::kManyLinks / std::max(known, learning::kManyLinks);
}

double Estimates::links_shown(Node flip) const {
  const double mean = hidden_coverers(flip);
  // An unexplained node has at least one. This is close to a Poisson mean, given that.
  return interest(flip) *
         (knowledge_.unexplained(flip) ? 1 + mean * (1 + mean) / (2 + mean) : mean);
}

}  // namespace bestshot
