#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/bit_rows.h"
#include "core/graph.h"
#include "core/random.h"
#include "enumerate/size_range.h"

namespace bestshot {

// Branching over maximal independent sets on bit sets, with Tomita's pivot: take the uncovered node
// with the fewest candidates to cover it, and try each in turn.
//
// A frame is four sets of `kWords` words (0: known only at run time). The stack is explicit, so
// depth costs heap and not call stack.
template <unsigned kWords>
class Branching {
 public:
  using Frame = std::vector<Word>;

  Branching(const BitRows& closed, Node size, SizeRange range, const Monitor& monitor)
      : closed_(closed[0]),
        size_(size),
        words_((size + kWordBits - 1) / kWordBits),
        range_(range),
        monitor_(monitor),
        scratch_(2 * words()) {}

  Frame root(const Flags& allowed) const {
    Frame frame(frame_words(), 0);
    for (Node node = 0; node < size_; ++node) {
      if (allowed[node] != 0) frame[node / kWordBits] |= bit(node % kWordBits);
      frame[words() + node / kWordBits] |= bit(node % kWordBits);
    }
    return frame;
  }

  // Calls found(chosen, size) for every equilibrium in range below `start`, until it returns false.
  template <typename Found>
  void explore(const Frame& start, Found found) {
    stack_ = start;
    const std::int32_t base = count(chosen(stack_.data()));
    if (!open(stack_.data(), base)) {
      if (is_answer(stack_.data(), base)) found(chosen(stack_.data()), base);
      return;
    }
    for (std::int32_t depth = 0; depth >= 0;) {
      const std::size_t offset = static_cast<std::size_t>(depth) * frame_words();
      if (stack_.size() < offset + 2 * frame_words()) stack_.resize(2 * (offset + frame_words()));
      Word* const parent = stack_.data() + offset;
      Word* const child = parent + frame_words();
      const std::int32_t size = base + depth + 1;
      if constexpr (kWords == 0) monitor_.check();  // One frame of a large network takes long.
      if (!descend(parent, child)) {
        monitor_.check();
        --depth;
      } else if (open(child, size)) {
        ++depth;
      } else if (is_answer(child, size) && !found(chosen(child), size)) {
        return;
      }
    }
  }

  // Appends the frames that together stand for `frame`. False if it could not be split.
  bool split(Frame frame, std::vector<Frame>& parts) {
    if (!open(frame.data(), count(chosen(frame.data())))) {
      parts.push_back(frame);
      return false;
    }
    for (Frame child(frame_words()); descend(frame.data(), child.data());) parts.push_back(child);
    return true;
  }

  // Whether the words read so far are as many as a forecast is worth.
  bool has_probed_enough() const { return rows_read_ * words() > 50000000; }

  // Knuth's unbiased estimate of the number of frames, from one random descent. A descent that has
  // taken long is given up once it promises more frames than any search could visit.
  double probe(Frame frame, Random& random) {
    constexpr double kHopeless = 1e30, kHopelessIfSlow = 1e9;
    Frame child(frame_words());
    double width = 1;
    double frames = 1;
    for (std::int32_t size = 0; frames < kHopeless && open(frame.data(), size); ++size) {
      monitor_.check();
      if (frames > kHopelessIfSlow && has_probed_enough()) return kHopeless;
      const auto branches = static_cast<std::size_t>(count(untried(frame.data())));
      frames += width *= static_cast<double>(branches);
      for (std::size_t k = random.below(branches) + 1; k > 0; --k)
        descend(frame.data(), child.data());
      frame.swap(child);
    }
    return frames;
  }

  // Calls visit(node) for each member, until it returns false.
  template <typename Visit>
  void for_each(const Word* set, Visit visit) const {
    for (unsigned w = 0; w < words(); ++w) {
      for (Word word = set[w]; word != 0; word &= word - 1) {
        if (!visit(w * kWordBits + lowest_bit(word))) return;
      }
    }
  }

 private:
  unsigned words() const { return kWords != 0 ? kWords : words_; }
  std::size_t frame_words() const { return 4 * std::size_t{words()}; }
  const Word* closed(Node node) const { return closed_ + std::size_t{node} * words(); }
  Word* candidates(Word* frame) const { return frame; }
  Word* uncovered(Word* frame) const { return frame + words(); }
  Word* chosen(Word* frame) const { return frame + 2 * std::size_t{words()}; }
  Word* untried(Word* frame) const { return frame + 3 * std::size_t{words()}; }

  std::int32_t count(const Word* set) const { return count_common(set, set); }
  std::int32_t count_common(const Word* a, const Word* b) const {
    unsigned total = 0;
    for (unsigned w = 0; w < words(); ++w) total += count_bits(a[w] & b[w]);
    return static_cast<std::int32_t>(total);
  }
  bool none(const Word* set) const {
    Word any = 0;
    for (unsigned w = 0; w < words(); ++w) any |= set[w];
    return any == 0;
  }

  bool is_answer(Word* frame, std::int32_t size) const {
    return none(uncovered(frame)) && range_.contains(size);
  }

  // Chooses the frame's branches. False if it has none.
  bool open(Word* frame, std::int32_t size) {
    if (none(candidates(frame))) return false;
    Node pivot = 0;
    std::int32_t fewest = SizeRange::kUnbounded;
    for_each(uncovered(frame), [&](Node node) {
      const std::int32_t options = count_common(closed(node), candidates(frame));
      ++rows_read_;
      pivot = options < fewest ? node : pivot;
      fewest = std::min(fewest, options);
      return fewest > 1;
    });
    if (fewest == 0) return false;
    if (range_.most < static_cast<std::int32_t>(size_) &&
        needs_more_than(frame, range_.most - size))
      return false;
    if (size < range_.least && !has_room_for(frame, range_.least - size)) return false;
    for (unsigned w = 0; w < words(); ++w)
      untried(frame)[w] = closed(pivot)[w] & candidates(frame)[w];
    return true;
  }

  // Takes the parent's next branch, which its later branches must then do without.
  bool descend(Word* parent, Word* child) const {
    unsigned at = 0;
    while (at < words() && untried(parent)[at] == 0) ++at;
    if (at == words()) return false;
    const unsigned place = lowest_bit(untried(parent)[at]);
    const Word* const covered = closed(at * kWordBits + place);
    untried(parent)[at] ^= bit(place);
    candidates(parent)[at] ^= bit(place);
    for (unsigned w = 0; w < words(); ++w) {
      candidates(child)[w] = candidates(parent)[w] & ~covered[w];
      uncovered(child)[w] = uncovered(parent)[w] & ~covered[w];
      chosen(child)[w] = chosen(parent)[w] | (w == at ? bit(place) : 0);
    }
    return true;
  }

  // Each uncovered node is charged an equal share of the candidate that would cover it together
  // with most others. No contributor collects more than 1, so the sum is a lower bound.
  bool needs_more_than(Word* frame, std::int32_t allowed) {
    if (count(uncovered(frame)) <= allowed) return false;
    reach_.resize(size_);
    rows_read_ += size_;
    for_each(candidates(frame), [&](Node node) {
      reach_[node] = count_common(closed(node), uncovered(frame));
      return true;
    });
    double shares = 0;
    for_each(uncovered(frame), [&](Node node) {
      for (unsigned w = 0; w < words(); ++w) scratch_[w] = closed(node)[w] & candidates(frame)[w];
      std::int32_t most = 1;
      for_each(scratch_.data(), [&](Node coverer) {
        most = std::max(most, reach_[coverer]);
        return true;
      });
      shares += 1.0 / most;
      return true;
    });
    return shares > allowed + 1e-6;
  }

  // Covers the candidates greedily with cliques, each of which holds one contributor at most.
  bool has_room_for(Word* frame, std::int32_t wanted) {
    Word* const left = scratch_.data();
    Word* const clique = left + words();
    std::copy_n(candidates(frame), words(), left);
    for (std::int32_t cliques = 0; cliques < wanted; ++cliques) {
      if (none(left)) return false;
      std::copy_n(left, words(), clique);
      for (unsigned w = 0; w < words(); ++w) {
        while (clique[w] != 0) {
          const unsigned place = lowest_bit(clique[w]);
          left[w] ^= bit(place);
          clique[w] ^= bit(place);
          for (unsigned v = w; v < words(); ++v) clique[v] &= closed(w * kWordBits + place)[v];
        }
      }
    }
    return true;
  }

  const Word* closed_;
  Node size_;
  unsigned words_;
  SizeRange range_;
  const Monitor& monitor_;
  std::vector<Word> stack_, scratch_;
  std::vector<std::int32_t> reach_;
  std::uint64_t rows_read_ = 0;
};

}  // namespace bestshot
