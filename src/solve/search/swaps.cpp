#include "solve/search/swaps.h"

#include <array>
#include <cmath>
#include <utility>

#include "core/bit_rows.h"

// Plain x86-64 has no instruction that counts bits, so the search asks the processor for it.
#if defined(__x86_64__) && !defined(__POPCNT__)
#include <cpuid.h>
#define BESTSHOT_COUNTS_BITS __attribute__((target("popcnt")))
#else
#define BESTSHOT_COUNTS_BITS
#endif
#include "solve/search/tabu.h"

namespace bestshot {

namespace {

// In nodes: the noise on a score, and how many more dependants than the weakest member a weak
// member may have.
constexpr double kSwapNoise = 0.2, kWeakMargin = 3.3;
// A graph lacks structure if the variance of shared neighbours is below this multiple of their
// mean.
constexpr double kChanceDispersion = 1.3;

bool can_count_bits() {
#if defined(__x86_64__) && !defined(__POPCNT__)
  unsigned a = 0, b = 0, features = 0, d = 0;
  return __get_cpuid(1, &a, &b, &features, &d) != 0 && (features & bit_POPCNT) != 0;
#else
  return true;
#endif
}

// One word then tells which words of a set are empty.
constexpr Node kMostNodes = kWordBits * kWordBits;
using Set = std::array<Word, kWordBits>;

// A score with its node in the low bits, so that the best of several is found without a branch.
using Bid = std::int64_t;
constexpr Bid kOne = Bid{kMostNodes} << 8, kBarred = kOne << 20;
constexpr Bid in_bids(double nodes) {
  return static_cast<Bid>(nodes * kOne / kMostNodes) * kMostNodes;
}
Node bidder(Bid bid) { return static_cast<Node>(bid & (kMostNodes - 1)); }

class SwapSearch {
 public:
  SwapSearch(const Problem& problem, const Flags& start, Swaps swaps, Random& random)
      : graph_(problem.graph),
        rows_(problem.graph, kWordsAtOnce),
        words_(static_cast<unsigned>(rows_.words())),
        swaps_(swaps),
        random_(random.bits(), 0),
        owner_(problem.size(), 0),
        loss_(problem.size(), 0),
        free_at_(problem.size(), 0),
        listed_(problem.size()),
        noise_(2 * std::size_t{problem.size()}),
        best_(to_nodes(start)) {
    for (Node node = 0; node < problem.size(); ++node) set_bit(everyone_.data(), node);
    // Gumbel noise, so that the best noisy score is a draw from the softmax.
    for (Bid& noise : noise_) noise = in_bids(-kSwapNoise * std::log(-std::log(random_.unit())));
    // A fresh start leaves a plateau that the swaps cannot.
    if (random_.below(2) == 0) return;
    for (const Node node : best_) join(node);
  }

  Flags run(Budget& budget) {
    while (budget.spend(words_ * (members_.size() + std::exchange(scored_, 0)) / 3 + 20)) {
      ++step_;
      find_covers();
      const Span<Node> uncovered = list(uncovered_);
      if (uncovered.size() == 0) {
        if (members_.size() < best_.size()) best_ = members_;
        if (members_.empty()) break;
        drop(weakest_member());
        continue;
      }
      const Node target = uncovered[random_.below(uncovered.size())];
      if (members_.size() + 1 < best_.size()) {
        join(target);
      } else if (members_.empty()) {
        break;
      } else if (random_.below(kStepsPerShake) == 0) {
        drop(members_[random_.below(members_.size())]);
        if (!members_.empty()) drop(members_[random_.below(members_.size())]);
        join(target);
      } else {
        swaps_ == Swaps::kFocused ? swap_around(target) : swap_weak();
      }
    }
    return to_flags(best_, graph_.size());
  }

 private:
  static constexpr std::size_t kWordsAtOnce = 4;  // Words that are handled together.

  void toggle(Node node) {
    if (swaps_ == Swaps::kFocused)
      for_each_around(graph_, node, [&](Node other) { owner_[other] ^= node; });
  }
  void join(Node node) {
    toggle(node);
    members_.push_back(node);
  }
  void drop(Node node) {
    toggle(node);
    *std::find(members_.begin(), members_.end(), node) = members_.back();
    members_.pop_back();
  }
  void swap(Node leaver, Node joiner, std::uint32_t tenure) {
    drop(leaver);
    join(joiner);
    free_at_[leaver] = step_ + 2 + random_.below(kTabuSpread);
    free_at_[joiner] = step_ + 1 + tenure;
  }

  void find_covers() {
    for (std::size_t first = 0; first < words_; first += kWordsAtOnce) {
      std::array<Word, kWordsAtOnce> once{}, twice{};
      for (const Node member : members_) {
        const Word* const row = rows_[member] + first;
#pragma GCC unroll 4
        for (std::size_t w = 0; w < kWordsAtOnce; ++w) {
          twice[w] |= once[w] & row[w];
          once[w] |= row[w];
        }
      }
      for (std::size_t w = 0; w < kWordsAtOnce; ++w) {
        uncovered_[first + w] = everyone_[first + w] & ~once[w];
        dependent_[first + w] = once[w] & ~twice[w];
      }
    }
  }

  // Valid until the next call. It has one loop, since the end of each could not be predicted.
  Span<Node> list(const Set& set) {
    Word filled = 0;
    for (std::size_t w = 0; w < words_; ++w) {
      rest_[w] = set[w];
      filled |= Word{set[w] != 0} << w;
    }
    Node* next = listed_.data();
    while (filled != 0) {
      const unsigned w = lowest_bit(filled);
      *next++ = w * kWordBits + lowest_bit(rest_[w]);
      rest_[w] &= rest_[w] - 1;
      filled &= filled - Word{rest_[w] == 0};
    }
    return {listed_.data(), static_cast<std::size_t>(next - listed_.data())};
  }

  // The bits of the words word(0), word(1) and so on.
  template <typename Words>
  BESTSHOT_COUNTS_BITS Bid count(Words word) const {
    Bid sum = 0;
    for (std::size_t first = 0; first < words_; first += kWordsAtOnce) {
#pragma GCC unroll 4
      for (std::size_t w = 0; w < kWordsAtOnce; ++w) sum += __builtin_popcountll(word(first + w));
    }
    return sum;
  }
  BESTSHOT_COUNTS_BITS Bid covered_by(Node node, const Set& set) const {
    return count([row = rows_[node], &set](std::size_t w) { return row[w] & set[w]; });
  }

  const Bid* draw_noise() { return &noise_[random_.below(graph_.size())]; }
  Bid bid(Node node, Bid score) const {
    return score + node - (free_at_[node] > step_ ? kBarred : 0);
  }

  // Notes each member's loss, and returns the member with the least that is free to leave.
  BESTSHOT_COUNTS_BITS Node weakest_member() {
    const Bid* const noise = draw_noise();
    Bid weakest = -2 * kBarred;
    for (const Node member : members_) {
      loss_[member] = covered_by(member, dependent_) * kOne - noise[member];
      weakest = std::max(weakest, bid(member, -loss_[member]));
    }
    return bidder(weakest);
  }

  BESTSHOT_COUNTS_BITS void swap_around(Node target) {
    const Node weakest = weakest_member();
    const auto leaver_for = [&](Node node) {
      return has_bit(uncovered_.data(), node) ? weakest : owner_[node];
    };
    for (std::size_t w = 0; w < words_; ++w)
      open_[w] = rows_[target][w] & (uncovered_[w] | dependent_[w]);
    const Span<Node> joiners = list(open_);
    const Bid* const noise = draw_noise();
    Bid best = -kBarred / 2;
    for (const Node node : joiners) {
      const Node leaver = leaver_for(node);
      const Bid gain = count([&, in = rows_[node], out = rows_[leaver]](std::size_t w) {
        return in[w] & (uncovered_[w] | (dependent_[w] & out[w]));
      });
      best = std::max(best, bid(node, gain * kOne + noise[node] - loss_[leaver]));
    }
    scored_ += 2 * joiners.size();
    if (best == -kBarred / 2) return;
    swap(leaver_for(bidder(best)), bidder(best), 0);
  }

  // The weak members are all likely to leave soon, so their dependants count as uncovered.
  BESTSHOT_COUNTS_BITS void swap_weak() {
    const Node weakest = weakest_member();
    const Bid most_loss = loss_[weakest] + in_bids(kWeakMargin);
    weak_.clear();
    std::copy_n(uncovered_.begin(), words_, ahead_.begin());
    for (const Node member : members_) {
      if (loss_[member] > most_loss) continue;
      if (free_at_[member] <= step_) weak_.push_back(member);
      const Word* const row = rows_[member];
      for (std::size_t w = 0; w < words_; ++w) ahead_[w] |= dependent_[w] & row[w];
    }
    const Bid* const noise = draw_noise();
    Bid best = -kBarred / 2;
    Node leaver = kNoNode;
    for (const Node member : weak_) {
      const Word* const row = rows_[member];
      const Word others = member == weakest ? ~Word{0} : 0;
      for (std::size_t w = 0; w < words_; ++w)
        open_[w] = (dependent_[w] & row[w]) | (uncovered_[w] & others);
      clear_bit(open_.data(), member);
      const Bid before = best;
      const Span<Node> joiners = list(open_);
      scored_ += joiners.size();
      for (const Node node : joiners) {
        best = std::max(best,
                        bid(node, covered_by(node, ahead_) * kOne + noise[node] - loss_[member]));
      }
      if (best > before) leaver = member;
    }
    if (leaver != kNoNode) swap(leaver, bidder(best), 1 + random_.below(kTabuSpread));
  }

  const Graph& graph_;
  BitRows rows_;
  unsigned words_;  // Not of the type of a word, so that storing one cannot change it.
  Swaps swaps_;
  Random random_;
  Set everyone_{}, uncovered_{}, dependent_{};  // The last have just one coverer.
  Set open_{}, ahead_{}, rest_{};               // Scratch.
  Nodes owner_;                                 // The xor of a node's coverers.
  std::vector<Bid> loss_;                       // A member's dependants, with noise.
  std::vector<std::uint64_t> free_at_;
  Nodes listed_, weak_;
  std::vector<Bid> noise_;
  Nodes members_, best_;
  std::uint64_t step_ = 0, scored_ = 0;
};

}  // namespace

bool suits_swap_search(const Problem& problem) {
  const auto is_plain = [&](Price price) { return price > 0 && price == problem.price[0]; };
  const auto all = [](const Flags& flags) {
    return std::count(flags.begin(), flags.end(), 0) == 0;
  };
  return problem.size() <= kMostNodes && can_count_bits() && all(problem.required) &&
         all(problem.allowed) && std::all_of(problem.price.begin(), problem.price.end(), is_plain);
}

// By chance, the number of shared neighbours has a variance no greater than its mean.
bool lacks_structure(const Graph& graph) {
  constexpr int kPairs = 4000;
  const BitRows rows(graph);
  Random random(0, 0);
  double sum = 0, squares = 0;
  for (int pair = 0; pair < kPairs; ++pair) {
    const Node a = random.below(graph.size());
    const Node b = (a + 1 + random.below(graph.size() - 1)) % graph.size();
    double shared = 0;
    for (std::size_t w = 0; w < rows.words(); ++w) shared += count_bits(rows[a][w] & rows[b][w]);
    sum += shared;
    squares += shared * shared;
  }
  return squares - sum * sum / kPairs < kChanceDispersion * sum;
}

Flags swap_search(const Problem& problem, const Flags& start, Swaps swaps, Random& random,
                  Budget& budget) {
  return SwapSearch(problem, start, swaps, random).run(budget);
}

}  // namespace bestshot
