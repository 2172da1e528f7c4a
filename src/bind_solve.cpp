#include <memory>
#include <optional>

#include "bridge.h"
#include "core/pricing.h"
#include "solve/rules.h"
#include "solve/search/construct.h"
#include "solve/solver.h"
#include "solve/variants.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

// What a list from compile_game() asks of the solver.
struct Question {
  explicit Question(const Rcpp::List& problem)
      : worst(Rcpp::as<bool>(problem["worst"])),
        independent(Rcpp::as<bool>(problem["independent"])),
        unrequired(as_nodes(problem["unrequired"])) {}

  // Takes the prices out of `pricing`.
  Problem pose(Game game, Pricing& pricing) const {
    Flags required(game.graph.size(), 1);
    for (const Node node : unrequired) required[node] = 0;
    for (Node node = 0; node < required.size(); ++node) {
      if (game.allowed[node] == 0) pricing.prices[node] = 0;
    }
    return {std::move(game.graph), std::move(pricing.prices), std::move(required),
            std::move(game.allowed), independent};
  }

  bool worst, independent;
  Nodes unrequired;
};

}  // namespace

// The solver runs by the clock or, if `work` is finite, for so many seconds' worth of work. Where
// costs must be rounded, totals that differ by less than `tie` count as equal.
// `value`, `bound` and `candidate` are prices, and `unit` is what one price costs.
// [[Rcpp::export(rng = false)]]
Rcpp::List solve_cpp(const Rcpp::List& network, const Rcpp::NumericVector& seed, double seconds,
                     double work, double tie, SEXP poll, const Rcpp::IntegerVector& candidate,
                     SEXP start, unsigned threads, const std::vector<std::string>& left_out) {
  const Question question(network);
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const std::uint64_t bits = as_seed(seed);
  const Nodes suspects = as_nodes(candidate);
  std::optional<Nodes> first;
  if (Rf_isNull(start) == 0) first = as_nodes(start);
  std::unique_ptr<Pricing> pricing;
  std::unique_ptr<Solver> solver;
  Price candidate_price = 0;
  Nodes solution;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    const auto budget_of = [&](double amount) {
      return std::isfinite(work) ? Budget(amount, Budget::Pace::kWork, monitor)
                                 : Budget(monitor.seconds_left(), Budget::Pace::kClock, monitor);
    };
    Game game = input.game(monitor);
    pricing = std::make_unique<Pricing>(costs, game.allowed, question.worst, suspects);
    for (const Node node : suspects) candidate_price += pricing->prices[node];
    Budget setting_up = budget_of(HUGE_VAL);  // It uses up none of the work.
    solver = std::make_unique<Solver>(question.pose(std::move(game), *pricing), first, bits,
                                      Toolkit{left_out}, threads, setting_up);
    // The other half of a tie is left for rounding.
    if (pricing->computed && suspects.empty()) solver->tolerate(0.5e-9, tie / 2 / pricing->unit);
    Budget budget = budget_of(work);
    solver->run(threads, budget);
    solution = solver->solution(monitor.exempt());
  });
  const Rcpp::IntegerVector ids(as_ids(solution));
  const std::vector<Solver::Moment>& moments = solver->history();
  const Rcpp::List history =
      Rcpp::List::create(Named("seconds") = column(moments, &Solver::Moment::seconds),
                         Named("value") = column(moments, &Solver::Moment::value),
                         Named("bound") = column(moments, &Solver::Moment::bound));
  return Rcpp::List::create(Named("contributors") = ids, Named("history") = history,
                            Named("closed") = solver->closed(), Named("value") = solver->value(),
                            Named("bound") = solver->bound(), Named("unit") = pricing->unit,
                            Named("exact") = pricing->exact, Named("computed") = pricing->computed,
                            Named("candidate") = candidate_price);
}

// A row per node: the least cost without it, and with it.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix variant_costs_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& ids,
                                      double seconds, SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const Nodes nodes = as_nodes(ids);
  std::vector<std::array<double, 2>> least;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    least = variant_costs(input.game(monitor), costs, nodes, monitor);
  });
  Rcpp::NumericMatrix table(static_cast<int>(least.size()), 2);
  double* cell = table.begin();
  for (std::size_t side = 0; side < 2; ++side) {
    for (const auto& node : least) *cell++ = std::isnan(node[side]) ? NA_REAL : node[side];
  }
  return table;
}

// For tests: one rule alone, from the solution that mends `start`, with `work` seconds' worth of
// work.
// [[Rcpp::export(rng = false)]]
Rcpp::List solver_rule_cpp(const Rcpp::List& network, const std::string& rule,
                           const Rcpp::IntegerVector& start, double work) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const Question question(network);
  const Nodes first = as_nodes(start);
  double bound = 0;
  Flags best;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    Budget budget(work, Budget::Pace::kWork, monitor);
    Game game = input.game(monitor);
    Pricing pricing(costs, game.allowed, question.worst, {});
    const Problem problem = question.pose(std::move(game), pricing);
    best = mend(problem, first, monitor);
    bound = apply_rule(rule, problem, best, budget) * pricing.unit;
  });
  const Rcpp::IntegerVector ids(as_ids(to_nodes(best)));
  return Rcpp::List::create(Named("bound") = bound, Named("contributors") = ids);
}
