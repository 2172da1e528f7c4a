#include "solve/search/weighting.h"

#include <cmath>
#include <utility>

#include "core/best_keeper.h"
#include "solve/search/tabu.h"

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

// A set of nodes with constant time to add, to remove and to draw one.
class Pool {
 public:
  explicit Pool(Node size) : place_(size) {}
  const Nodes& nodes() const { return nodes_; }
  Node draw(Random& random) const { return nodes_[random.below(nodes_.size())]; }
  void add(Node node) {
    place_[node] = static_cast<Node>(nodes_.size());
    nodes_.push_back(node);
  }
  void remove(Node node) {
    place_[nodes_.back()] = place_[node];
    nodes_[place_[node]] = nodes_.back();
    nodes_.pop_back();
  }

 private:
  Nodes nodes_, place_;
};

class WeightingSearch {
 public:
  WeightingSearch(const Problem& problem, const Flags& start, Random& random)
      : problem_(problem),
        rows_of_(problem.graph, problem.allowed, problem.required),
        columns_of_(problem.graph, problem.required, problem.allowed),
        random_(random.bits(), 0),
        rows_(problem.size()),
        columns_(problem.size()),
        uncovered_(problem.size()),
        members_(problem.size()),
        keeper_(problem.size()) {
    for (const Node row : to_nodes(problem.required)) {
      uncovered_.add(row);
      raise_weight(row, kFirstRowWeight);
    }
    for (const Node node : to_nodes(start)) join(node);
  }

  Flags run(Budget& budget) {
    do {
      ++step_;
      if (uncovered_.nodes().empty() && price_ < least_) {
        least_ = price_;
        keeper_.keep();
      }
      if (price_ < least_) {
        cover(uncovered_.draw(random_));
      } else if (members_.nodes().empty()) {
        break;
      } else {
        drop(weakest_member());
      }
    } while (budget.spend(2 * std::exchange(work_, 0) + 20));
    return to_flags(keeper_.best(), problem_.size());
  }

 private:
  struct Row {
    std::uint32_t count = 0;  // The members that cover it.
    Node owner = 0;           // The xor of their ids: the member, if there is only one.
    std::int32_t weight = 0;
  };
  struct Column {
    // The weight that it alone covers, if it is a member, and otherwise the weight that it would.
    std::int64_t score = 0;
    std::int64_t refund = 0;  // Scratch: what a joiner would take over of a member's score.
    std::uint64_t changed = 0, free_at = 0;  // Steps.
  };

  void raise_weight(Node row, std::int32_t by) {
    rows_[row].weight += by;
    credit(row, by);
  }
  void credit(Node row, std::int64_t weight) {
    for (const Node column : columns_of_[row]) columns_[column].score += weight;
    work_ += columns_of_[row].size();
  }

  void join(Node node) {
    const std::int64_t score = columns_[node].score;
    for (const Node at : rows_of_[node]) {
      Row& row = rows_[at];
      if (row.count == 1) columns_[row.owner].score -= row.weight;
      if (row.count == 0) {
        uncovered_.remove(at);
        credit(at, -row.weight);
      }
      ++row.count;
      row.owner ^= node;
    }
    members_.add(node);
    price_ += problem_.price[node];
    note_change(node, score, 0);
  }

  void drop(Node node) {
    const std::int64_t score = columns_[node].score;
    for (const Node at : rows_of_[node]) {
      Row& row = rows_[at];
      --row.count;
      row.owner ^= node;
      if (row.count == 1) columns_[row.owner].score += row.weight;
      if (row.count == 0) {
        uncovered_.add(at);
        credit(at, row.weight);
      }
    }
    members_.remove(node);
    price_ -= problem_.price[node];
    note_change(node, score, 1);
  }

  // A node that changes keeps its score, and must wait a step or two before it changes back.
  void note_change(Node node, std::int64_t score, unsigned tenure) {
    columns_[node] = {score, 0, step_, step_ + 1 + tenure + random_.below(kTabuSpread)};
    keeper_.toggle(node);
    work_ += rows_of_[node].size();
  }

  // Of a sample of the members, the one that covers least weight alone for its price.
  Node weakest_member() {
    std::pair<double, std::uint64_t> least{HUGE_VAL, 0};
    Node weakest = members_.draw(random_);
    for (unsigned k = 0; k < kSample; ++k) {
      const Node node = members_.draw(random_);
      const Column& column = columns_[node];
      const std::pair key(static_cast<double>(column.score) / problem_.price[node], column.changed);
      if (column.free_at > step_ || !(key < least)) continue;
      least = key;
      weakest = node;
    }
    work_ += std::uint64_t{2} * kSample;
    return weakest;
  }

  // Makes the best swap that covers the row. The member that leaves shares a row with the joiner,
  // or is the weakest. None leaves if the set is cheap enough without that.
  void cover(Node target) {
    const Node weakest = members_.nodes().empty() ? kNoNode : weakest_member();
    // The weight that a unit of price buys.
    const double rate = weakest == kNoNode ? 0
                                           : static_cast<double>(columns_[weakest].score) /
                                                 std::max(problem_.price[weakest], 1.0);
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
    for (const Node in : columns_of_[target]) {
      if (columns_[in].free_at > step_) continue;
      const std::int64_t gain = columns_[in].score;
      const Price price = problem_.price[in];
      if (price_ + price < least_) consider(in, kNoNode, gain, price);
      owners_.clear();
      if (weakest != kNoNode) owners_.push_back(weakest);
      for (const Node at : rows_of_[in]) {
        const Row& row = rows_[at];
        if (row.count != 1) continue;
        if (columns_[row.owner].refund == 0) owners_.push_back(row.owner);
        columns_[row.owner].refund += row.weight;
      }
      for (const Node out : owners_) {
        Column& column = columns_[out];
        const std::int64_t loss = column.score - std::exchange(column.refund, 0);
        if (column.free_at <= step_) consider(in, out, gain - loss, price - problem_.price[out]);
      }
      work_ += rows_of_[in].size() + 2 * owners_.size();
    }
    if (joiner != kNoNode) join(joiner);
    if (leaver != kNoNode) drop(leaver);
    for (const Node row : uncovered_.nodes()) raise_weight(row, 1);
  }

  static constexpr unsigned kSample = 20;
  const Problem& problem_;
  Incidence rows_of_, columns_of_;
  Random random_;
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  Pool uncovered_, members_;
  BestKeeper keeper_;
  Nodes owners_;
  Price price_ = 0, least_ = HUGE_VAL;
  std::uint64_t step_ = 0, work_ = 0;
};

}  // namespace

Flags weighting_search(const Problem& problem, const Flags& start, Random& random, Budget& budget) {
  // A set that leaves a node unserved shows that the node has no allowed neighbour.
  if (problem.value(start) == HUGE_VAL) return start;
  return WeightingSearch(problem, start, random).run(budget);
}

}  // namespace bestshot
