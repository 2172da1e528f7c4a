#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "anneal/mechanism.h"
#include "core/bits.h"
#include "core/costs.h"
#include "core/graph.h"

namespace bestshot {

// The mechanism's moves on a graph whose nodes are the bits of one `Set`. A cold
// run keeps returning to a few equilibria, so what is certain about their flips is cached.
template <typename Set>
class MaskWalker {
 public:
  static constexpr unsigned kMostNodes = 8 * sizeof(Set);

  MaskWalker(const Graph& graph, const Costs& costs, const Nodes& start);
  MaskWalker(const MaskWalker&) = delete;
  MaskWalker& operator=(const MaskWalker&) = delete;

  // The high half of a draw picks the flip, and the low half begins the slack.
  bool skip(std::int64_t& step, std::int64_t until, Acceptance& acceptance, Random& random) {
    const std::uint32_t idle = state_->idle, surplus = state_->surplus;
    Flip* const flips = state_->flips;
    while (step < until) {
      const std::uint64_t bits = random.bits(), product = (bits >> 32) * idle;
      if (__builtin_expect(static_cast<std::uint32_t>(product) < surplus, 0)) continue;
      ++step;
      if (flips[product >> 32].least_rise > acceptance.ceiling_for(bits)) continue;
      flip_ = flips + (product >> 32);
      acceptance.draw(step, bits, random);
      return true;
    }
    return false;
  }

  bool step(Acceptance& acceptance, Random& random) {
    Flip& flip = *flip_;
    Outcome outcome{flip.certain, flip.least_rise};
    if (flip.certain == 0) {
      // A copy, so that the caller's generator never has to leave the registers.
      Random copy = random;
      outcome = play(flip, acceptance.ceiling(), copy);
      random = copy;
    }
    if (!acceptance.accepts(outcome.rise, random)) return false;
    move_to(outcome.contributors);
    return true;
  }

  bool can_flip() const { return state_->idle > 0; }
  double cost() const { return state_->cost; }
  std::uint32_t size() const { return count_bits(state_->contributors); }
  static std::int64_t reversals() { return 0; }
  void keep_best() { best_ = state_->contributors; }
  Nodes best() const { return members(best_); }
  Nodes current() const { return members(state_->contributors); }

 private:
  static constexpr unsigned kCacheBits = 8;

  struct Flip {
    double least_rise;  // No outcome rises by less. 0 until the flip is first tried.
    Set certain;        // The outcome, if it is known to be the only one; else 0.
    unsigned node;
  };
  struct State {
    Set contributors;
    double cost;
    unsigned idle;          // The number of nodes that do not contribute, each with a flip.
    std::uint32_t surplus;  // The draws that Lemire's method rejects.
    Flip* flips;
  };
  struct Outcome {
    Set contributors;
    double rise;  // Above the ceiling if the proposal was given up.
  };

  void move_to(Set contributors) {
    const auto folded =
        static_cast<Word>(contributors + (contributors >> 32U >> 32U) * 0xbf58476d1ce4e5b9);
    state_ = &cache_[(folded * 0x9e3779b97f4a7c15) >> (kWordBits - kCacheBits)];
    if (state_->contributors != contributors) describe(contributors);
  }

  static Set bit(unsigned node) { return Set{1} << node; }
  static Nodes members(Set set);
  void describe(Set contributors);
  Outcome play(Flip& flip, double ceiling, Random& random) const;
  Set covered_by(Set set) const;
  double cost_of(Set set) const;
  unsigned least_joins(Set freed) const;

  std::array<Set, kMostNodes> neighbours_{};
  std::array<double, kMostNodes> costs_{};
  std::vector<State> cache_;
  std::vector<Flip> flips_;  // Those of each state in turn.
  State* state_ = nullptr;
  Flip* flip_ = nullptr;  // Where skip() stopped.
  Set everyone_ = 0, best_ = 0;
  double cheapest_;
};

template <typename Set>
inline constexpr bool kSkips<MaskWalker<Set>> = true;

}  // namespace bestshot
