#pragma once

// What the bindings share: conversion to and from R, and running an engine off R's thread.

#include <Rcpp/Lightest>

#include <cstdint>
#include <functional>
#include <vector>

#include "core/cooling.h"
#include "core/costs.h"
#include "core/game.h"
#include "core/node_sets.h"
#include "core/runner.h"
#include "core/sparse_rows.h"

namespace bestshot {

// A problem from compile_game(), read on R's thread and built into a Graph on any thread.
class NetworkInput {
 public:
  explicit NetworkInput(const Rcpp::List& network);
  Node size() const { return size_; }
  std::vector<Link> links() const;
  Graph build(Monitor& monitor) const { return {size_, links(), monitor.exempt()}; }
  // With the nodes that the network lists as `never`.
  Game game(Monitor& monitor) const;

 private:
  Node size_;
  Rcpp::NumericMatrix edges_;
  const double* ends_;
  std::size_t count_;
  Nodes never_;
};

// Runs `job` on another thread for at most `seconds`, while this one answers Ctrl-C. `poll` is NULL
// or an R function that is told the progress, and returns FALSE to ask for the answer so far. A job
// that has none by then ends in an R error. The job must not touch R.
void run_engine(SEXP poll, double seconds, const std::function<void(Monitor&)>& job);
inline void run_engine(SEXP poll, const std::function<void(Monitor&)>& job) {
  run_engine(poll, HUGE_VAL, job);
}

// Lets R handle a pending interrupt, unwinding C++ properly if it does not return.
void check_interrupt();

// A valid square dgCMatrix, whose columns are read as rows. It must outlive the view.
SparseRows as_columns_view(SEXP matrix);

Costs as_costs(SEXP cost);
std::uint64_t as_seed(const Rcpp::NumericVector& halves);

// A cooling for each element: by the stages in `beta` over some `steps` or, where that is NULL, by
// the rate in `epsilon`. The list must outlive the result.
std::vector<Cooling> as_coolings(const Rcpp::NumericVector& epsilon, const Rcpp::List& beta,
                                 std::int64_t steps);

// R counts nodes from 1, the engines from 0.
Nodes as_nodes(const Rcpp::IntegerVector& ids);
SEXP as_ids(Span<Node> nodes);
inline SEXP as_ids(const Nodes& nodes) { return as_ids({nodes.data(), nodes.size()}); }

// A matrix of ids with a row per link.
SEXP as_link_matrix(const std::vector<Link>& links);

// A list of `count` values from make(index). R may run out of memory or be interrupted on the way,
// so `make` must own nothing that needs a destructor.
template <typename Make>
SEXP make_list(std::size_t count, Make make) {
  return Rcpp::unwindProtect([&] {
    SEXP list = PROTECT(Rf_allocVector(VECSXP, static_cast<R_xlen_t>(count)));
    for (std::size_t index = 0; index < count; ++index) {
      if (index % 1024 == 1023) R_CheckUserInterrupt();
      SET_VECTOR_ELT(list, static_cast<R_xlen_t>(index), make(index));
    }
    UNPROTECT(1);
    return list;
  });
}

inline SEXP as_list(const NodeSets& sets) {
  return make_list(sets.rows.size(), [&](std::size_t row) { return as_ids(sets.rows[row]); });
}

// One numeric column from a vector of records.
template <typename Record, typename Field>
Rcpp::NumericVector column(const std::vector<Record>& records, Field field) {
  Rcpp::NumericVector values(records.size());
  double* value = values.begin();
  for (const Record& record : records) *value++ = static_cast<double>(std::invoke(field, record));
  return values;
}

}  // namespace bestshot
