#pragma once

#include <cmath>
#include <utility>

#include "core/best_keeper.h"
#include "core/random.h"
#include "solve/budget.h"
#include "solve/problem.h"

namespace bestshot {

// A node that has changed is tabu for a number of steps that varies by this much.
constexpr std::uint32_t kTabuSpread = 2;

// A set of nodes with constant time to add, to remove and to draw one.
class Pool {
 public:
  explicit Pool(Node size) : place_(size) {}
  const Nodes& nodes() const { return nodes_; }
  bool empty() const { return nodes_.empty(); }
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

// What the searches with weights share. Such a search holds a set that is cheaper than the best
// solution so far, and so leaves some nodes uncovered. A node gains weight while it is uncovered,
// until covering it is worth more than whatever that uncovers.
//
// `Search` derives from this class. It has a `step()`, which makes one move towards a solution, and
// may hide the members that are marked as hooks.
template <typename Search>
class WeightedSearch {
 public:
  // Returns the best solution met from `start` on.
  Flags run(const Flags& start, Budget& budget) {
    for (const Node node : to_nodes(start)) {
      if (problem_.allowed[node] != 0) join(node, 0);
    }
    do {
      ++step_;
      if (price_ < least_ && self().is_solution()) {
        least_ = price_;
        keeper_.keep();
      }
      if (price_ < least_) {
        self().step();
      } else if (members_.empty()) {
        break;
      } else {
        drop(weakest_member());
      }
    } while (budget.spend(std::exchange(work_, 0) + 20));
    return least_ < HUGE_VAL ? to_flags(keeper_.best(), problem_.size()) : start;
  }

 protected:
  // A node as one that may need cover.
  struct Row {
    std::uint32_t count = 0;  // The members that cover it.
    Node owner = 0;           // The xor of their ids: the member, if there is only one.
    std::int32_t weight = 0;  // It is 0 if the node needs no cover.
  };
  // A node as one that may be chosen.
  struct Column {
    std::int64_t loss = 0;                   // The weight that it alone covers.
    std::uint64_t changed = 0, free_at = 0;  // Steps.
  };

  WeightedSearch(const Problem& problem, std::int32_t first_weight, std::size_t sample,
                 Random& random)
      : problem_(problem),
        random_(random.bits(), 0),
        rows_(problem.size()),
        columns_(problem.size()),
        uncovered_(problem.size()),
        members_(problem.size()),
        sample_(sample),
        selected_(problem.size() + 1),
        keeper_(problem.size()) {
    for (Node node = 0; node < problem.size(); ++node) {
      if (!problem.covered_at_best(node)) continue;
      rows_[node].weight = first_weight;
      uncovered_.add(node);
    }
  }

  // Hooks.
  bool is_solution() const { return uncovered_.empty(); }
  template <typename Visit>
  void for_each_row(Node node, Visit visit) {
    for_each_around(problem_.graph, node, visit);
    work_ += problem_.graph.degree(node);
  }
  // A row has become uncovered, or the dependant of its only coverer. With -1, it has ceased to be.
  void on_uncovered(Node /*row*/, int /*sign*/) {}
  void on_dependant(Node /*row*/, Node /*owner*/, int /*sign*/) {}
  void on_change(Node /*node*/, int /*sign*/) {}
  std::int64_t worth(Node member) const { return columns_[member].loss; }

  // A node that joins is tabu for up to `spread` steps. One that drops always is, for a few.
  void join(Node node, std::uint32_t spread) {
    members_.add(node);
    change(node, 1, spread > 0 ? random_.below(spread) : 0);
  }
  void drop(Node node) {
    members_.remove(node);
    change(node, -1, 1 + random_.below(kTabuSpread));
  }
  bool is_tabu(Node node) const { return columns_[node].free_at > step_; }

  // The rows of a node that pass the test. Gathering them first spares a branch on each link, which
  // could not be predicted. They are valid until the next call.
  template <typename Test>
  Span<Node> select_rows(Node node, Test test) {
    Node* next = selected_.data();
    self().for_each_row(node, [&, rows = rows_.data()](Node row) {
      *next = row;
      next += test(rows[row]) ? 1 : 0;
    });
    return {selected_.data(), static_cast<std::size_t>(next - selected_.data())};
  }

  // Of a sample of the members, the one that is worth least for its price.
  Node weakest_member() {
    const Nodes& members = members_.nodes();
    Node weakest = members_.draw(random_);
    double least = HUGE_VAL;
    const std::size_t sample = std::min(sample_, members.size());
    for (std::size_t k = 0; k < sample; ++k) {
      const Node node = sample < members.size() ? members_.draw(random_) : members[k];
      const Price price = problem_.price[node];
      const auto worth = static_cast<double>(self().worth(node));
      if (worth > least * price || price <= 0 || is_tabu(node)) continue;
      if (worth == least * price && columns_[node].changed >= columns_[weakest].changed) continue;
      least = worth / price;
      weakest = node;
    }
    work_ += 3 * sample;
    return weakest;
  }

  // The weight that a unit of price buys, going by the weakest member, if there is one.
  double rate_of(Node weakest) const {
    if (weakest == kNoNode) return 0;
    return static_cast<double>(columns_[weakest].loss) / std::max(problem_.price[weakest], 1.0);
  }

  const Problem& problem_;
  Random random_;
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  Pool uncovered_, members_;
  Price price_ = 0, least_ = HUGE_VAL;
  std::uint64_t step_ = 0, work_ = 0;

 private:
  Search& self() { return static_cast<Search&>(*this); }

  void change(Node node, int sign, std::uint32_t tenure) {
    const auto update = [node, sign](Row& row) {
      row.count += static_cast<std::uint32_t>(sign);
      row.owner ^= node;
      return row.count < (sign > 0 ? 3U : 2U);
    };
    for (const Node at : select_rows(node, update)) {
      const Row now = rows_[at];
      if (now.weight == 0) continue;
      file(at, now.count - static_cast<std::uint32_t>(sign), now.owner ^ node, -1);
      file(at, now.count, now.owner, 1);
      work_ += 5;
    }
    price_ += sign * problem_.price[node];
    columns_[node].changed = step_;
    columns_[node].free_at = step_ + 1 + tenure;
    keeper_.toggle(node);
    self().on_change(node, sign);
  }

  // Files a row under the uncovered or under its only coverer, or with -1 takes it out from there.
  void file(Node row, std::uint32_t count, Node owner, int sign) {
    if (count == 0) {
      sign > 0 ? uncovered_.add(row) : uncovered_.remove(row);
      self().on_uncovered(row, sign);
    } else if (count == 1) {
      columns_[owner].loss += std::int64_t{sign} * rows_[row].weight;
      self().on_dependant(row, owner, sign);
    }
  }

  std::size_t sample_;
  Nodes selected_;
  BestKeeper keeper_;
};

}  // namespace bestshot
