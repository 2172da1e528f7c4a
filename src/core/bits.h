#pragma once

#include <cstddef>
#include <cstdint>

namespace bestshot {

using Word = std::uint64_t;
constexpr unsigned kWordBits = 64;

constexpr Word bit(unsigned position) { return Word{1} << position; }

// For rows of several words.
constexpr std::size_t words_for(std::size_t bits) { return (bits + kWordBits - 1) / kWordBits; }
inline bool has_bit(const Word* row, std::uint32_t at) {
  return (row[at / kWordBits] >> (at % kWordBits) & 1) != 0;
}
inline void set_bit(Word* row, std::uint32_t at) { row[at / kWordBits] |= bit(at % kWordBits); }
inline void clear_bit(Word* row, std::uint32_t at) { row[at / kWordBits] &= ~bit(at % kWordBits); }

// The word must not be zero.
inline unsigned lowest_bit(Word word) { return static_cast<unsigned>(__builtin_ctzll(word)); }

// On plain x86-64 the builtin is a library call, which is slower than this inline sum.
inline unsigned count_bits(Word word) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  word -= (word >> 1) & 0x5555555555555555;
  word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
  word = (word + (word >> 4)) & 0x0f0f0f0f0f0f0f0f;
  return static_cast<unsigned>((word * 0x0101010101010101) >> 56);
#else
  return static_cast<unsigned>(__builtin_popcountll(word));
#endif
}

template <typename Visit>
void for_each_bit(Word word, Visit visit) {
  for (; word != 0; word &= word - 1) visit(lowest_bit(word));
}

// The same for a set of twice as many bits.
__extension__ using DoubleWord = unsigned __int128;

inline unsigned count_bits(DoubleWord set) {
  return count_bits(static_cast<Word>(set)) + count_bits(static_cast<Word>(set >> kWordBits));
}
inline unsigned lowest_bit(DoubleWord set) {
  const auto low = static_cast<Word>(set);
  return low != 0 ? lowest_bit(low) : kWordBits + lowest_bit(static_cast<Word>(set >> kWordBits));
}
template <typename Visit>
void for_each_bit(DoubleWord set, Visit visit) {
  for_each_bit(static_cast<Word>(set), visit);
  for_each_bit(static_cast<Word>(set >> kWordBits), [&](unsigned k) { visit(kWordBits + k); });
}

}  // namespace bestshot
