#pragma once

#include <array>
#include <optional>

#include "anneal/flip_prefetcher.h"
#include "anneal/mechanism.h"
#include "anneal/sparse_walker.h"
#include "core/random.h"

namespace bestshot {

// A UniformPicker for a table whose Screen is on. Most flips of a cold run end at the screen, and
// only the others have their surroundings fetched ahead of time.
class ScreenedPicker {
 public:
  ScreenedPicker(const Nodes& linked, Node size)
      : linked_(linked.size() < size ? linked.data() : nullptr),
        count_(static_cast<std::uint32_t>(linked.size())),
        surplus_((0U - count_) % count_) {
    if (size > kCachedNodes) prefetcher_.emplace();
  }

  static bool can_flip() { return true; }
  void set_contributes(Node /*node*/, bool /*contributes*/) {}

  bool skip(const CoverTable& table, std::int64_t& step, std::int64_t until, Acceptance& acceptance,
            Random& random) {
    return prefetcher_ ? scan<true>(table, step, until, acceptance, random)
                       : scan<false>(table, step, until, acceptance, random);
  }
  // Follows skip().
  Node pick(const CoverTable& /*table*/, Random& /*random*/) const { return flip_; }

 private:
  static constexpr unsigned kBatch = 512;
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
      if (kPrefetch && next_ == kBatch) random = draw_batch(table, acceptance, random);
      const std::uint64_t bits = kPrefetch ? batch_[next_++] : random.bits();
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

  // Draws do not depend on the state, so they can be made ahead of time. The generator is passed by
  // value, so that the caller's never has to leave the registers.
  Random draw_batch(const CoverTable& table, Acceptance acceptance, Random random) {
    const Screen& screen = table.screen();
    for (std::uint64_t& bits : batch_) {
      bits = random.bits();
      screen.fetch(node_of(bits));
    }
    for (const std::uint64_t bits : batch_) {
      const Node node = node_of(bits);
      prefetcher_->add_if(screen.least_rise(node) <= acceptance.ceiling_for(bits), node);
    }
    prefetcher_->fetch(table);
    next_ = 0;
    return random;
  }

  const Node* linked_;  // Null if every node has a link.
  std::uint32_t count_, surplus_;
  Node flip_ = 0;
  std::optional<FlipPrefetcher> prefetcher_;  // Empty if the network fits in the cache.
  std::array<std::uint64_t, kBatch> batch_{};
  std::size_t next_ = kBatch;
};

template <>
inline constexpr bool kSkips<SparseWalker<ScreenedPicker>> = true;

}  // namespace bestshot
