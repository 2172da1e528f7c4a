// Every rate has a leading term, weight * exp(-beta * order). States are gathered into blocks that
// mix before they are left, from the fastest time scale to the slowest:
//
// - A block's exits are its moves of least order. It sleeps until the scale reaches that order.
// - If a block that wakes has no path of exits to a sleeper, all that it reaches is a closed class.
//   That class becomes one sleeping block, whose time is shared out by its stationary law.
//
// Weights are only added, multiplied and divided, so leading terms stay exact.

#include "chain/cold_limit.h"

#include <cmath>
#include <functional>
#include <queue>
#include <utility>

#include "chain/elimination.h"
#include "core/graph.h"

namespace bestshot {

namespace {

struct Move {
  Node to;
  double order, weight;
};

struct Block {
  std::vector<Move> moves;  // The exits come first.
  std::size_t exits = 0;
  double order = HUGE_VAL;
  bool asleep = true;
  Node parent = kNoNode;
  double share = 0;  // Of the time spent in the parent.
};

class Hierarchy {
 public:
  Hierarchy(const SparseRows& moves, const Levels& levels, bool optima_absorb, Monitor& monitor)
      : tie_(levels.tie), monitor_(monitor) {
    for (Node from = 0; from < moves.size; ++from) {
      monitor.check();
      std::vector<Move> out;
      if (!optima_absorb || !levels.optimal(from)) {
        moves.for_each(from, [&](Node to, double chance) {
          if (to != from) out.push_back({to, levels.rise(from, to), chance});
        });
      }
      add_block(std::move(out));
    }
  }

  double scale() const { return scale_; }
  bool can_wake() const { return !alarms_.empty() && alarms_.top().first < HUGE_VAL; }
  // Whether one block outlasts all others, and so has all the mass.
  bool decided() const {
    return !can_wake() || (alarms_.size() == 1 && alarms_.top().first > scale_ + tie_);
  }

  // Wakes the next block, and returns the class that this closes, if any.
  Nodes wake() {
    const Node first = ~alarms_.top().second;
    alarms_.pop();
    blocks_[first].asleep = false;
    scale_ = std::max(scale_, blocks_[first].order);
    Nodes reached{first};
    place_[first] = 0;
    bool closed = true;
    for (std::size_t next = 0; closed && next < reached.size(); ++next) {
      monitor_.check();
      const Block& block = blocks_[reached[next]];
      for (std::size_t k = 0; closed && k < block.exits; ++k) {
        const Node to = top(block.moves[k].to);
        closed = !blocks_[to].asleep;
        if (place_[to] != kNoNode) continue;
        place_[to] = 0;
        reached.push_back(to);
      }
    }
    for (const Node block : reached) place_[block] = kNoNode;
    return closed ? reached : Nodes();
  }

  // The weights of the time spent in each member of a closed class.
  std::vector<double> weigh(const Nodes& members, unsigned threads) {
    const auto size = static_cast<Node>(members.size());
    for (Node k = 0; k < size; ++k) place_[members[k]] = k;
    const auto add_exits = [&](Node member, double* rates) {
      const Block& block = blocks_[members[member]];
      for (std::size_t k = 0; k < block.exits; ++k)
        rates[place_[top(block.moves[k].to)]] += block.moves[k].weight;
    };
    const Elimination elimination(size, size, add_exits, threads, monitor_);
    for (const Node block : members) place_[block] = kNoNode;
    return elimination.stationary_weights();
  }

  // A member that is left at a lower order than the scale holds a vanishing share of the time, but
  // may still hold the way out.
  void merge(const Nodes& members, const std::vector<double>& weights) {
    const auto merged = static_cast<Node>(blocks_.size());
    const auto lasts = [&](Node member) { return blocks_[member].order >= scale_ - tie_; };
    double total = 0;
    for (std::size_t k = 0; k < members.size(); ++k) {
      blocks_[members[k]].parent = top_[members[k]] = merged;
      if (lasts(members[k])) total += weights[k];
    }
    top_.push_back(merged);
    std::vector<Move> out;
    for (std::size_t k = 0; k < members.size(); ++k) {
      monitor_.check();
      Block& block = blocks_[members[k]];
      const double share = weights[k] / total;
      if (lasts(members[k])) block.share = share;
      for (const Move& move : std::exchange(block.moves, {})) {
        const Node to = top(move.to);
        if (to != merged)
          add_term(out, {to, move.order + (scale_ - block.order), move.weight * share});
      }
    }
    for (const Move& move : out) place_[move.to] = kNoNode;
    top_.pop_back();
    add_block(std::move(out));
  }

  // Each block's share of the time, once the hierarchy is decided.
  std::vector<double> shares() const {
    std::vector<double> shares(blocks_.size(), 0);
    shares[~alarms_.top().second] = 1;
    for (std::size_t k = blocks_.size(); k-- > 0;) {
      if (blocks_[k].parent != kNoNode) shares[k] = blocks_[k].share * shares[blocks_[k].parent];
    }
    return shares;
  }

 private:
  Node top(Node block) {
    while (top_[block] != block) block = top_[block] = top_[top_[block]];
    return block;
  }

  void add_term(std::vector<Move>& sums, Move term) {
    if (place_[term.to] == kNoNode) {
      place_[term.to] = static_cast<Node>(sums.size());
      sums.push_back(term);
    } else if (Move& sum = sums[place_[term.to]]; term.order < sum.order - tie_) {
      sum = term;
    } else if (term.order <= sum.order + tie_) {
      sum.weight += term.weight;
    }
  }

  void add_block(std::vector<Move> moves) {
    const auto id = static_cast<Node>(blocks_.size());
    Block& block = blocks_.emplace_back();
    for (const Move& move : moves) block.order = std::min(block.order, move.order);
    const auto is_exit = [&](const Move& move) { return move.order <= block.order + tie_; };
    block.exits = static_cast<std::size_t>(
        std::stable_partition(moves.begin(), moves.end(), is_exit) - moves.begin());
    block.moves = std::move(moves);
    top_.push_back(id);
    place_.push_back(kNoNode);
    // At equal order the costlier state wakes first, so that it finds a sleeper at once.
    alarms_.emplace(block.order, ~id);
  }

  using Alarm = std::pair<double, Node>;
  double tie_, scale_ = 0;
  Monitor& monitor_;
  std::vector<Block> blocks_;
  Nodes top_, place_;  // The block that holds each block, and scratch space.
  std::priority_queue<Alarm, std::vector<Alarm>, std::greater<>> alarms_;
};

}  // namespace

std::vector<double> cold_limit(const SparseRows& moves, const Levels& levels,
                               std::size_t most_class, unsigned threads, Monitor& monitor) {
  Hierarchy hierarchy(moves, levels, false, monitor);
  while (!hierarchy.decided()) {
    const Nodes members = hierarchy.wake();
    if (members.size() > most_class) return {};
    if (!members.empty()) hierarchy.merge(members, hierarchy.weigh(members, threads));
  }
  std::vector<double> shares = hierarchy.shares();
  shares.resize(moves.size);
  return shares;
}

double chain_depth(const SparseRows& moves, const Levels& levels, Monitor& monitor) {
  Hierarchy hierarchy(moves, levels, true, monitor);
  while (hierarchy.can_wake()) {
    const Nodes members = hierarchy.wake();
    // Orders do not depend on weights.
    if (!members.empty()) hierarchy.merge(members, std::vector<double>(members.size(), 1));
  }
  return hierarchy.scale();
}

}  // namespace bestshot
