#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "core/cooling.h"
#include "core/random.h"

namespace bestshot {

// The paper's rule: accept a rise in cost with probability exp(-beta * rise).
//
// That is the same as drawing a slack E / beta first, with E exponential, and
// accepting any rise up to it. Knowing the slack lets a walker give up on a proposal early. The
// first ten bits of the draw bracket the slack; the rest are drawn, and logarithms taken, only when
// a rise falls inside the bracket.
class Acceptance {
 public:
  // The cooling must outlive it.
  Acceptance(const Cooling& cooling, double tie) : cooling_(&cooling), tie_(tie) {}

  // Announces that the next steps lie in first, ..., last, over which beta does not fall.
  void enter(std::int64_t first, std::int64_t last) {
    hottest_ = temperature(first);
    coldest_ = temperature(last);
  }

  void draw(std::int64_t step, Random& random) {
    draw(step, random.bits() >> (64 - kBucketBits), random);
  }

  // What ceiling() would be at most after a draw that began with the lowest of these bits.
  double ceiling_for(std::uint64_t bits) const { return edges_[bits % kBuckets] * hottest_ + tie_; }
  // Likewise, a rise up to this would be sure to be accepted.
  double floor_for(std::uint64_t bits) const {
    return edges_[bits % kBuckets + 1] * coldest_ + tie_;
  }
  void draw(std::int64_t step, std::uint64_t bits, Random& random) {
    step_ = step;
    bucket_ = bits % kBuckets;
    if (__builtin_expect(bucket_ == 0, 0)) {
      resolve(random);  // The last bracket has no upper end.
    } else {
      ceiling_ = ceiling_for(bits);
      floor_ = floor_for(bits);
    }
  }

  // Any rise above this is rejected.
  double ceiling() const { return ceiling_; }

  bool accepts(double rise, Random& random) {
    if (__builtin_expect((rise > floor_) & (rise <= ceiling_), 0)) resolve(random);
    return rise <= floor_;
  }

 private:
  static constexpr unsigned kBucketBits = 10;
  static constexpr std::size_t kBuckets = std::size_t{1} << kBucketBits;
  using Edges = std::array<double, kBuckets + 1>;

  static const Edges& bucket_edges() {
    static const Edges edges = [] {
      Edges values{50};  // No draw has enough bits to pass it.
      for (std::size_t k = 1; k < kBuckets; ++k)
        values[k] = -std::log(static_cast<double>(k) / kBuckets);
      return values;
    }();
    return edges;
  }

  // A beta of 0 accepts everything. A finite stand-in for infinity keeps 0 * it at 0.
  double temperature(std::int64_t step) const {
    constexpr double kBoiling = 1e300;
    return std::fmin(kBoiling, 1 / cooling_->beta(step));
  }

  void resolve(Random& random) {
    const double uniform = (static_cast<double>(bucket_) + random.unit()) / kBuckets;
    floor_ = ceiling_ = -std::log(uniform) * temperature(step_) + tie_;
  }

  const double* edges_ = bucket_edges().data();
  const Cooling* cooling_;
  double tie_;
  double hottest_ = 0, coldest_ = 0, floor_ = 0, ceiling_ = 0;
  std::int64_t step_ = 1;
  std::uint64_t bucket_ = 0;
};

}  // namespace bestshot
