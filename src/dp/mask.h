#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/bits.h"

namespace bestshot {

// A set of a bag's slots.
template <unsigned kWords>
struct Mask {
  static constexpr unsigned kSlots = kWords * kWordBits;

  static Mask of(unsigned slot) {
    Mask mask;
    set_bit(mask.words.data(), slot);
    return mask;
  }

  bool has(unsigned slot) const { return has_bit(words.data(), slot); }
  bool any() const { return !(*this == Mask()); }
  bool meets(const Mask& other) const { return (*this & other).any(); }
  bool single() const {
    unsigned found = 0;
    for (const Word word : words) found += (word != 0 ? 1 : 0) + ((word & (word - 1)) != 0 ? 1 : 0);
    return found == 1;
  }
  unsigned count() const {
    unsigned total = 0;
    for (const Word word : words) total += count_bits(word);
    return total;
  }
  // The set must not be empty.
  unsigned lowest() const {
    unsigned w = 0;
    while (w + 1 < kWords && words[w] == 0) ++w;
    return w * kWordBits + lowest_bit(words[w]);
  }
  template <typename Visit>
  void for_each(Visit visit) const {
    for (unsigned w = 0; w < kWords; ++w)
      for_each_bit(words[w], [&](unsigned at) { visit(w * kWordBits + at); });
  }
  // The high bits are the best mixed.
  Word hash() const {
    Word mixed = 0;
    for (const Word word : words)
      mixed = (mixed ^ word ^ ((mixed ^ word) >> 29)) * 0x9e3779b97f4a7c15;
    return mixed;
  }

  bool operator==(const Mask& other) const {
    Word differ = 0;
    for (unsigned w = 0; w < kWords; ++w) differ |= words[w] ^ other.words[w];
    return differ == 0;
  }
  Mask& operator|=(const Mask& other) {
    for (unsigned w = 0; w < kWords; ++w) words[w] |= other.words[w];
    return *this;
  }
  Mask operator|(Mask other) const { return other |= *this; }
  Mask operator&(Mask other) const {
    for (unsigned w = 0; w < kWords; ++w) other.words[w] &= words[w];
    return other;
  }
  Mask operator-(Mask other) const {
    for (unsigned w = 0; w < kWords; ++w) other.words[w] = words[w] & ~other.words[w];
    return other;
  }

  std::array<Word, kWords> words{};
};

template <typename M>
M union_of(const M* masks, const M& chosen) {
  M all;
  chosen.for_each([&](unsigned slot) { all |= masks[slot]; });
  return all;
}

// A hash map from masks to numbers, which is emptied in constant time.
template <typename M>
class MaskMap {
 public:
  static constexpr std::uint32_t kAbsent = ~std::uint32_t{0};

  void reset(std::size_t expected) {
    for (bits_ = 3; (std::size_t{1} << bits_) < 3 * expected;) ++bits_;
    if (slots_.size() < capacity() || ++stamp_ == 0) {
      slots_.assign(std::max(slots_.size(), capacity()), {});
      stamp_ = 1;
    }
    used_ = 0;
  }

  std::uint32_t find(const M& key) const {
    const Slot& slot = slots_[place(key)];
    return slot.stamp == stamp_ ? slot.value : kAbsent;
  }

  // A new key has the value kAbsent.
  std::uint32_t& operator[](const M& key) {
    Slot& slot = slots_[place(key)];
    if (slot.stamp == stamp_) return slot.value;
    if (2 * ++used_ > capacity()) return grow()[key];
    slot = {key, kAbsent, stamp_};
    return slot.value;
  }

  std::size_t bytes() const { return slots_.size() * sizeof(Slot); }

 private:
  struct Slot {
    M key;
    std::uint32_t value = 0, stamp = 0;
  };

  std::size_t capacity() const { return std::size_t{1} << bits_; }
  std::size_t place(const M& key) const {
    auto at = static_cast<std::size_t>(key.hash() >> (kWordBits - bits_));
    while (slots_[at].stamp == stamp_ && !(slots_[at].key == key)) at = (at + 1) & (capacity() - 1);
    return at;
  }

  __attribute__((noinline)) MaskMap& grow() {
    std::vector<Slot> kept;
    for (std::size_t at = 0; at < capacity(); ++at) {
      if (slots_[at].stamp == stamp_) kept.push_back(slots_[at]);
    }
    reset(capacity());
    for (const Slot& slot : kept) slots_[place(slot.key)] = {slot.key, slot.value, stamp_};
    used_ = kept.size();
    return *this;
  }

  std::vector<Slot> slots_;
  unsigned bits_ = 3;
  std::uint32_t stamp_ = 0;
  std::size_t used_ = 0;
};

}  // namespace bestshot
