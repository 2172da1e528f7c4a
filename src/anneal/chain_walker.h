#pragma once

#include <cstdint>
#include <cstring>
#include <vector>

#include "anneal/mechanism.h"
#include "core/graph.h"
#include "core/levels.h"
#include "core/node_sets.h"
#include "core/sparse_rows.h"

namespace bestshot {

// Walker's alias tables for the rows of a proposal matrix: a move is drawn in constant time.
struct AliasTables {
  AliasTables(const SparseRows& moves, const Monitor& monitor);

  struct Cell {
    std::uint64_t threshold;  // Random bits below it choose states[1].
    std::array<Node, 2> states;
  };
  std::vector<std::uint64_t> rows;  // The first cell in the high half, and the length in the low.
  std::vector<Cell> cells;
};

// The mechanism's moves, drawn from a proposal matrix.
class ChainWalker {
 public:
  // Without `sets`, the sets of nodes that it reports hold just the number of a state.
  ChainWalker(const AliasTables& tables, const Levels& levels,
              const std::vector<std::uint32_t>& sizes, Node start, const NodeSets* sets = nullptr)
      : tables_(tables),
        costs_(levels.of.data()),
        sizes_(sizes),
        sets_(sets),
        state_(start),
        best_(start) {}

  // Whether a step is kept cannot be predicted, so this loop does not branch on it. It pauses only
  // at a new best cost, or where the verdict needs more random bits.
  bool glide(std::int64_t& step, std::int64_t until, Tally& shared_tally, Acceptance& acceptance,
             Random& random) {
    const std::uint64_t* const rows = tables_.rows.data();
    const AliasTables::Cell* const cells = tables_.cells.data();
    const std::uint64_t best = bits_of(costs_[best_]);
    std::uint64_t state = state_, row = rows[state], cost = bits_of(costs_[state]);
    Tally tally = shared_tally;
    bool paused = false;
    while (step < until) {
      // The high half of a draw picks a cell by Lemire's method, and the low half begins the slack.
      const auto length = static_cast<std::uint32_t>(row);
      const std::uint64_t bits = random.bits(), product = (bits >> 32) * length;
      const auto remainder = static_cast<std::uint32_t>(product);
      if (__builtin_expect(remainder < length, 0) && remainder < (0U - length) % length) continue;
      ++step;
      const AliasTables::Cell& cell = cells[(row >> 32) + (product >> 32)];
      const Node next = cell.states[random.bits() < cell.threshold ? 1 : 0];
      const std::uint64_t next_cost = bits_of(costs_[next]);
      const std::uint64_t floor = bits_of(costs_[state] + acceptance.floor_for(bits));
      const std::uint64_t ceiling = bits_of(costs_[state] + acceptance.ceiling_for(bits));
      // The subtraction wraps around unless the next cost is above the floor.
      if (__builtin_expect(next_cost - floor - 1 < ceiling - floor || next_cost < best, 0)) {
        next_ = next;
        acceptance.draw(step, bits, random);
        paused = true;
        break;
      }
      const std::uint64_t kept = next_cost <= floor ? 1 : 0;
      const auto choose = [mask = 0 - kept](std::uint64_t after, std::uint64_t before) {
        return before ^ ((before ^ after) & mask);
      };
      row = choose(rows[next], row);
      state = choose(next, state);
      const std::uint64_t before = std::exchange(cost, choose(next_cost, cost));
      tally.accepted += static_cast<std::int64_t>(kept);
      tally.last_change += (step - tally.last_change) * static_cast<int>(cost != before);
    }
    state_ = static_cast<Node>(state);
    shared_tally = tally;
    return paused;
  }

  // Follows glide().
  bool step(Acceptance& acceptance, Random& random) {
    if (!acceptance.accepts(costs_[next_] - costs_[state_], random)) return false;
    state_ = next_;
    return true;
  }

  bool can_flip() const { return movable_; }
  double cost() const { return costs_[state_]; }
  std::uint32_t size() const { return sizes_[state_]; }
  static std::int64_t reversals() { return 0; }
  void keep_best() { best_ = state_; }
  Nodes best() const { return nodes_of(best_); }
  Nodes current() const { return nodes_of(state_); }

 private:
  // Doubles that are not negative are in the same order as their bits, which compare faster.
  static std::uint64_t bits_of(double cost) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &cost, sizeof bits);
    return bits;
  }
  Nodes nodes_of(Node state) const {
    if (sets_ == nullptr) return {state};
    return {sets_->rows[state].begin(), sets_->rows[state].end()};
  }

  const AliasTables& tables_;
  const double* costs_;
  const std::vector<std::uint32_t>& sizes_;
  const NodeSets* sets_;
  Node state_, best_, next_ = 0;
  bool movable_ = sizes_.size() > 1;
};

template <>
inline constexpr bool kGlides<ChainWalker> = true;

}  // namespace bestshot
