// The chain is not reversible, so its eigenvalues are complex. Call 1 - |lambda| the gap of the
// eigenvalue lambda. The least gap is sought by Arnoldi's method in two places:
//
// - Near 1. In a cold chain 1 - lambda may be 1e-40, which the kernel K itself cannot resolve. But
//   1 / (1 - lambda) is then the largest eigenvalue of the inverse of I - K, and the elimination
//   applies that inverse accurately.
// - Elsewhere, as near -1 in a chain that nearly alternates between two sets of states. K itself
//   shows these.
//
// Both maps act on functions of the state up to a constant, which removes the eigenvalue 1. An
// eigenvalue of such a chain can be very sensitive to rounding. So the whole search is made twice,
// from different random vectors, and its result counts only if the two agree.

#include "chain/relaxation.h"

// Armadillo would print its warnings through R, which a worker thread must not call.
#define ARMA_WARN_LEVEL 0
#include <RcppArmadillo.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <functional>
#include <numeric>

#include "core/random.h"

namespace bestshot {

namespace {

using Complex = std::complex<double>;
using Map = std::function<arma::vec(const arma::vec&)>;

// Arnoldi's method. It projects a linear map on the vectors that repeated use of the map makes from
// a random one. The eigenvalues of the projection approach the outermost ones of the map.
class Arnoldi {
 public:
  // The first estimates are made from `fewest` vectors.
  Arnoldi(Map map, Node size, arma::uword fewest, Random& random)
      : map_(std::move(map)), fewest_(fewest), basis_(size, 2) {
    basis_.col(0).fill(1 / std::sqrt(size));
    arma::vec start(size);
    start.imbue([&] { return random.unit(); });
    basis_.col(1) = arma::normalise(start - arma::mean(start));
  }

  // Adds vectors and renews the estimates. False if the search has to be given up.
  bool refine(const Monitor& monitor) {
    constexpr arma::uword kMostVectors = 420;
    const arma::uword wanted = std::max(fewest_, vectors_ + vectors_ / 4);
    if (exhausted_ || wanted > kMostVectors) return false;
    basis_.resize(basis_.n_rows, wanted + 2);
    projection_.resize(wanted + 1, wanted);
    while (vectors_ < wanted && !exhausted_) {
      monitor.check();
      extend();
    }
    arma::cx_mat eigenvectors;
    const arma::span used(0, vectors_ - 1);
    if (!arma::eig_gen(values_, eigenvectors, arma::mat(projection_(used, used)))) return false;
    const double remainder = exhausted_ ? 0 : projection_(vectors_, vectors_ - 1);
    residuals_ = remainder * arma::abs(eigenvectors.row(vectors_ - 1)).t();
    return true;
  }

  const arma::cx_vec& values() const { return values_; }
  // The estimate is an exact eigenvalue of a map that differs from ours by this much.
  double residual(arma::uword k) const { return residuals_[k]; }
  bool converged(arma::uword k) const { return residuals_[k] <= 1e-13 * scale_; }

 private:
  void extend() {
    arma::vec next = map_(basis_.col(++vectors_));
    scale_ = std::max(scale_, arma::norm(next));
    // The second pass removes what rounding has left of the earlier vectors.
    const arma::mat earlier(basis_.memptr(), basis_.n_rows, vectors_ + 1, false, true);
    for (int pass = 0; pass < 2; ++pass) {
      const arma::vec overlap = earlier.t() * next;
      next -= earlier * overlap;
      projection_.col(vectors_ - 1).head(vectors_) += overlap.tail(vectors_);
    }
    const double length = projection_(vectors_, vectors_ - 1) = arma::norm(next);
    exhausted_ = vectors_ + 1 == basis_.n_rows || !(length > 1e-14 * scale_);
    if (!exhausted_) basis_.col(vectors_ + 1) = next / length;
  }

  Map map_;
  arma::uword fewest_;
  arma::mat
      basis_;  // Orthonormal columns. The first is constant, and is left out of the projection.
  arma::mat projection_;
  arma::uword vectors_ = 0;
  bool exhausted_ = false;  // The basis holds all that the map can reach.
  double scale_ = 0;        // The most that the map has stretched a vector.
  arma::cx_vec values_;
  arma::vec residuals_;
};

// Eigenvalues within this distance of 1 are left to the inverse.
constexpr double kNearOne = 0.1;

// The least gap among the eigenvalues that are nearest to 1.
double gap_near_one(const Elimination& elimination, const arma::vec& law, Random& random,
                    const Monitor& monitor) {
  const auto inverse = [&](const arma::vec& reward) {
    const arma::vec excess = reward - arma::dot(law, reward);
    return arma::vec(elimination.total_until(1, {excess.begin(), excess.end()}));
  };
  // The nearest eigenvalue need not have the least gap, if another is complex. To beat it from
  // this many times as far, the chain would have to circle one way through hundreds of states.
  constexpr double kFarthestRival = 100;
  Arnoldi search(inverse, static_cast<Node>(law.size()), 12, random);
  while (search.refine(monitor)) {
    const double nearest = 1 / arma::abs(search.values()).max();
    const double reach = std::min(kFarthestRival * nearest, 2 * kNearOne);
    const arma::cx_vec distances = 1 / search.values();
    arma::uword best = arma::abs(search.values()).index_max();
    // 1 - |1 - d|, in a form that keeps its digits when d is tiny.
    const auto gap = [&](arma::uword k) {
      const Complex d = distances[k];
      return (2 * d.real() - std::norm(d)) / (1 + std::abs(1.0 - d));
    };
    for (arma::uword k = 0; k < distances.size(); ++k) {
      if (std::abs(distances[k]) <= reach && gap(k) < gap(best)) best = k;
    }
    if (search.converged(best)) return gap(best);
  }
  return NAN;
}

// The least gap of all, given the least near 1.
double least_gap(const Kernel& kernel, double known, Random& random, const Monitor& monitor) {
  const SparseRows moves = kernel.moves();
  const auto step = [&](const arma::vec& values) {
    arma::vec means(values.size());
    for (Node from = 0; from < moves.size; ++from) {
      double mean = kernel.stays(from) * values[from];
      moves.for_each(from, [&](Node to, double chance) { mean += chance * values[to]; });
      means[from] = mean;
    }
    return means;
  };
  // A gap that comes from a subtraction has six digits only above this.
  constexpr double kLeastGap = 1e-8;
  Arnoldi search(step, moves.size, 30, random);
  while (search.refine(monitor)) {
    const arma::uvec far = arma::find(arma::abs(1 - search.values()) > kNearOne);
    if (far.empty()) return known;
    const arma::uword best = far[arma::abs(search.values().elem(far)).eval().index_max()];
    const double gap = 1 - std::abs(search.values()[best]);
    if (search.converged(best)) return gap < kLeastGap ? NAN : std::min(gap, known);
    if (gap - 2 * search.residual(best) > known) return known;
  }
  return NAN;
}

// Whether the lengths of all round trips share a factor. A breadth-first search gives each state a
// level, and the period is the greatest common divisor of what the moves fall short of a new level.
bool is_periodic(const Kernel& kernel) {
  std::vector<int> level(kernel.size(), -1);
  level[0] = 0;
  Nodes queue{0};
  int period = 0;
  for (std::size_t next = 0; next < queue.size() && period != 1; ++next) {
    const Node from = queue[next];
    if (kernel.stays(from) > 0) return false;
    kernel.moves().for_each(from, [&](Node to, double /*chance*/) {
      if (level[to] < 0) {
        level[to] = level[from] + 1;
        queue.push_back(to);
      }
      period = std::gcd(period, level[from] + 1 - level[to]);
    });
  }
  return period > 1;
}

}  // namespace

double relaxation_time(const Kernel& kernel, const Elimination& elimination,
                       const std::vector<double>& law, const Monitor& monitor) {
  if (kernel.size() == 1) return 1;
  if (is_periodic(kernel)) return HUGE_VAL;
  Random random(0, 0);
  const auto search = [&] {
    const double near = gap_near_one(elimination, arma::vec(law), random, monitor);
    return std::isnan(near) ? near : least_gap(kernel, near, random, monitor);
  };
  constexpr double kAgreement = 5e-8;
  const double first = search(), second = search();
  return std::fabs(first - second) < kAgreement * first ? 2 / (first + second) : NAN;
}

}  // namespace bestshot
