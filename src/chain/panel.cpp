#include "chain/panel.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/large_vector.h"

// GCC on Windows does not align the stack for AVX.
#if defined(__x86_64__) && !defined(_WIN32)
#define BESTSHOT_TRIES_AVX2
#endif

namespace bestshot {

namespace {

constexpr std::size_t kStrip = 8;     // The columns of a strip.
constexpr std::size_t kTileRows = 6;  // By two vectors, these fill twelve of sixteen registers.

// A struct keeps the vector attribute, which a bare template argument would lose.
struct TwoDoubles {
  using Type = double __attribute__((vector_size(16)));
};
struct FourDoubles {
  using Type = double __attribute__((vector_size(32)));
};

}  // namespace

Panel::Panel(const double* matrix, std::size_t size, std::size_t low, std::size_t high)
    : size_(size), low_(low), states_(high - low) {
  strips_.assign((low + kStrip - 1) / kStrip * kStrip * states_, 0);
  for (std::size_t state = 0; state < states_; ++state) {
    for (std::size_t column = 0; column < low; column += kStrip) {
      std::copy_n(matrix + (low + state) * size + column, std::min(kStrip, low - column),
                  &strips_[column * states_ + state * kStrip]);
    }
  }
}

// Sums a tile of the product in registers, and only then adds it to the rows.
template <typename Vector>
__attribute__((always_inline)) inline void Panel::reroute_with(double* rows,
                                                               std::size_t count) const {
  using Pack = typename Vector::Type;
  constexpr std::size_t kPacked = sizeof(Pack) / sizeof(double), kWidth = 2 * kPacked;
  for (std::size_t column = 0; column < low_; column += kWidth) {
    const double* const strip = &strips_[column / kStrip * kStrip * states_ + column % kStrip];
    for (std::size_t top = 0; top < count; top += kTileRows) {
      std::array<const double*, kTileRows> flows{};
#pragma GCC unroll 6
      for (std::size_t k = 0; k < kTileRows; ++k) {
        const double* const row = rows + std::min(top + k, count - 1) * size_;
        flows[k] = row + low_;
        prefetch(row + std::min(column + 2 * kStrip, low_));
      }
      Pack sums[kTileRows][2] = {};
      for (std::size_t state = 0; state < states_; ++state) {
        Pack left, right;
        std::memcpy(&left, strip + state * kStrip, sizeof left);
        std::memcpy(&right, strip + state * kStrip + kPacked, sizeof right);
#pragma GCC unroll 6
        for (std::size_t k = 0; k < kTileRows; ++k) {
          sums[k][0] += flows[k][state] * left;
          sums[k][1] += flows[k][state] * right;
        }
      }
#pragma GCC unroll 12
      for (std::size_t k = 0; k < 2 * kTileRows; ++k) {
        const std::size_t row = top + k / 2, first = column + k % 2 * kPacked;
        if (row >= count || first >= low_) continue;
        double* const cells = rows + row * size_ + first;
        Pack sum = sums[k / 2][k % 2];
        if (first + kPacked <= low_) {
          Pack before;
          std::memcpy(&before, cells, sizeof before);
          sum += before;
          std::memcpy(cells, &sum, sizeof sum);
        } else {
          for (std::size_t place = 0; first + place < low_; ++place) cells[place] += sum[place];
        }
      }
    }
  }
}

#ifdef BESTSHOT_TRIES_AVX2
__attribute__((target("avx2,fma"))) void Panel::reroute_with_avx2(double* rows,
                                                                  std::size_t count) const {
  reroute_with<FourDoubles>(rows, count);
}
#endif

void Panel::reroute(double* rows, std::size_t count) const {
#ifdef BESTSHOT_TRIES_AVX2
  // Narrow panels gain nothing, and so the plain version is in use, and tested, on every machine.
  constexpr std::size_t kNarrow = 100;
  if (low_ > kNarrow && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    return reroute_with_avx2(rows, count);
#endif
  reroute_with<TwoDoubles>(rows, count);
}

}  // namespace bestshot
