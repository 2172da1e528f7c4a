#include <array>
#include <cmath>
#include <utility>

#include "planner/forecaster.h"
#include "planner/retired/rules.h"

namespace bestshot {

namespace {

// Pure aim ends in a local minimum. So more flips are uniform, and her choice among the others is
// noisier, as she comes to some flips per node.
constexpr double kSweepsToBoldness = 2;
constexpr double kFirstUniformShare = 0.03, kLastUniformShare = 0.15;
constexpr double kFirstNoise = 0.4, kLastNoise = 1.2;
// Candidates are drawn among all nodes, among the ends of known links, and near the latest changes.
constexpr unsigned kCandidatesOfEachKind = 48;
constexpr double kRecentSteps = 4;

// A flip's promise, in units of the mean cost. A clear saving that she has not tried since it arose
// comes before all else, so that she undoes a rise that was kept before she explores further.
constexpr double kMostRise = 4, kSavingWeight = 1.05, kClearSaving = 0.38, kSavingBonus = 3.2;
// At first she knows too few links to see such savings. So for some flips per node, she asks back
// those who dropped in a rise of the last few steps.
constexpr double kUndoSweeps = 0.3, kUndoBonus = 10;
constexpr std::size_t kUndoSteps = 8;
// Once she is bold, she lets rises stand for part of each cycle, as they are her way out.
constexpr double kCycleSweeps = 2, kWanderingSweeps = 1.2;
constexpr double kDoubtWeight = 3.2, kCoverWeight = 1;
// For a flip that she has never tried, and one whose coverer has changed since.
constexpr double kUntriedBonus = 1.2, kChangeBonus = 0.65;
// For each step since she tried it, over the number of nodes; and against trying it again at once.
constexpr double kStalenessWeight = 0.4, kFreshPenalty = 2.5, kFreshSteps = 10;

// Plays candidate flips on the links that are known, and takes the most promising.
class SecondRule {
 public:
  SecondRule(const Knowledge& knowledge, const std::vector<double>& tried, const Costs& costs)
      : knowledge_(knowledge),
        tried_(tried),
        costs_(costs),
        unit_(costs.of(all_nodes(knowledge.size())) / std::max(knowledge.size(), 1U)) {}

  Node choose(double step, Random& random);

 private:
  Nodes candidates(double step, Random& random) const;
  Nodes dropped_in_rises(double step) const;
  double promise(Node flip, double step, Forecaster& forecaster) const;

  const Knowledge& knowledge_;
  const std::vector<double>& tried_;
  const Costs& costs_;
  double unit_;
};

Node SecondRule::choose(double step, Random& random) {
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

// In a large network, a blind sample would miss the flips that the latest steps have opened, such
// as the one that undoes a rise.
Nodes SecondRule::candidates(double step, Random& random) const {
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
Nodes SecondRule::dropped_in_rises(double step) const {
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
double SecondRule::promise(Node flip, double step, Forecaster& forecaster) const {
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

// A dropper's neighbour that stayed out was covered. If only one node can have done it, it did.
void link_sole_coverers(Knowledge& knowledge, Node flip, const Response& response) {
  const std::vector<Word> after = knowledge.actions_after(flip, response);
  for (const Node dropper : response.dropped) {
    for (const Node node : knowledge.neighbours(dropper)) {
      if (has_bit(after.data(), node) || knowledge.doubts(node) > response.dropped.size() + 1)
        continue;
      Node coverers = 0, last = kNoNode;
      knowledge.for_each_not_apart(node, after, [&](Node other) {
        ++coverers;
        last = other;
      });
      if (coverers == 1) knowledge.link(node, last);
    }
  }
}

}  // namespace

Node choose_by_second_rule(const Knowledge& knowledge, const std::vector<double>& tried,
                           const Costs& costs, double step, Random& random) {
  return SecondRule(knowledge, tried, costs).choose(step, random);
}

void observe_by_old_rule(int format, Knowledge& knowledge, std::vector<double>& tried, double step,
                         Node flip, const Response& response, bool kept) {
  knowledge.observe(flip, response);
  if (format == 2) link_sole_coverers(knowledge, flip, response);
  tried[flip] = step;
  if (!kept) return;
  knowledge.adopt(flip, response);
  for (const Node node : response.dropped) tried[node] = step;
  if (format == 1) return;
  for (const Node node : response.joined) tried[node] = step;
}

}  // namespace bestshot
