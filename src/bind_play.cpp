#include <string>

#include "bridge.h"
#include "enumerate/list.h"
#include "play/play.h"
#include "play/stability.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

Erring as_erring(const std::string& who) { return {who != "free_riders", who != "contributors"}; }

// A row per point: step, size and cost.
SEXP as_matrix(const std::vector<Play::Point>& trace) {
  SEXP matrix = Rf_allocMatrix(REALSXP, static_cast<int>(trace.size()), 3);
  double* cell = REAL(matrix);
  for (const auto field : {&Play::Point::step, &Play::Point::size, &Play::Point::cost}) {
    for (const Play::Point& point : trace) *cell++ = point.*field;
  }
  return matrix;
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List play_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& start,
                    const Rcpp::List& settings, SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const Nodes first = as_nodes(start);
  const PlayRules rules{Rcpp::as<double>(settings["mistakes"]),
                        as_erring(Rcpp::as<std::string>(settings["who"])),
                        Rcpp::as<double>(settings["steps"]),
                        Rcpp::as<double>(settings["closing_switches"]),
                        Rcpp::as<std::vector<double>>(settings["checkpoints"]),
                        Rcpp::as<unsigned>(settings["runs"]),
                        as_seed(settings["seed"]),
                        Rcpp::as<unsigned>(settings["threads"])};
  const bool one_way = Rcpp::as<bool>(network["one_way"]);
  std::vector<Play> plays;
  run_engine(poll, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    const Service service = one_way ? Service(graph, input.links(), monitor) : Service(graph);
    plays = play(service, costs, first, rules, monitor);
  });
  const Rcpp::List sets(
      make_list(plays.size(), [&](std::size_t k) { return as_ids(plays[k].contributors); }));
  const Rcpp::List trace(
      make_list(plays.size(), [&](std::size_t k) { return as_matrix(plays[k].trace); }));
  return Rcpp::List::create(Named("sets") = sets, Named("trace") = trace,
                            Named("steps") = column(plays, &Play::steps),
                            Named("mean_size") = column(plays, &Play::mean_size),
                            Named("mean_cost") = column(plays, &Play::mean_cost),
                            Named("equilibrium") = column(plays, &Play::equilibrium),
                            Named("settled") = column(plays, &Play::settled));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List stable_equilibria_cpp(const Rcpp::List& network, const std::string& who, double limit,
                                 double most_ids, unsigned threads, SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  CensusOptions options;
  options.to_list = true;
  options.limit = limit;
  options.threads = threads;
  NodeSets states;
  std::vector<double> shares;
  run_engine(poll, [&](Monitor& monitor) {
    const Game game = input.game(monitor);
    states = list_equilibria(game, costs, options, most_ids, monitor);
    monitor.set_progress(0);
    shares = stable_shares(game.graph, states, as_erring(who), threads, monitor);
  });
  const Rcpp::List sets(as_list(states));
  return Rcpp::List::create(Named("sets") = sets, Named("share") = shares);
}
