#include <RcppArmadillo.h>

#include <optional>

#include "bridge.h"
#include "chain/cold_limit.h"
#include "chain/law.h"
#include "chain/minima.h"
#include "chain/proposal_matrix.h"
#include "enumerate/list.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

// Each block is freed as it is copied.
arma::sp_mat assemble(std::vector<RowBlock> blocks, std::size_t states, const Monitor& monitor) {
  std::size_t entries = 0;
  for (const RowBlock& block : blocks) entries += block.values.size();
  arma::uvec columns(entries, arma::fill::none), first(states + 1, arma::fill::zeros);
  arma::vec values(entries, arma::fill::none);
  std::size_t row = 0;
  for (RowBlock& block : blocks) {
    monitor.check();
    std::copy(block.columns.begin(), block.columns.end(), columns.begin() + first[row]);
    std::copy(block.values.begin(), block.values.end(), values.begin() + first[row]);
    for (const std::uint32_t length : block.lengths) {
      first[row + 1] = first[row] + length;
      ++row;
    }
    block = {};
  }
  const arma::sp_mat transposed(columns, first, values, states, states);
  columns.reset();
  values.reset();
  monitor.check();
  return transposed.t();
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
  CensusPlan plan;
  plan.to_list = true;
  plan.limit = limit;
  plan.threads = threads;
  NodeSets states;
  arma::sp_mat transition;
  run_engine(poll, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    states = list_equilibria({graph, Flags(graph.size(), 1)}, costs, plan, most_ids, monitor);
    transition = assemble(proposal_rows(graph, states, most_moves, threads, monitor),
                          states.rows.size(), monitor);
  });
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
                         const std::vector<double>& start, const std::vector<double>& epsilon,
                         const std::vector<double>& steps, unsigned threads, SEXP poll) {
  const SparseRows moves = as_columns_view(transposed);
  const std::vector<std::int64_t> whole_steps(steps.begin(), steps.end());
  std::vector<LawPoint> points;
  run_engine(poll, [&](Monitor& monitor) {
    points = chain_law(moves, Levels(cost), start, epsilon, whole_steps, threads, monitor);
  });
  return Rcpp::List::create(Named("p_optimal") = column(points, &LawPoint::p_optimal),
                            Named("p_visited") = column(points, &LawPoint::p_visited),
                            Named("mean_cost") = column(points, &LawPoint::mean_cost));
}
