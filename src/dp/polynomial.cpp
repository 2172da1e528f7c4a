#include "dp/polynomial.h"

#include <algorithm>
#include <cmath>

namespace bestshot {

Extent Extent::of(const Limb* counts, std::size_t length, Format format) {
  std::vector<Limb> seen(format.length(), 0);
  for (const Limb* const end = counts + length; counts != end; counts += seen.size()) {
    for (std::size_t k = 0; k < seen.size(); ++k) seen[k] |= counts[k];
  }
  Extent extent;
  for (std::uint32_t place = 0; place < format.sizes; ++place) {
    const Limb* const number = seen.data() + std::size_t{place} * format.limbs;
    std::uint32_t limbs = format.limbs;
    while (limbs > 0 && number[limbs - 1] == 0) --limbs;
    if (limbs == 0) continue;
    const auto top = static_cast<std::uint32_t>(64 - __builtin_clzll(number[limbs - 1]));
    extent.widen({format.least + place, format.least + place, (limbs - 1) * kLimbBits + top});
  }
  return extent;
}

void Extent::widen(const Extent& other) {
  first = std::min(first, other.first);
  last = std::max(last, other.last);
  bits = std::max(bits, other.bits);
}

Format product_format(const Extent& left, const Extent& right, double terms, unsigned growth) {
  if (left.bits == 0 || right.bits == 0) return {};
  const std::uint32_t left_span = left.last - left.first, right_span = right.last - right.first;
  const double summands = std::max(terms, 1.0) * (std::min(left_span, right_span) + 1);
  Extent product;
  product.bits =
      left.bits + right.bits + static_cast<std::uint32_t>(std::ceil(std::log2(summands)));
  return {left.first + right.first, left_span + right_span + growth + 1, product.limbs()};
}

Multiplier::Multiplier(Format sum, Format left, Extent left_used, Format right, Extent right_used)
    : sum_limbs_(sum.limbs) {
  if (left_used.bits == 0 || right_used.bits == 0) return;
  const auto operand = [](Format format, Extent used) {
    return Operand{std::size_t{used.first - format.least} * format.limbs, format.limbs,
                   used.last - used.first + 1, used.limbs()};
  };
  left_ = operand(left, left_used);
  right_ = operand(right, right_used);
}

double Multiplier::cost() const {
  return 1.0 * left_.sizes * right_.sizes * (left_.limbs + 1) * right_.limbs;
}

Polynomial Polynomial::times(const Polynomial& other, const Monitor& monitor) const {
  const Extent left = extent(), right = other.extent();
  Polynomial product{product_format(left, right, 1, 0), {}};
  product.counts.resize(product.format.length(), 0);
  Multiplier multiplier(product.format, format, left, other.format, right);
  multiplier.monitor = &monitor;
  multiplier.add_product(product.counts.data(), counts.data(), other.counts.data(), 0);
  return product;
}

std::string Polynomial::digits(std::uint32_t place, const Monitor& monitor) const {
  constexpr int kGroup = kLimbBits == 64 ? 19 : 9;
  Limb divisor = 1;
  for (int k = 0; k < kGroup; ++k) divisor *= 10;
  const Limb* const first = counts.data() + std::size_t{place} * format.limbs;
  std::vector<Limb> number(first, first + format.limbs);
  std::string text;
  while (!number.empty()) {
    monitor.check();
    Limb rest = 0;
    for (auto limb = number.rbegin(); limb != number.rend(); ++limb) {
      const DoubleLimb part = DoubleLimb{rest} << kLimbBits | *limb;
      *limb = static_cast<Limb>(part / divisor);
      rest = static_cast<Limb>(part) - *limb * divisor;
    }
    for (int k = 0; k < kGroup; ++k, rest /= 10) text.push_back(static_cast<char>('0' + rest % 10));
    while (!number.empty() && number.back() == 0) number.pop_back();
  }
  text.erase(text.find_last_not_of('0') + 1);
  return {text.rbegin(), text.rend()};
}

}  // namespace bestshot
