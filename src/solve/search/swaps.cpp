#include "solve/search/swaps.h"

#include <array>
#include <cmath>
#include <utility>

#include "core/bit_rows.h"
#include "solve/tuning.h"

// Plain x86-64 has no instruction that counts bits, so the search asks the processor for it.
#if defined(__x86_64__) && !defined(__POPCNT__)
#include <cpuid.h>
#define BESTSHOT_COUNTS_BITS __attribute__((target("popcnt")))
#else
#define BESTSHOT_COUNTS_BITS
#endif

namespace bestshot {

namespace {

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
Node bidder(Bid bid) { return static_cast<Node>(bid & (kMostNodes - 1)); }

class SwapSearch {
 public:
  SwapSearch(const Problem& problem, const Flags& start, Swaps swaps, Random& random)
      : graph_(problem.graph),
        rows_(problem.graph, kLane),
        words_(rows_.words()),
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
    for (Bid& noise : noise_) {
      const double gumbel = -std::log(-std::log(random_.unit()));
      noise = std::llround(tuning::kSwapNoise * gumbel * kOne / kMostNodes) * kMostNodes;
    }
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
        drop(bidder(weakest_members().first));
        continue;
      }
      const Node target = uncovered[random_.below(uncovered.size())];
      if (members_.size() + 1 < best_.size()) {
        join(target);
      } else if (members_.empty()) {
        break;
      } else if (random_.below(tuning::kStepsPerShake) == 0) {
        drop(members_[random_.below(members_.size())]);
        if (!members_.empty()) drop(members_[random_.below(members_.size())]);
        join(target);
      } else {
        swaps_ == Swaps::kFocused ? swap_around(target) : swap_weakest();
      }
    }
    return to_flags(best_, graph_.size());
  }

 private:
  static constexpr std::size_t kLane = 4;  // Words that are handled together.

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
  void swap(Node leaver, Node joiner, std::uint32_t bar, std::uint32_t tenure) {
    drop(leaver);
    join(joiner);
    free_at_[leaver] = step_ + 1 + bar;
    free_at_[joiner] = step_ + 1 + tenure;
  }

  void find_covers() {
    for (std::size_t first = 0; first < words_; first += kLane) {
      std::array<Word, kLane> once{}, twice{};
      for (const Node member : members_) {
        const Word* const row = rows_[member] + first;
#pragma GCC unroll 4
        for (std::size_t w = 0; w < kLane; ++w) {
          twice[w] |= once[w] & row[w];
          once[w] |= row[w];
        }
      }
      for (std::size_t w = 0; w < kLane; ++w) {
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
    for (std::size_t first = 0; first < words_; first += kLane) {
#pragma GCC unroll 4
      for (std::size_t w = 0; w < kLane; ++w) sum += __builtin_popcountll(word(first + w));
    }
    return sum;
  }
  BESTSHOT_COUNTS_BITS Bid covered_by(Node node, const Set& set) const {
    return count([row = rows_[node], &set](std::size_t w) { return row[w] & set[w]; });
  }

  const Bid* draw_noise() { return &noise_[random_.below(graph_.size())]; }
  Bid bid(Node node, Bid score, const Bid* noise) const {
    return score * kOne + noise[node] + node - (free_at_[node] > step_ ? kBarred : 0);
  }

  // The two members with the fewest dependants. It also notes the loss of each.
  BESTSHOT_COUNTS_BITS std::pair<Bid, Bid> weakest_members() {
    const Bid* const noise = draw_noise();
    Bid first = -2 * kBarred + members_[0], second = first;
    for (const Node member : members_) {
      loss_[member] = covered_by(member, dependent_);
      const Bid weakness = bid(member, -loss_[member], noise);
      second = std::max(second, std::min(first, weakness));
      first = std::max(first, weakness);
    }
    return {first, second};
  }

  BESTSHOT_COUNTS_BITS void swap_around(Node target) {
    const Node weakest = bidder(weakest_members().first);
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
      best = std::max(best, bid(node, gain - loss_[leaver], noise));
    }
    scored_ += 2 * joiners.size();
    if (best == -kBarred / 2) return;
    swap(leaver_for(bidder(best)), bidder(best), 1 + random_.below(tuning::kTabuSpread), 0);
  }

  // The second weakest is likely to leave next, so its dependants count as uncovered.
  BESTSHOT_COUNTS_BITS void swap_weakest() {
    const auto [first, second] = weakest_members();
    const Word *const out = rows_[bidder(first)], *const next = rows_[bidder(second)];
    for (std::size_t w = 0; w < words_; ++w) {
      open_[w] = uncovered_[w] | (dependent_[w] & out[w]);
      ahead_[w] = open_[w] | (dependent_[w] & next[w]);
    }
    const Span<Node> joiners = list(open_);
    const auto needs = static_cast<Bid>(joiners.size());
    const Bid* const noise = draw_noise();
    free_at_[bidder(first)] = step_ + 1;
    Bid best = -2 * kBarred;
    for (const Node node : joiners) {
      const Bid gain = covered_by(node, ahead_);
      if (gain >= needs && covered_by(node, open_) == needs) return swap(bidder(first), node, 0, 0);
      best = std::max(best, bid(node, gain, noise));
    }
    scored_ += joiners.size();
    swap(bidder(first), bidder(best), 2 + random_.below(tuning::kTabuSpread),
         1 + random_.below(tuning::kTabuSpread));
  }

  const Graph& graph_;
  BitRows rows_;
  std::size_t words_;
  Swaps swaps_;
  Random random_;
  Set everyone_{}, uncovered_{}, dependent_{};  // The last have just one coverer.
  Set open_{}, ahead_{}, rest_{};               // Scratch.
  Nodes owner_;                                 // The xor of a node's coverers.
  std::vector<Bid> loss_;                       // A member's dependants.
  std::vector<std::uint64_t> free_at_;
  Nodes listed_;
  std::vector<Bid> noise_;
  Nodes members_, best_;
  std::uint64_t step_ = 0, scored_ = 0;
};

}  // namespace

bool suits_swap_search(const Problem& problem) {
  const auto is_plain = [&](Price price) { return price > 0 && price == problem.price[0]; };
  const auto& required = problem.required;
  return problem.size() <= kMostNodes && can_count_bits() &&
         std::all_of(problem.price.begin(), problem.price.end(), is_plain) &&
         std::find(required.begin(), required.end(), 0) == required.end();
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
  return squares - sum * sum / kPairs < tuning::kChanceDispersion * sum;
}

Flags swap_search(const Problem& problem, const Flags& start, Swaps swaps, Random& random,
                  Budget& budget) {
  return SwapSearch(problem, start, swaps, random).run(budget);
}

}  // namespace bestshot
