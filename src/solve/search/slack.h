#pragma once

#include <array>
#include <cmath>
#include <cstdint>

namespace bestshot {

// Turns random bits into an exponential draw, roughly, by looking up one of its quantiles.
class SlackDraws {
 public:
  static const SlackDraws& shared() {
    static const SlackDraws draws;
    return draws;
  }
  float operator()(std::uint64_t bits) const {
    const std::size_t index = bits % kSize;
    // The last quantile is split again, so that very cold runs still climb now and then.
    return index != 0 ? values_[index] : std::log(float{kSize}) + values_[bits / kSize % kSize];
  }

 private:
  static constexpr std::size_t kSize = 1024;
  SlackDraws() {
    for (std::size_t k = 0; k < kSize; ++k)
      values_[k] = -std::log((static_cast<float>(k) + 0.5F) / kSize);
  }
  std::array<float, kSize> values_{};
};

}  // namespace bestshot
