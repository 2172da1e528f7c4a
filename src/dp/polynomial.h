#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/runner.h"

namespace bestshot {

#ifdef __SIZEOF_INT128__
using Limb = std::uint64_t;
__extension__ using DoubleLimb = unsigned __int128;
#else
using Limb = std::uint32_t;
using DoubleLimb = std::uint64_t;
#endif
constexpr unsigned kLimbBits = 8 * sizeof(Limb);
constexpr double kSecondsPerLimb = 1e-9;  // To multiply two limbs and add the product.

// How exact counts by size are laid out: `sizes` whole numbers of `limbs` digits each, lowest digit
// first, for the sizes from `least` on. A total is the case of one size.
struct Format {
  std::size_t length() const { return std::size_t{sizes} * limbs; }

  std::uint32_t least = 0, sizes = 1, limbs = 1;
};

// The part of a format that some counts really use.
struct Extent {
  // Of counts that are stored one after another.
  static Extent of(const Limb* counts, std::size_t length, Format format);
  void widen(const Extent& other);
  std::uint32_t limbs() const { return (bits + kLimbBits - 1) / kLimbBits; }

  std::uint32_t first = ~std::uint32_t{0}, last = 0;  // Sizes.
  std::uint32_t bits = 0;
};

// A format for sums of up to `terms` products, with room for `growth` more contributors.
Format product_format(const Extent& left, const Extent& right, double terms, unsigned growth);

// Adds products of counts in two formats to counts in a third.
class Multiplier {
 public:
  Multiplier() = default;
  Multiplier(Format sum, Format left, Extent left_used, Format right, Extent right_used);

  // Roughly the nanoseconds of one call of either.
  double cost() const;

  // The same as add_product() with a right side of 1.
  void add(Limb* sum, const Limb* left, std::uint32_t shift) const {
    sum += std::size_t{shift} * sum_limbs_;
    left += left_.offset;
    if (sum_limbs_ == 1 && left_.stride == 1) {
      for (std::uint32_t k = 0; k < left_.sizes; ++k) sum[k] += left[k];
      return;
    }
    for (std::uint32_t k = 0; k < left_.sizes; ++k)
      add_multiple(sum + std::size_t{k} * sum_limbs_, left + std::size_t{k} * left_.stride, 1);
  }

  void add_product(Limb* sum, const Limb* left, const Limb* right, std::uint32_t shift) const {
    sum += std::size_t{shift} * sum_limbs_;
    for (std::size_t j = 0; j < right_.sizes; ++j) {
      if (monitor != nullptr) monitor->check();
      for (std::size_t digit = 0; digit < right_.limbs; ++digit) {
        const Limb factor = right[right_.offset + j * right_.stride + digit];
        for (std::size_t k = 0; k < left_.sizes && factor != 0; ++k)
          add_multiple(sum + (j + k) * sum_limbs_ + digit, left + left_.offset + k * left_.stride,
                       factor);
      }
    }
  }

  const Monitor* monitor = nullptr;  // For products that take long.

 private:
  struct Operand {
    std::size_t offset;
    std::uint32_t stride, sizes, limbs;
  };

  // The sum's format has room for the result, so a carry is never left over.
  void add_multiple(Limb* sum, const Limb* number, Limb factor) const {
    DoubleLimb carry = 0;
    for (std::uint32_t k = 0; k < left_.limbs; ++k) {
      carry += DoubleLimb{number[k]} * factor + sum[k];
      sum[k] = static_cast<Limb>(carry);
      carry >>= kLimbBits;
    }
    for (sum += left_.limbs; carry != 0; carry >>= kLimbBits) {
      carry += *sum;
      *sum++ = static_cast<Limb>(carry);
    }
  }

  Operand left_{}, right_{};
  std::uint32_t sum_limbs_ = 0;
};

// Exact counts by size. By default there is one set, of size 0.
struct Polynomial {
  Extent extent() const { return Extent::of(counts.data(), counts.size(), format); }
  Polynomial times(const Polynomial& other, const Monitor& monitor) const;
  // The decimal digits of the count at this place, or none if it is 0.
  std::string digits(std::uint32_t place, const Monitor& monitor) const;

  Format format;
  std::vector<Limb> counts{1};
};

}  // namespace bestshot
