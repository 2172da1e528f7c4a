#include "planner/learner.h"

#include <cmath>
#include <functional>
#include <utility>

#include "planner/differences.h"
#include "planner/forecaster.h"
#include "planner/guesses.h"
#include "planner/search.h"
#include "planner/solution.h"
#include "planner/tuning.h"

namespace bestshot {

using namespace learning;

namespace {

// A flip shows links only to those who contribute, so in time there is little left to see from
// where she stands. This goes from 0 to 1 as that happens.
double restlessness(const Estimates& estimates) {
  return std::max(0.0, 1 - estimates.most_shown() / kEnoughShown);
}

// What a link is worth to her: the fewer that flips show, the more.
double worth_of_link(const Estimates& estimates) {
  return 1 / std::min(estimates.most_shown(), 1.0);
}

Node any_flip(const Knowledge& knowledge, Random& random) {
  Node flip = random.below(knowledge.size());
  while (knowledge.contributes(flip)) flip = random.below(knowledge.size());
  return flip;
}

// The member who unseats most contributors goes first, since others may then join by themselves.
Node first_to_induce(const Nodes& entering, const Knowledge& knowledge) {
  const auto rank = [&](Node node) {
    return std::pair(knowledge.cover(node), knowledge.neighbours(node).size());
  };
  return *std::max_element(entering.begin(), entering.end(),
                           [&](Node a, Node b) { return rank(a) < rank(b); });
}

}  // namespace

Learner::Learner(const Flags& actions, const Costs& costs)
    : Learner(Knowledge(actions), {std::vector<double>(actions.size(), 0), {}, actions}, costs) {}

Learner::Learner(Knowledge knowledge, Notes notes, const Costs& costs)
    : knowledge_(std::move(knowledge)),
      notes_(std::move(notes)),
      costs_(costs),
      unit_(costs.of(all_nodes(knowledge_.size())) / std::max(knowledge_.size(), 1U)) {}

Node Learner::choose(double step, Random& random, Monitor& monitor) {
  const bool new_goal = consult_solver(step, random, monitor);
  if (new_goal || !finished()) {
    const Estimates estimates(knowledge_);
    const Node flip = follow_route(step, new_goal, estimates, random, monitor);
    notes_.on_route = flip != kNoNode;
    if (notes_.on_route) return flip;
    if (notes_.stage == Stage::kLearning) return explore(step, estimates, random);
  }
  // She has nothing to learn and nowhere better to go, but she is asked for a flip.
  return any_flip(knowledge_, random);
}

// She calls the solver as soon as she knows the network, and otherwise at growing intervals.
// Returns whether its solution has become her goal.
bool Learner::consult_solver(double step, Random& random, Monitor& monitor) {
  if (notes_.stage == Stage::kProved) return false;
  const double waited = step - notes_.solved_at;
  const double growth = std::max(0.5, notes_.solved_at / knowledge_.size() / kManyFlips);
  if (notes_.stage == Stage::kLearning && knowledge_.complete()) {
    notes_.stage = Stage::kSolving;
  } else if (step < knowledge_.size() ||
             waited < std::min(notes_.solved_at * growth, kLongestWait)) {
    return false;
  }
  notes_.solved_at = step;
  const bool knows = notes_.stage == Stage::kSolving;
  const double seconds = std::min(
      {knows ? kSolvingSecondsPerStep * step : kLearningSecondsPerStep * waited,
       kSolverSecondsPerNode * knowledge_.size() + kLateSecondsPerStep * step, kMostSolverSeconds});
  Solution solution = solve_known_links(knowledge_, costs_, notes_.goal, seconds, random, monitor);
  if (knows && solution.proved) notes_.stage = Stage::kProved;

  double saving = -notes_.excess - costs_.of(to_nodes(solution.contributors));
  for (Node node = 0; node < knowledge_.size(); ++node)
    saving += knowledge_.contributes(node) ? costs_[node] : 0;
  if (!knows && saving <= costs_.tie()) return false;
  notes_.goal = std::move(solution.contributors);
  return true;
}

// Brings her goal up to date, and returns the next flip towards it, or kNoNode if it is not worth
// the flips.
Node Learner::follow_route(double step, bool new_goal, const Estimates& estimates, Random& random,
                           const Monitor& monitor) {
  // To set up a search takes time in proportion to the network, so in a large one she does it less
  // often. Once she has flipped each node many times her searches seldom gain, and they too become
  // rarer. On a route she looks again after every flip, but only near to it.
  const double flips_per_node = step / knowledge_.size();
  const std::size_t usual =
      kStepsPerSearch + (knowledge_.size() + knowledge_.links().size()) / kLinksPerStep;
  const std::size_t period = usual * (1 + static_cast<std::size_t>(flips_per_node / kManyFlips));
  const bool due = static_cast<std::uint64_t>(step) % period == 0;
  if (!due && !new_goal && !notes_.on_route) return kNoNode;

  const bool learning = notes_.stage == Stage::kLearning;
  const Graph graph = likely_network(knowledge_, monitor);
  const Valuation valuation(knowledge_, estimates, costs_, graph, notes_.goal);
  if (notes_.stage != Stage::kProved) {
    const double steps = due ? static_cast<double>(usual) : 1;
    Nodes flipped;
    for (Node node = 0; node < knowledge_.size(); ++node) {
      if (notes_.tried[node] >= std::max(step - steps, 1.0)) flipped.push_back(node);
    }
    const auto attempts = static_cast<unsigned>(due ? steps * std::min(flips_per_node, 1.0) : 0);
    notes_.goal = improve_goal(graph, valuation, notes_.goal, flipped, attempts, random, monitor);
  }

  // A flip on a route could have explored instead. That matters less as there is less to learn.
  const double flip_price =
      learning
          ? unit_ / (kFirstFlipsPerSaving + kMoreFlipsPerSaving * flips_per_node * flips_per_node)
          : 0;
  double gain = learning ? -notes_.excess : 0, best_rate = 0;
  Node flip = kNoNode;
  for (const Difference& part : differences(knowledge_, graph, valuation, notes_.goal)) {
    if (part.saving <= costs_.tie() || part.entering.empty()) {
      // Today's contributors do as well here, so they become the goal.
      for (const Node node : part.leaving) notes_.goal[node] = 1;
      for (const Node node : part.entering) notes_.goal[node] = 0;
      continue;
    }
    const auto flips = static_cast<double>(part.entering.size());
    gain += std::max(0.0, part.saving - flip_price * flips);
    if (part.saving / flips <= best_rate) continue;
    best_rate = part.saving / flips;
    flip = first_to_induce(part.entering, knowledge_);
  }
  return gain > costs_.tie() ? flip : kNoNode;
}

// She lists the flips that should show the most links. Among those she prefers one that may lower
// the cost, as long as she is not restless.
//
// Every listed flip settles some pair of nodes. If there is no such flip she is blind, and lists
// the nodes that have open pairs: once one of them contributes, there is. So she comes to know all.
Node Learner::explore(double step, const Estimates& estimates, Random& random) const {
  const bool blind = estimates.most_shown() == 0;
  std::vector<std::pair<double, Node>> list;
  for (Node node = 0; node < knowledge_.size(); ++node) {
    if (knowledge_.contributes(node)) continue;
    double news = blind ? estimates.hidden_links(node)
                        : worth_of_link(estimates) * estimates.links_shown(node);
    if (news <= 0) continue;
    if (notes_.tried[node] > 0)
      news *= 1 - kRepeatDiscount * kRecentSteps / (kRecentSteps + step - notes_.tried[node]);
    list.emplace_back(news * (1 + kNoise * random.unit()), node);
  }
  if (list.empty()) return any_flip(knowledge_, random);
  const auto end = list.begin() + static_cast<std::ptrdiff_t>(std::min(list.size(), kShortlist));
  std::partial_sort(list.begin(), end, list.end(), std::greater<>());
  list.erase(end, list.end());

  Forecaster forecaster(knowledge_, costs_, random);
  const double thrift = 1 - restlessness(estimates);
  Node choice = list[0].second;
  double most = -HUGE_VAL;
  for (auto [news, node] : list) {
    const double rise = forecaster.rise(node, kMostRise * unit_) / unit_;
    for (const auto& [joiner, chance] : forecaster.joiners())
      news += chance * estimates.interest(joiner) * estimates.hidden_coverers(joiner);
    const double score = std::log(news) - thrift * (rise < 0 ? kSavingWeight : kRiseWeight) * rise;
    if (score <= most) continue;
    most = score;
    choice = node;
  }
  return choice;
}

bool Learner::observe(double step, Node flip, const Response& response) {
  const double rise = rise_of(flip, response, costs_);
  bool keep = notes_.on_route || rise <= costs_.tie();
  if (notes_.stage == Stage::kLearning) {
    const Estimates estimates(knowledge_);
    const std::size_t old_links = knowledge_.links().size();
    knowledge_.observe(flip, response);
    follow_clues(notes_.clues, knowledge_, flip, response);
    // A link between two members of her goal shows that it was no equilibrium.
    for (std::size_t k = old_links; k < knowledge_.links().size(); ++k) {
      const Link link = knowledge_.links()[k];
      if (notes_.goal[link.from] == 0 || notes_.goal[link.to] == 0) continue;
      notes_.goal[link.from] = 0;
      keep = rise <= costs_.tie();
    }
    keep = keep || pays_to_learn(flip, response, estimates);
  }
  notes_.tried[flip] = step;
  if (!keep) return false;
  notes_.excess = std::max(0.0, notes_.excess + rise);
  knowledge_.adopt(flip, response);
  return true;
}

// When she is restless, she keeps a costlier outcome if its new contributors have enough more
// unknown links than those who dropped out. Later flips will show these links.
bool Learner::pays_to_learn(Node flip, const Response& response, const Estimates& estimates) const {
  if (estimates.most_shown() == 0) return !notes_.on_route;
  double links = estimates.hidden_links(flip);
  for (const Node node : response.joined) links += estimates.hidden_links(node);
  for (const Node node : response.dropped) links -= estimates.hidden_links(node);
  return links * restlessness(estimates) * worth_of_link(estimates) * unit_ >
         rise_of(flip, response, costs_);
}

}  // namespace bestshot
