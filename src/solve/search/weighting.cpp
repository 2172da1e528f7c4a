#include "solve/search/weighting.h"

#include <cmath>
#include <utility>

#include "solve/search/tabu.h"
#include "solve/search/weighted_search.h"

namespace bestshot {

namespace {

// A row gains a weight of 1 in each step that leaves it uncovered, so weights change slowly.
constexpr std::int32_t kFirstRowWeight = 1000;

// For each node that passes `own`, the nodes around it that pass `others`.
class Incidence {
 public:
  Incidence(const Graph& graph, const Flags& own, const Flags& others) : first_(1, 0) {
    for (Node node = 0; node < graph.size(); ++node) {
      for_each_around(graph, node, [&](Node other) {
        if (own[node] != 0 && others[other] != 0) entries_.push_back(other);
      });
      first_.push_back(static_cast<std::uint32_t>(entries_.size()));
    }
  }
  Span<Node> operator[](Node node) const {
    return {entries_.data() + first_[node], first_[node + 1] - first_[node]};
  }

 private:
  std::vector<std::uint32_t> first_;
  Nodes entries_;
};

class WeightingSearch : public WeightedSearch<WeightingSearch> {
 public:
  WeightingSearch(const Problem& problem, Random& random)
      : WeightedSearch(problem, kFirstRowWeight, kSample, random),
        rows_of_(problem.graph, problem.allowed, problem.required),
        columns_of_(problem.graph, problem.required, problem.allowed),
        gain_(problem.size(), 0),
        refund_(problem.size(), 0) {
    for (const Node row : uncovered_.nodes()) on_uncovered(row, 1);
  }

 private:
  friend WeightedSearch;
  static constexpr std::size_t kSample = 20;

  template <typename Visit>
  void for_each_row(Node node, Visit visit) {
    for (const Node row : rows_of_[node]) visit(row);
    work_ += 2 * rows_of_[node].size();
  }
  void on_uncovered(Node row, int sign) { credit(row, std::int64_t{sign} * rows_[row].weight); }
  void credit(Node row, std::int64_t weight) {
    for (const Node column : columns_of_[row]) gain_[column] += weight;
    work_ += 2 * columns_of_[row].size();
  }

  // Makes the best swap that covers a random row. The member that leaves shares a row with the
  // joiner, or is the weakest. None leaves if the set is cheap enough without that.
  void step() {
    const Node weakest = members_.empty() ? kNoNode : weakest_member();
    const double rate = rate_of(weakest);
    double most = -HUGE_VAL;
    std::uint64_t newest = 0;
    Node joiner = kNoNode, leaver = kNoNode;
    const auto consider = [&](Node in, Node out, std::int64_t gain, Price rise) {
      const double merit = static_cast<double>(gain) - rate * rise;
      if (merit < most) return;
      const std::uint64_t age = columns_[in].changed + (out == kNoNode ? 0 : columns_[out].changed);
      if (merit == most && age >= newest) return;
      most = merit;
      newest = age;
      joiner = in;
      leaver = out;
    };
    for (const Node in : columns_of_[uncovered_.draw(random_)]) {
      if (is_tabu(in)) continue;
      const Price price = problem_.price[in];
      if (price_ + price < least_) consider(in, kNoNode, gain_[in], price);
      owners_.clear();
      if (weakest != kNoNode) owners_.push_back(weakest);
      for (const Node at : rows_of_[in]) {
        const Row& row = rows_[at];
        if (row.count != 1) continue;
        if (refund_[row.owner] == 0) owners_.push_back(row.owner);
        refund_[row.owner] += row.weight;
      }
      for (const Node out : owners_) {
        const std::int64_t loss = columns_[out].loss - std::exchange(refund_[out], 0);
        if (!is_tabu(out)) consider(in, out, gain_[in] - loss, price - problem_.price[out]);
      }
      work_ += 2 * rows_of_[in].size() + 4 * owners_.size();
    }
    if (joiner != kNoNode) join(joiner, kTabuSpread);
    if (leaver != kNoNode) drop(leaver);
    for (const Node row : uncovered_.nodes()) {
      ++rows_[row].weight;
      credit(row, 1);
    }
  }

  Incidence rows_of_, columns_of_;
  std::vector<std::int64_t> gain_;    // The uncovered weight that a node would cover.
  std::vector<std::int64_t> refund_;  // Scratch: what a joiner would take over of a member's loss.
  Nodes owners_;
};

}  // namespace

Flags weighting_search(const Problem& problem, const Flags& start, Random& random, Budget& budget) {
  // A set that leaves a node unserved shows that the node has no allowed neighbour.
  if (problem.value(start) == HUGE_VAL) return start;
  return WeightingSearch(problem, random).run(start, budget);
}

}  // namespace bestshot
