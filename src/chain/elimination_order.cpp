// This is Markowitz's rule. Taking a state out makes a move from each state that leads to it to
// each state that it leads to, so the state with the fewest such pairs goes next. Once every
// candidate has many, dense arithmetic is faster, and the states that are left form the core.

#include "chain/elimination_order.h"

#include <algorithm>
#include <utility>

#include "core/bits.h"

namespace bestshot {

namespace {

// A set of states for each state.
class Pattern {
 public:
  explicit Pattern(Node size)
      : words_(words_for(size)), bits_(words_ * size, 0), counts_(size, 0) {}

  std::size_t count(Node state) const { return counts_[state]; }
  void add(Node state, Node member) {
    set_bit(row(state), member);
    ++counts_[state];
  }

  // In each set that holds `gone`, puts the members of its own set in its place. `reverse` tells
  // which sets those are.
  void bypass(Node gone, const Pattern& reverse) {
    for (std::size_t word = 0; word < words_; ++word) {
      for_each_bit(reverse.bits_[gone * words_ + word], [&](unsigned place) {
        const auto state = static_cast<Node>(word * kWordBits + place);
        Word* const set = row(state);
        for (std::size_t k = 0; k < words_; ++k) set[k] |= row(gone)[k];
        clear_bit(set, gone);
        clear_bit(set, state);
        counts_[state] = 0;
        for (std::size_t k = 0; k < words_; ++k) counts_[state] += count_bits(set[k]);
      });
    }
  }

 private:
  Word* row(Node state) { return bits_.data() + state * words_; }

  std::size_t words_;
  std::vector<Word> bits_;
  std::vector<std::size_t> counts_;
};

}  // namespace

EliminationOrder::EliminationOrder(const SparseRows& moves, const Levels& levels,
                                   const Monitor& monitor)
    : states(all_nodes(moves.size)), core(moves.size) {
  constexpr std::size_t kSparseCost = 16;  // Of an addition, in dense additions.
  Pattern leads_to(moves.size), comes_from(moves.size);
  for (const Node from : states) {
    monitor.check();
    moves.for_each(from, [&](Node to, double /*chance*/) {
      if (to == from) return;
      leads_to.add(from, to);
      comes_from.add(to, from);
    });
  }
  const auto pairs = [&](Node state) { return leads_to.count(state) * comes_from.count(state); };

  const auto others = std::stable_partition(states.begin(), states.end(),
                                            [&](Node state) { return levels.optimal(state); });
  for (; core > 1; --core) {
    monitor.check();
    const auto end = states.begin() + core;
    const auto next = std::min_element(others < end ? others : states.begin(), end,
                                       [&](Node a, Node b) { return pairs(a) < pairs(b); });
    const Node gone = *next;
    if (kSparseCost * pairs(gone) > std::size_t{core} * core) break;
    std::iter_swap(next, end - 1);
    leads_to.bypass(gone, comes_from);
    comes_from.bypass(gone, leads_to);
  }
}

void EliminationOrder::move_to_front(Node place) {
  std::rotate(states.begin(), states.begin() + place, states.begin() + place + 1);
  if (place >= core) ++core;
}

}  // namespace bestshot
