#pragma once

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "anneal/acceptance.h"
#include "anneal/change_log.h"
#include "anneal/cover_table.h"
#include "anneal/proposal.h"
#include "core/costs.h"

namespace bestshot {

// The mechanism's moves on a graph of any size. A rejected proposal changes no action. With
// `kInFull` it is still played to its end, so that its reversals can be counted.
template <typename Picker, bool kInFull = false>
class SparseWalker {
 public:
  SparseWalker(const Graph& graph, const Survey& survey, const Costs& costs, const Nodes& start,
               Picker picker, const Monitor& monitor)
      : costs_(costs),
        table_(graph, costs, survey, start, monitor),
        picker_(std::move(picker)),
        proposal_(graph, costs),
        changes_(graph.size()) {
    for (const Node node : start) count_join(node);
  }

  bool skip(std::int64_t& step, std::int64_t until, Acceptance& acceptance, Random& random) {
    return picker_.skip(table_, step, until, acceptance, random);
  }

  bool step(Acceptance& acceptance, Random& random) {
    const Node flip = picker_.pick(table_, random);
    // A copy, so that the caller's generator never has to leave the registers.
    Random copy = random;
    const double ceiling = kInFull ? HUGE_VAL : acceptance.ceiling();
    const bool possible = proposal_.evaluate(table_, flip, ceiling, copy);
    random = copy;
    if (!possible || !acceptance.accepts(proposal_.rise(), random)) {
      if constexpr (kInFull) reversals_ += proposal_.response().changes();
      return false;
    }
    commit(flip);
    return true;
  }

  bool can_flip() const { return picker_.can_flip(); }
  double cost() const { return cost_.value(); }
  std::uint32_t size() const { return size_; }
  std::int64_t reversals() const { return reversals_; }
  void keep_best() { changes_.clear(); }
  Nodes best() const { return to_nodes(changes_.undo(table_.actions())); }
  Nodes current() const { return to_nodes(table_.actions()); }
  std::uint64_t scanned() const { return table_.scanned(); }

 private:
  void commit(Node flip) {
    for (const Node node : proposal_.response().dropped) drop(node);
    join(flip);
    for (const Node node : proposal_.response().joined) join(node);
  }

  void join(Node node) {
    table_.join(node);
    changes_.add(node);
    count_join(node);
  }

  void count_join(Node node) {
    picker_.set_contributes(node, true);
    cost_.add(costs_[node]);
    ++size_;
  }

  void drop(Node node) {
    table_.drop(node);
    picker_.set_contributes(node, false);
    changes_.add(node);
    cost_.add(-costs_[node]);
    --size_;
  }

  const Costs& costs_;
  CoverTable table_;
  Picker picker_;
  Proposal proposal_;
  ChangeLog changes_;
  Total cost_;
  std::uint32_t size_ = 0;
  std::int64_t reversals_ = 0;
};

}  // namespace bestshot
