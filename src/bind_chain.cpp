#include <numeric>
#include <optional>

#include "bridge.h"
#include "chain/cold_limit.h"
#include "chain/law.h"
#include "chain/minima.h"
#include "chain/proposal_matrix.h"
#include "chain/speed.h"
#include "enumerate/list.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

// Sorts the rows' entries by column into a dgCMatrix. Each block is freed once it has been copied.
Rcpp::S4 as_sparse_matrix(std::vector<RowBlock> blocks, int states) {
  R_xlen_t entries = 0;
  for (const RowBlock& block : blocks) entries += static_cast<R_xlen_t>(block.values.size());
  Rcpp::IntegerVector first(states + 1), rows(Rcpp::no_init(entries));
  Rcpp::NumericVector values(Rcpp::no_init(entries));
  std::vector<int> next(static_cast<std::size_t>(states) + 1, 0);
  for (const RowBlock& block : blocks) {
    check_interrupt();
    for (const std::uint32_t to : block.columns) ++next[to + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::copy(next.begin(), next.end(), first.begin());
  int row = 0;
  for (RowBlock& block : blocks) {
    check_interrupt();
    std::size_t entry = 0;
    for (const std::uint32_t length : block.lengths) {
      for (const std::size_t end = entry + length; entry < end; ++entry) {
        const int place = next[block.columns[entry]]++;
        rows[place] = row;
        values[place] = block.values[entry];
      }
      ++row;
    }
    block = {};
  }
  Rcpp::S4 matrix("dgCMatrix");
  matrix.slot("Dim") = Rcpp::IntegerVector::create(states, states);
  matrix.slot("p") = first;
  matrix.slot("i") = rows;
  matrix.slot("x") = values;
  return matrix;
}

Rcpp::LogicalVector as_logical(const Flags& flags) { return {flags.begin(), flags.end()}; }

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List build_chain_cpp(const Rcpp::List& network, double limit, const Rcpp::List& limits,
                           unsigned threads, SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const auto most_ids = Rcpp::as<double>(limits["ids"]);
  const auto most_moves = Rcpp::as<double>(limits["moves"]);
  CensusOptions options;
  options.to_list = true;
  options.limit = limit;
  options.threads = threads;
  NodeSets states;
  std::vector<RowBlock> rows;
  run_engine(poll, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    states = list_equilibria({graph, Flags(graph.size(), 1)}, costs, options, most_ids, monitor);
    rows = proposal_rows(graph, states, most_moves, HUGE_VAL, threads, monitor);
  });
  const Rcpp::S4 transition =
      as_sparse_matrix(std::move(rows), static_cast<int>(states.rows.size()));
  const Rcpp::List sets(as_list(states));
  return Rcpp::List::create(Named("sets") = sets, Named("transition") = transition);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List mark_states_cpp(SEXP transition, const std::vector<double>& cost) {
  const SparseRows arrivals = as_columns_view(transition);
  const Levels levels(cost);
  std::optional<Minima> minima;
  run_engine(R_NilValue, [&](Monitor& monitor) { minima.emplace(arrivals, levels, monitor); });
  Flags optimal(cost.size());
  for (std::size_t state = 0; state < cost.size(); ++state)
    optimal[state] = levels.optimal(state) ? 1 : 0;
  return Rcpp::List::create(Named("optimal") = as_logical(optimal),
                            Named("local_minimum") = as_logical(minima->local),
                            Named("trap") = as_logical(minima->trap));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cool_chain_cpp(SEXP transposed, const std::vector<double>& cost, unsigned most_class,
                          unsigned threads, SEXP poll) {
  const SparseRows moves = as_columns_view(transposed);
  double depth = 0;
  std::vector<double> limit;
  run_engine(poll, [&](Monitor& monitor) {
    const Levels levels(cost);
    depth = chain_depth(moves, levels, monitor);
    monitor.set_progress(0.5);
    limit = cold_limit(moves, levels, most_class, threads, monitor);
  });
  return Rcpp::List::create(Named("depth") = depth, Named("limit") = limit);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List chain_law_cpp(SEXP transposed, const std::vector<double>& cost,
                         const std::vector<double>& start, const Rcpp::NumericVector& epsilon,
                         const Rcpp::List& beta, const std::vector<double>& steps, unsigned threads,
                         SEXP poll) {
  const SparseRows moves = as_columns_view(transposed);
  const std::vector<std::int64_t> whole_steps(steps.begin(), steps.end());
  const std::vector<Cooling> coolings = as_coolings(epsilon, beta, whole_steps.back());
  std::vector<LawPoint> points;
  run_engine(poll, [&](Monitor& monitor) {
    points = chain_law(moves, Levels(cost), start, coolings, whole_steps, threads, monitor);
  });
  return Rcpp::List::create(Named("p_optimal") = column(points, &LawPoint::p_optimal),
                            Named("p_visited") = column(points, &LawPoint::p_visited),
                            Named("mean_cost") = column(points, &LawPoint::mean_cost));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List chain_speed_cpp(SEXP transposed, const std::vector<double>& cost,
                           const std::vector<double>& beta, unsigned threads, SEXP poll) {
  const SparseRows moves = as_columns_view(transposed);
  std::vector<Speed> speeds;
  run_engine(poll, [&](Monitor& monitor) {
    speeds = chain_speed(moves, Levels(cost), beta, threads, monitor);
  });
  return Rcpp::List::create(Named("p_optimal") = column(speeds, &Speed::p_optimal),
                            Named("steps_to_optimum") = column(speeds, &Speed::steps_to_optimum),
                            Named("relaxation_time") = column(speeds, &Speed::relaxation_time));
}
