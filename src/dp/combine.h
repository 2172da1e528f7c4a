#pragma once

#include <array>

#include "dp/lookahead.h"
#include "dp/meter.h"
#include "dp/states.h"

namespace bestshot {

// The nodes of the bag on which a step works, as masks of their slots.
template <typename M>
struct Bag {
  M all, required, allowed;
  M own;                            // The slots of the nodes that are forgotten.
  std::array<M, M::kSlots> closed;  // By slot: the node and its neighbours.
  M exclusive;                      // The slots that a contributing neighbour bars: all, or none.
  Lookahead<M> lookahead;
};

// A group of states, and the block that holds them.
template <typename M, typename Values>
struct GroupView {
  const typename States<M, Values>::Block* block;
  const typename States<M, Values>::Group* group;
};

// The inputs of a step, which its tasks share. The groups of the right side are indexed by their
// contributors in the shared slots, so that a group of the left side finds those that agree with
// it.
template <typename M, typename Values>
struct Operands {
  using View = GroupView<M, Values>;
  struct Partner {
    View view;
    M covers;
    std::uint32_t next;  // The next with the same contributors in the shared slots.
  };

  void set(const States<M, Values>& left, const States<M, Values>& right, const Bag<M>& bag,
           bool forgets) {
    left_scope = left.scope;
    right_scope = right.scope;
    scope = forgets ? bag.all : left.scope | right.scope;
    partners.clear();
    std::size_t groups = 0;
    for (const auto& block : right.blocks) groups += block.groups.size();
    first_partner.reset(groups);
    for (const auto& block : right.blocks) {
      for (const auto& group : block.groups) {
        const auto index = static_cast<std::uint32_t>(partners.size());
        const std::uint32_t next = std::exchange(first_partner[group.in & left.scope], index);
        partners.push_back({{&block, &group}, union_of(bag.closed.data(), group.in), next});
      }
    }
  }

  M left_scope, right_scope, scope;
  std::vector<Partner> partners;
  MaskMap<M> first_partner;
};

// Makes one block of a step's result, from some groups of the left side. It first pairs each group
// with those on the right that agree with it, and then combines every state of one with every state
// of the other. Each such combination is a term, which `Values` adds to the state that it gives.
template <typename M, typename Values>
class Combiner {
 public:
  using Block = typename States<M, Values>::Block;
  using View = GroupView<M, Values>;

  Combiner(Values& values, const Bag<M>& bag, const Operands<M, Values>& operands, Meter& meter)
      : values_(values), bag_(bag), operands_(operands), meter_(meter) {}

  // Returns the block's bytes, which stay charged to the meter.
  std::size_t run(Span<View> groups, Block& block) {
    pairings_.clear();
    firsts_.clear();
    groups_.clear();
    needy_.clear();
    by_contributors_.reset(groups.size());
    for (std::size_t k = 0; k < groups.size() && meter_.running(); ++k) {
      if (k + kAhead < groups.size()) prefetch(groups[k + kAhead].group);
      pair_up(groups[k]);
    }
    for (std::size_t k = 0; k < firsts_.size() && meter_.running(); ++k) {
      if (k + kAhead < firsts_.size()) fetch(pairings_[firsts_[k + kAhead]].left);
      make_group(firsts_[k]);
    }
    const std::size_t bytes =
        groups_.size() * sizeof(groups_[0]) + needy_.size() * sizeof(M) + values_.bytes();
    if (report(bytes)) {
      block.groups = groups_;
      block.needy = needy_;
    }
    values_.finish(block.values);
    return bytes;
  }

 private:
  static constexpr std::uint32_t kNone = MaskMap<M>::kAbsent, kDead = kNone - 1;
  static constexpr std::size_t kAhead = 6;

  // Two groups that agree, with a choice for the slots that neither has.
  struct Pairing {
    M in, uncovered;
    View left, right;
    std::uint32_t next;  // Another that differs only in the nodes that are forgotten.
  };

  // A choice of contributors, and the slots that extend() has yet to try adding to it.
  struct Subset {
    M in, uncovered, free;
  };

  void fetch(View view) const {
    prefetch(&view.block->needy[view.group->first]);
    values_.fetch(view.block->values, view.group->first);
  }

  void pair_up(View left) {
    const M in = left.group->in;
    const M covers = union_of(bag_.closed.data(), in);
    const M fresh = (operands_.scope & bag_.allowed) - operands_.left_scope - operands_.right_scope;
    std::uint32_t next = operands_.first_partner.find(in & operands_.right_scope);
    for (; next != kNone && spend(1); next = operands_.partners[next].next) {
      const auto& partner = operands_.partners[next];
      if (partner.view.group->in.meets((covers - in) & bag_.exclusive)) continue;
      const M covered = covers | partner.covers;
      extend({in | partner.view.group->in, (operands_.scope & bag_.required) - covered, left,
              partner.view, kNone},
             fresh - (covered & bag_.exclusive));
    }
  }

  // Tries as further contributors every subset of `free` that may contribute together. The search
  // can be as deep as the bag is wide, so its stack is on the heap.
  void extend(Pairing pairing, M free) {
    if (!keep(pairing)) return;
    Subset now{pairing.in, pairing.uncovered, free};
    while (now.free.any() || !unfinished_.empty()) {
      if (!now.free.any()) {
        now = unfinished_.back();
        unfinished_.pop_back();
      }
      const unsigned slot = now.free.lowest();
      const M covered = bag_.closed[slot];
      now.free = now.free - M::of(slot);
      pairing.in = now.in | M::of(slot);
      pairing.uncovered = now.uncovered - covered;
      const M rest = now.free - (covered & bag_.exclusive);
      if (!keep(pairing) || !rest.any()) continue;
      if (now.free.any()) unfinished_.push_back(now);
      now = {pairing.in, pairing.uncovered, rest};
    }
  }

  // Files a pairing under the group that it will add to. Returns false if it is ruled out, and with
  // it every pairing that has further contributors.
  bool keep(Pairing pairing) {
    if (!spend(2) ||
        !values_.admits(pairing.in, pairing.left.block->values, pairing.left.group->first,
                        pairing.right.block->values, pairing.right.group->first))
      return false;
    std::uint32_t& first = by_contributors_[pairing.in - bag_.own];
    if (first == kNone) {
      firsts_.push_back(first = static_cast<std::uint32_t>(pairings_.size()));
    } else {
      pairing.next =
          std::exchange(pairings_[first].next, static_cast<std::uint32_t>(pairings_.size()));
    }
    pairings_.push_back(pairing);
    return true;
  }

  void make_group(std::uint32_t first) {
    const M in = pairings_[first].in - bag_.own;
    const std::size_t begin = needy_.size();
    if (bag_.lookahead.active()) barred_ = bag_.lookahead.barred_by(in);
    by_needy_.reset(pairings_[first].left.group->size);
    values_.open_group(in);
    for (std::uint32_t at = first; at != kNone; at = pairings_[at].next) multiply(pairings_[at]);
    needy_.resize(begin + values_.close_group(needy_.data() + begin, needy_.size() - begin));
    if (needy_.size() > begin)
      groups_.push_back({in, static_cast<std::uint32_t>(begin),
                         static_cast<std::uint32_t>(needy_.size() - begin)});
  }

  // Combines the states of two groups. A node stays needy only if neither side covers it.
  void multiply(const Pairing& pairing) {
    const auto& left = *pairing.left.group;
    const auto& right = *pairing.right.group;
    const M* const left_needy = pairing.left.block->needy.data();
    const M beyond_left = pairing.uncovered - operands_.left_scope;
    const M beyond_right = pairing.uncovered - operands_.right_scope;
    const M own = bag_.own;
    values_.pair(pairing.in, pairing.left.block->values, pairing.right.block->values,
                 (pairing.in & own).count());
    for (std::uint32_t b = right.first; b < right.first + right.size; ++b) {
      const M open = (pairing.right.block->needy[b] & pairing.uncovered) | beyond_right;
      std::uint32_t a = left.first;
      for (; a < left.first + left.size && values_.worthwhile(a, b); ++a) {
        const M needy = (left_needy[a] | beyond_left) & open;
        if (needy.meets(own)) continue;
        std::uint32_t& state = by_needy_[needy];
        if (state == kNone) state = add_state(needy);
        if (state != kDead) values_.add(state, a, b);
      }
      if (!spend(a - left.first)) return;
    }
  }

  std::uint32_t add_state(const M& needy) {
    if (bag_.lookahead.active() && !bag_.lookahead.viable(needy, barred_)) return kDead;
    needy_.push_back(needy);
    values_.add_state();
    return static_cast<std::uint32_t>(needy_.size() - 1);
  }

  // Counts some terms of work, and returns whether to go on.
  bool spend(std::size_t terms) {
    terms_ += terms;
    return terms_ < values_.terms_per_report() ? meter_.running() : report(0);
  }

  // Charges the work since the last report, the growth of the buffers, and `kept` more bytes.
  bool report(std::size_t kept) {
    const std::size_t buffers = pairings_.capacity() * sizeof(Pairing) + by_contributors_.bytes() +
                                by_needy_.bytes() + needy_.capacity() * sizeof(M) +
                                values_.buffer_bytes();
    const std::size_t growth = buffers - std::exchange(buffer_bytes_, buffers);
    return meter_.charge(static_cast<std::int64_t>(std::exchange(terms_, 0)),
                         static_cast<std::int64_t>(growth + kept));
  }

  typename Values::Worker values_;
  const Bag<M>& bag_;
  const Operands<M, Values>& operands_;
  Meter& meter_;
  std::vector<Pairing> pairings_;
  std::vector<Subset> unfinished_;
  std::vector<std::uint32_t> firsts_;  // The first pairing of each group.
  std::vector<typename States<M, Values>::Group> groups_;
  std::vector<M> needy_;
  MaskMap<M> by_contributors_, by_needy_;
  M barred_;
  std::size_t terms_ = 0, buffer_bytes_ = 0;
};

}  // namespace bestshot
