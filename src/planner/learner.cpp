#include "planner/learner.h"

#include <array>
#include <cmath>
#include <utility>

#include "planner/first_rule.h"
#include "planner/tuning.h"

namespace bestshot {

using namespace learning;

Learner::Learner(Knowledge knowledge, std::vector<double> tried, const Costs& costs, Rule rule)
    : knowledge_(std::move(knowledge)),
      tried_(std::move(tried)),
      costs_(costs),
      unit_(costs.of(all_nodes(knowledge_.size())) / std::max(knowledge_.size(), 1U)),
      rule_(rule) {}

Node Learner::choose(double step, Random& random) {
  if (rule_ == Rule::kFirst) return choose_by_first_rule(knowledge_, tried_, costs_, step, random);
  Node choice = random.below(knowledge_.size());
  while (knowledge_.contributes(choice)) choice = random.below(knowledge_.size());
  const double boldness = std::min(step / (kSweepsToBoldness * knowledge_.size()), 1.0);
  if (random.unit() < kFirstUniformShare + boldness * (kLastUniformShare - kFirstUniformShare))
    return choice;
  const double noise = kFirstNoise + boldness * (kLastNoise - kFirstNoise);
  Forecaster forecaster(knowledge_, costs_, random);
  double most = -HUGE_VAL;
  const auto consider = [&](Node node, double bonus) {
    const double score = bonus + promise(node, step, forecaster) + noise * random.unit();
    if (score <= most) return;
    most = score;
    choice = node;
  };
  for (const Node node : candidates(step, random)) consider(node, 0);
  for (const Node node : dropped_in_rises(step)) consider(node, kUndoBonus);
  return choice;
}

void Learner::observe(double step, Node flip, const Response& response, bool kept) {
  knowledge_.observe(flip, response);
  if (rule_ == Rule::kCurrent) knowledge_.link_sole_coverers(flip, response);
  tried_[flip] = step;
  if (!kept) return;
  knowledge_.adopt(flip, response);
  for (const Node node : response.dropped) tried_[node] = step;
  if (rule_ == Rule::kFirst) return;
  for (const Node node : response.joined) tried_[node] = step;
}

// In a large network, a blind sample would miss the flips that the latest steps have opened, such
// as the one that undoes a rise.
Nodes Learner::candidates(double step, Random& random) const {
  Nodes recent, nodes;
  for (Node node = 0; node < knowledge_.size(); ++node) {
    if (tried_[node] > 0 && tried_[node] >= step - kRecentSteps) recent.push_back(node);
  }
  Flags listed(knowledge_.size(), 0);
  const auto list = [&](Node node) {
    if (!knowledge_.contributes(node) && std::exchange(listed[node], 1) == 0) nodes.push_back(node);
  };
  const std::vector<Link>& links = knowledge_.links();
  for (unsigned k = 0; k < kCandidatesOfEachKind; ++k) {
    list(random.below(knowledge_.size()));
    if (links.empty() || recent.empty()) continue;
    const Link link = links[random.below(links.size())];
    list(random.below(2) == 0 ? link.from : link.to);
    Node node = recent[random.below(recent.size())];
    for (unsigned hop = 0; hop < k % 4 && !knowledge_.neighbours(node).empty(); ++hop)
      node = knowledge_.neighbours(node)[random.below(knowledge_.neighbours(node).size())];
    list(node);
  }
  return nodes;
}

// A step's rise still stands if, of the nodes that it changed last, those who contribute cost more.
Nodes Learner::dropped_in_rises(double step) const {
  if (step > kUndoSweeps * knowledge_.size()) return {};
  std::array<double, kUndoSteps> rises{};
  std::array<Nodes, kUndoSteps> dropped;
  for (Node node = 0; node < knowledge_.size(); ++node) {
    const double age = step - tried_[node];
    if (!(tried_[node] > 0 && age >= 0 && age < kUndoSteps)) continue;
    const auto back = static_cast<std::size_t>(age);
    rises[back] += knowledge_.contributes(node) ? costs_[node] : -costs_[node];
    if (!knowledge_.contributes(node)) dropped[back].push_back(node);
  }
  Nodes nodes;
  for (std::size_t back = 0; back < kUndoSteps; ++back) {
    if (rises[back] > kClearSaving * unit_)
      nodes.insert(nodes.end(), dropped[back].begin(), dropped[back].end());
  }
  return nodes;
}

// Her forecast may be wrong, so it counts against a flip only so far, and the time since she last
// tried it makes up for that in the end.
double Learner::promise(Node flip, double step, Forecaster& forecaster) const {
  const double rise = forecaster.rise(flip, kMostRise * unit_) / unit_;
  const double age = step - tried_[flip];
  const Nodes& known = knowledge_.neighbours(flip);
  double latest = 0;
  for (const Node other : known) {
    if (knowledge_.contributes(other)) latest = std::max(latest, tried_[other]);
  }
  const double novelty =
      tried_[flip] == 0 ? kUntriedBonus : -kFreshPenalty * kFreshSteps / (kFreshSteps + age);
  const double sweeps = step / knowledge_.size();
  const bool wanders =
      sweeps > kSweepsToBoldness && std::fmod(sweeps, kCycleSweeps) < kWanderingSweeps;
  const bool fresh_saving = rise < -kClearSaving && latest >= tried_[flip] && !wanders;
  return (fresh_saving ? kSavingBonus : 0) + (rise < 0 ? -kSavingWeight * rise : -rise) + novelty +
         kStalenessWeight * age / knowledge_.size() +
         kDoubtWeight * (1 - forecaster.certainty(flip)) +
         kCoverWeight * std::log1p(knowledge_.cover(flip)) +
         (latest > tried_[flip] ? kChangeBonus : 0);
}

}  // namespace bestshot
