#include "solve/search/tabu.h"

#include <array>
#include <cmath>
#include <utility>

#include "core/bit_rows.h"

namespace bestshot {

namespace {

// A node's first weight, and the mean gain in weight after which old gains are halved.
constexpr std::int32_t kSteadyWeight = 300, kBriskWeight = 5;
constexpr std::uint32_t kSteadyMemory = 150, kBriskMemory = 50;

constexpr Node kMostNodes = 12000;  // The adjacency matrix takes 18 MB.

class TabuSearch : public WeightedSearch<TabuSearch> {
 public:
  TabuSearch(const Problem& problem, TabuStyle style, Random& random)
      : WeightedSearch(problem, style.brisk ? kBriskWeight : kSteadyWeight, kSample, random),
        style_(style),
        graph_(problem.graph),
        closed_(problem.graph),
        place_(problem.size()),
        dependants_(problem.size()),
        forget_after_(uncovered_.nodes().size() * (style.brisk ? kBriskMemory : kSteadyMemory)) {}

 private:
  friend WeightedSearch;
  using Leavers = std::array<Node, 2>;
  static constexpr std::size_t kSample = 50;

  void step() {
    const Node target = uncovered_.draw(random_);
    random_.below(kStepsPerShake) == 0 ? shake(target) : cover(target);
    raise_weights();
  }

  void on_dependant(Node row, Node owner, int sign) {
    Nodes& list = dependants_[owner];
    if (sign > 0) {
      place_[row] = static_cast<Node>(list.size());
      list.push_back(row);
    } else {
      place_[list.back()] = place_[row];
      list[place_[row]] = list.back();
      list.pop_back();
    }
  }

  std::int64_t weight_near(Node node, const Nodes& nodes) {
    const Word* const near = closed_[node];
    std::int64_t sum = 0;
    for (const Node other : nodes)
      sum += rows_[other].weight * static_cast<std::int64_t>(has_bit(near, other));
    work_ += nodes.size() + 4;
    return sum;
  }

  bool contributes(Node node) const { return rows_[node].count == 1 && rows_[node].owner == node; }

  // Who must leave for the node to join: its coverers or, to stay cheap, the weakest member.
  Leavers leavers_for(Node node, Node weakest) {
    const Row row = rows_[node];
    if (row.count == 0)
      return {price_ + problem_.price[node] < least_ ? kNoNode : weakest, kNoNode};
    if (row.count == 1) return {row.owner, kNoNode};
    const Span<Node> around = graph_.neighbours(node);
    const Node first =
        *std::find_if(around.begin(), around.end(), [&](Node other) { return contributes(other); });
    work_ += around.size() / 2;
    return {first, first ^ row.owner};
  }

  // Covers the node by the best exchange.
  void cover(Node target) {
    const Node weakest = members_.empty() ? kNoNode : weakest_member();
    const double rate = rate_of(weakest);
    Node joiner = kNoNode;
    Leavers leavers{};
    double most = -HUGE_VAL;
    for (const Node node :
         select_rows(target, [most = style_.most_leavers](Row row) { return row.count <= most; })) {
      if (is_tabu(node) || problem_.allowed[node] == 0) continue;
      const Leavers out = leavers_for(node, weakest);
      std::int64_t gain = weight_near(node, uncovered_.nodes());
      Price rise = problem_.price[node];
      for (const Node leaver : out) {
        if (leaver == kNoNode) break;
        gain += weight_near(node, dependants_[leaver]) - columns_[leaver].loss;
        rise -= problem_.price[leaver];
      }
      const double score = static_cast<double>(gain) - rate * rise;
      if (score < most || (score == most && columns_[node].changed >= columns_[joiner].changed))
        continue;
      most = score;
      joiner = node;
      leavers = out;
    }
    if (joiner == kNoNode) return;
    for (const Node leaver : leavers) {
      if (leaver != kNoNode) drop(leaver);
    }
    join(joiner, 0);
  }

  // Covers the node by a random neighbour, whoever has to leave.
  void shake(Node target) {
    const std::uint32_t pick = random_.below(graph_.degree(target) + 1);
    const Node joiner = pick == 0 ? target : graph_.neighbours(target)[pick - 1];
    if (problem_.allowed[joiner] == 0) return;
    for (const Node other : graph_.neighbours(joiner)) {
      if (contributes(other)) drop(other);
    }
    join(joiner, 0);
  }

  // Old weight fades, so that it describes the present region of the search.
  void raise_weights() {
    for (const Node node : uncovered_.nodes()) ++rows_[node].weight;
    work_ += uncovered_.nodes().size();
    raised_ += uncovered_.nodes().size();
    if (raised_ < forget_after_) return;
    raised_ = 0;
    const std::int32_t first = style_.brisk ? kBriskWeight : kSteadyWeight;
    for (Row& row : rows_) row.weight = row.weight == 0 ? 0 : first + (row.weight - first) / 2;
    for (const Node member : members_.nodes())
      columns_[member].loss = weight_near(member, dependants_[member]);
  }

  TabuStyle style_;
  const Graph& graph_;
  BitRows closed_;
  Nodes place_;                    // Where a node stands among the dependants of its coverer.
  std::vector<Nodes> dependants_;  // The nodes that only this contributor covers.
  std::uint64_t raised_ = 0, forget_after_;
};

}  // namespace

bool suits_tabu_search(const Problem& problem) {
  Node allowed = 0, dear = 0;
  for (const Node node : to_nodes(problem.allowed)) {
    ++allowed;
    dear += problem.price[node] > 0 ? 1 : 0;
  }
  return problem.size() <= kMostNodes && dear > allowed / 2;
}

Flags tabu_search(const Problem& problem, const Flags& start, TabuStyle style, Random& random,
                  Budget& budget) {
  return TabuSearch(problem, style, random).run(start, budget);
}

}  // namespace bestshot
