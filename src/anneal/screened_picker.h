#pragma once

#include <algorithm>
#include <array>

#include "anneal/mechanism.h"
#include "anneal/sparse_walker.h"
#include "core/random.h"

namespace bestshot {

// A UniformPicker for a table whose Screen is on. Most flips of a cold run end at the screen, and
// only the others have their surroundings fetched ahead of time.
class ScreenedPicker {
 public:
  ScreenedPicker(const Nodes& linked, Node size, Random& random)
      : linked_(linked.size() < size ? linked.data() : nullptr),
        count_(static_cast<std::uint32_t>(linked.size())),
        surplus_((0U - count_) % count_),
        prefetch_(size > kCachedNodes) {
    for (std::uint64_t& bits : ahead_) bits = random.bits();
  }

  static bool can_flip() { return true; }
  void set_contributes(Node /*node*/, bool /*contributes*/) {}

  bool skip(const CoverTable& table, std::int64_t& step, std::int64_t until, Acceptance& acceptance,
            Random& random) {
    return prefetch_ ? scan<true>(table, step, until, acceptance, random)
                     : scan<false>(table, step, until, acceptance, random);
  }
  // Follows skip().
  Node pick(const CoverTable& /*table*/, Random& /*random*/) const { return flip_; }

 private:
  static constexpr unsigned kAhead = 256, kScreenAhead = 200;
  static constexpr Node kCachedNodes = 100000;

  // The high half of a draw picks a node by Lemire's method, and the low half begins the slack.
  Node node_of(std::uint64_t bits) const {
    const auto index = static_cast<Node>((bits >> 32) * count_ >> 32);
    return linked_ == nullptr ? index : linked_[index];
  }
  bool is_fair(std::uint64_t bits) const {
    return static_cast<std::uint32_t>((bits >> 32) * count_) >= surplus_;
  }

  // A draw of a contributor is no step. The only branch that is hard to predict is the way out.
  template <bool kPrefetch>
  bool scan(const CoverTable& table, std::int64_t& step, std::int64_t until, Acceptance& acceptance,
            Random& random) {
    const Screen& screen = table.screen();
    while (step < until) {
      const std::uint64_t bits = kPrefetch ? advance(table, random.bits()) : random.bits();
      const Node node = node_of(bits);
      const bool fair = is_fair(bits), rides = !screen.contributes(node);
      const bool counts = fair & rides;
      const bool passes = counts & (screen.least_rise(node) <= acceptance.ceiling_for(bits));
      if (__builtin_expect(!passes, 1)) {
        step += static_cast<int>(counts);
      } else if (table[node].cover != 0) {
        flip_ = node;
        acceptance.draw(++step, bits, random);
        return true;
      }
    }
    return false;
  }

  // Returns the oldest draw.
  std::uint64_t advance(const CoverTable& table, std::uint64_t fresh) {
    const Screen& screen = table.screen();
    const std::uint64_t oldest = std::exchange(ahead_[head_], fresh);
    head_ = (head_ + 1) % kAhead;
    screen.fetch(node_of(fresh));
    const Node coming = node_of(ahead_[(head_ + kScreenAhead) % kAhead]);
    if (screen.least_rise(coming) <= 0) follow(table, coming);
    return oldest;
  }

  // Takes each of the last few flips that passed the screen one link further out, so that every
  // stage reads only what the one before fetched.
  void follow(const CoverTable& table, Node flip) {
    const auto around = [&](Node node, auto visit) {
      for (const Node other : table.first_neighbours(table[node])) visit(other);
    };
    const auto fetch_row = [&](Node node) {
      prefetch(table.first_neighbours(table[node]).begin());
    };
    const auto fetch_node = [&](Node node) {
      prefetch(&table[node]);
      table.screen().fetch(node);
    };
    // The contributors who would lose a dependant, or gain one.
    const auto loser = [&](Node node) {
      return table[node].cover == 1 ? table[node].coverers : node;
    };
    const auto fetch_words = [&](Node node) {
      around(node, [&](Node other) { table.screen().fetch(other); });
    };
    std::copy_backward(passed_.begin(), passed_.end() - 1, passed_.end());
    passed_[0] = flip;
    prefetch(&table[flip]);
    fetch_row(passed_[1]);
    around(passed_[2], fetch_node);
    around(passed_[3], [&](Node node) { prefetch(&table[loser(node)]); });
    around(passed_[4], [&](Node node) { fetch_row(loser(node)); });
    Freed& freed = freed_[turn_++ % freed_.size()];
    freed.count = 0;
    around(passed_[5], [&](Node node) {
      if (table[node].cover == 1) fetch_words(loser(node));
      if (table[node].cover != 0) return;
      around(node, [&](Node other) {
        fetch_node(other);
        freed.nodes[freed.count] = {node, other};
        freed.count += freed.count + 1 < freed.nodes.size() ? 1 : 0;
      });
    });
    // A dropper's neighbour may join, or become the dependant of its other coverer.
    const auto for_each_heir = [&](unsigned age, auto visit) {
      const Freed& earlier = freed_[(turn_ - 1 - age) % freed_.size()];
      for (std::size_t k = 0; k < earlier.count; ++k) {
        const auto [dropper, node] = earlier.nodes[k];
        visit(table[node].cover == 2 ? table[node].coverers ^ dropper : node);
      }
    };
    for_each_heir(1, [&](Node node) { prefetch(&table[node]); });
    for_each_heir(2, fetch_row);
    for_each_heir(3, [&](Node node) {
      table[node].cover == 1 ? around(node, fetch_node) : fetch_words(node);
    });
  }

  struct Freed {
    std::array<Link, 16> nodes;  // From a dropper to its neighbour.
    std::size_t count;
  };

  const Node* linked_;  // Null if every node has a link.
  std::uint32_t count_, surplus_;
  bool prefetch_;
  Node flip_ = 0;
  std::array<std::uint64_t, kAhead> ahead_{};
  std::array<Node, 6> passed_{};
  std::array<Freed, 4> freed_{};
  unsigned turn_ = 0;
  unsigned head_ = 0;
};

template <>
inline constexpr bool kSkips<SparseWalker<ScreenedPicker>> = true;

}  // namespace bestshot
