#pragma once

#include <cstddef>
#include <vector>

namespace bestshot {

// The rows of some consecutive states that an Elimination takes out together. Rerouting the other
// rows through them is a product of matrices, and is nearly all of the elimination's work. It does
// not go through BLAS, because the version that comes with R is about ten times slower.
class Panel {
 public:
  static constexpr unsigned kStates = 48;

  // Copies the first `low` columns of the rows from `low` up to `high` of a square matrix.
  Panel(const double* matrix, std::size_t size, std::size_t low, std::size_t high);

  // For `count` consecutive rows of that matrix, adds to the first `low` columns each row of the
  // panel, times the entry in the column of that row's state.
  void reroute(double* rows, std::size_t count) const;

 private:
  template <typename Vector>
  void reroute_with(double* rows, std::size_t count) const;
  void reroute_with_avx2(double* rows, std::size_t count) const;

  std::size_t size_, low_, states_;
  std::vector<double> strips_;  // A few columns of every row, then the next few, padded with zeros.
};

}  // namespace bestshot
