#include <string>

#include "bridge.h"
#include "enumerate/bethe.h"
#include "enumerate/cheapest.h"
#include "enumerate/count.h"
#include "enumerate/importance.h"
#include "enumerate/list.h"
#include "enumerate/sample.h"

using namespace bestshot;

namespace {

Engine as_engine(const std::string& name) {
  if (name == "auto") return Engine::kAutomatic;
  if (name == "search") return Engine::kSearch;
  if (name == "dp") return Engine::kDp;
  Rcpp::stop("There is no engine called " + name + ".");
}

CensusOptions as_options(const std::string& engine, unsigned threads) {
  CensusOptions options;
  options.engine = as_engine(engine);
  options.threads = threads;
  return options;
}

}  // namespace

// [[Rcpp::export(rng = false)]]
SEXP list_equilibria_cpp(const Rcpp::List& network, int min_size, int max_size, double limit,
                         double most_ids, const std::string& engine, unsigned threads,
                         double seconds, SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  CensusOptions options = as_options(engine, threads);
  options.to_list = true;
  options.range = {min_size, max_size};
  options.limit = limit;
  NodeSets sets;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    sets = list_equilibria(input.game(monitor), costs, options, most_ids, monitor);
  });
  return as_list(sets);
}

// [[Rcpp::export(rng = false)]]
SEXP cheapest_equilibria_cpp(const Rcpp::List& network, double count, double most_ids,
                             const std::string& engine, unsigned threads, double seconds,
                             SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const CensusOptions options = as_options(engine, threads);
  NodeSets sets;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    sets = cheapest_equilibria(input.game(monitor), costs, static_cast<std::size_t>(count), options,
                               most_ids, monitor);
    sort_by_cost(sets.rows, costs, threads, monitor);
  });
  return as_list(sets);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List node_importance_cpp(const Rcpp::List& network, const std::string& engine,
                               unsigned threads, double seconds, SEXP poll) {
  using Rcpp::_;
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const CensusOptions options = as_options(engine, threads);
  Importance found;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    found = node_importance(input.game(monitor), costs, options, monitor);
  });
  const Rcpp::List out_of_reach(make_list(
      found.out_of_reach.size(), [&](std::size_t k) { return as_ids(found.out_of_reach[k]); }));
  return Rcpp::List::create(
      _["share"] = column(found.nodes, &NodeImportance::share),
      _["share_optimal"] = column(found.nodes, &NodeImportance::share_optimal),
      _["extra_with"] = column(found.nodes, &NodeImportance::extra_with),
      _["extra_without"] = column(found.nodes, &NodeImportance::extra_without),
      _["least"] = found.least, _["feasible"] = found.feasible, _["out_of_reach"] = out_of_reach);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List count_equilibria_cpp(const Rcpp::List& network, bool by_size, double bytes,
                                const std::string& engine, unsigned threads, double seconds,
                                SEXP poll) {
  using Rcpp::_;
  const NetworkInput input(network);
  const CountOptions options{by_size, bytes, as_engine(engine), threads};
  Counts counts;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    counts = count_equilibria(input.game(monitor), options, monitor);
  });
  return Rcpp::List::create(_["size"] = counts.sizes, _["exact"] = counts.digits,
                            _["refused"] = counts.refusal != Meter::Stop::kNone,
                            _["for_memory"] = counts.refusal == Meter::Stop::kBytes,
                            _["seconds"] = counts.need.seconds, _["bytes"] = counts.need.bytes);
}

// A negative size stands for any.
// [[Rcpp::export(rng = false)]]
SEXP sample_equilibria_cpp(const Rcpp::List& network, unsigned draws, int size,
                           const Rcpp::NumericVector& seed, const std::string& engine,
                           unsigned threads, double seconds, SEXP poll) {
  const NetworkInput input(network);
  const std::uint64_t bits = as_seed(seed);
  const std::optional<std::int32_t> wanted = size < 0 ? std::nullopt : std::optional(size);
  const CensusOptions options = as_options(engine, threads);
  NodeSets sets;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    sets = sample_equilibria(input.game(monitor), draws, wanted, options, bits, monitor);
  });
  return as_list(sets);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List bethe_sweep_cpp(const Rcpp::List& network, bool by_size, unsigned threads,
                           double seconds, SEXP poll) {
  using Rcpp::_;
  const NetworkInput input(network);
  std::vector<BethePoint> points;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    points = bethe_sweep(input.build(monitor), by_size, threads, monitor);
  });
  return Rcpp::List::create(_["mu"] = column(points, &BethePoint::mu),
                            _["free_entropy"] = column(points, &BethePoint::free_entropy),
                            _["size"] = column(points, &BethePoint::size),
                            _["converged"] = column(points, &BethePoint::converged));
}
