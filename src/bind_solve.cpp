// The solver lives behind a pointer for the length of one call of the user's, so that R can
// put an integer-programming solver to work between its runs.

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

struct Session {
  std::optional<Pricing> pricing;
  std::optional<Solver> solver;
  std::optional<Solver::Remainder> remainder;
  Price candidate_price = 0;
};

using Handle = Rcpp::XPtr<Session>;

// Which of the solver's three questions a list from open_game() or open_cover() asks.
struct Question {
  Question(const Rcpp::List& network, bool costliest)
      : worst(costliest), independent(!network.containsElementNamed("unrequired")) {
    if (!independent) unrequired = as_nodes(network["unrequired"]);
  }

  // Takes the prices out of `pricing`.
  Problem pose(Game game, Pricing& pricing) const {
    Flags required(game.graph.size(), 1);
    for (const Node node : unrequired) required[node] = 0;
    for (Node node = 0; node < required.size(); ++node) {
      // The costliest independent set covers every allowed node without being told to.
      if (worst && game.allowed[node] != 0) required[node] = 0;
      if (game.allowed[node] == 0) pricing.prices[node] = 0;
    }
    return {std::move(game.graph), std::move(pricing.prices), std::move(required),
            std::move(game.allowed), independent};
  }

  bool worst, independent;
  Nodes unrequired;
};

// Runs job(budget) for `seconds` on the clock or, if it is finite, for `work` seconds' worth of
// work.
template <typename Job>
void run_with_budget(double seconds, double work, SEXP poll, Job job) {
  const double deadline = clock_seconds() + seconds;
  run_engine(poll, [&](Monitor& monitor) {
    const bool by_work = std::isfinite(work);
    Budget budget(by_work ? work : seconds, by_work ? Budget::Pace::kWork : Budget::Pace::kClock,
                  deadline, monitor);
    job(budget);
  });
}

}  // namespace

// [[Rcpp::export(rng = false)]]
SEXP solver_open_cpp(const Rcpp::List& network, bool worst, const Rcpp::NumericVector& seed,
                     double seconds, double work, SEXP poll, const Rcpp::IntegerVector& candidate,
                     SEXP start, unsigned threads, const std::vector<std::string>& left_out) {
  const Question question(network, worst);
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const std::uint64_t bits = as_seed(seed);
  const Nodes suspects = as_nodes(candidate);
  std::optional<Nodes> first;
  if (Rf_isNull(start) == 0) first = as_nodes(start);
  Handle handle(new Session);
  Session& session = *handle;
  run_with_budget(seconds, work, poll, [&](Budget& budget) {
    Game game = input.game(budget.monitor());
    Pricing& pricing = session.pricing.emplace(costs, game.allowed, worst, suspects);
    for (const Node node : suspects) session.candidate_price += pricing.prices[node];
    session.solver.emplace(question.pose(std::move(game), pricing), first, bits, Toolkit{left_out},
                           threads, budget);
    // Half of what solve_in_units() counts as a tie. The other half is left for rounding.
    if (pricing.computed && suspects.empty())
      session.solver->tolerate(0.5e-9, 0.5e-6 * costs.cheapest() / pricing.unit);
  });
  return handle;
}

// [[Rcpp::export(rng = false)]]
void solver_close_cpp(SEXP pointer) { Handle(pointer).release(); }

// [[Rcpp::export(rng = false)]]
void solver_run_cpp(SEXP pointer, double seconds, double work, unsigned threads, SEXP poll) {
  Solver& solver = *Handle(pointer)->solver;
  run_with_budget(seconds, work, poll, [&](Budget& budget) { solver.run(threads, budget); });
}

// `value` and `bound` are prices, and `unit` is what one costs.
// [[Rcpp::export(rng = false)]]
Rcpp::List solver_state_cpp(SEXP pointer) {
  const Session& session = *Handle(pointer);
  const Solver& solver = *session.solver;
  return Rcpp::List::create(Named("closed") = solver.closed(), Named("value") = solver.value(),
                            Named("bound") = solver.bound(), Named("unit") = session.pricing->unit,
                            Named("exact") = session.pricing->exact,
                            Named("computed") = session.pricing->computed,
                            Named("candidate") = session.candidate_price);
}

// [[Rcpp::export(rng = false)]]
SEXP solver_solution_cpp(SEXP pointer) {
  const Solver& solver = *Handle(pointer)->solver;
  Nodes nodes;
  run_engine(R_NilValue, [&](Monitor& monitor) { nodes = solver.solution(monitor); });
  return as_ids(nodes);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List solver_history_cpp(SEXP pointer) {
  const std::vector<Solver::Moment>& history = Handle(pointer)->solver->history();
  return Rcpp::List::create(Named("seconds") = column(history, &Solver::Moment::seconds),
                            Named("value") = column(history, &Solver::Moment::value),
                            Named("bound") = column(history, &Solver::Moment::bound));
}

// What is still open, as an integer programme. A node that is not allowed is in no row.
// [[Rcpp::export(rng = false)]]
Rcpp::List solver_model_cpp(SEXP pointer, SEXP poll) {
  Session& session = *Handle(pointer);
  std::optional<Rows> rows;
  run_engine(poll, [&](Monitor& monitor) {
    rows.emplace(session.remainder.emplace(session.solver->remainder()).problem, monitor);
  });
  const Solver::Remainder& open = *session.remainder;
  Nodes listed;
  std::vector<double> first{0};
  for (std::size_t row = 0; row < rows->size(); ++row) {
    for (const Node node : (*rows)[row]) {
      if (open.problem.allowed[node] != 0) listed.push_back(node);
    }
    first.push_back(static_cast<double>(listed.size()));
  }
  const Rcpp::IntegerVector members(as_ids(listed));
  std::vector<Price> price = open.problem.price;
  for (Node node = 0; node < price.size(); ++node) price[node] *= open.problem.allowed[node];
  return Rcpp::List::create(
      Named("price") = price, Named("value") = open.problem.value(open.best),
      Named("typical") = open.problem.typical_price(), Named("members") = members,
      Named("first") = first, Named("covers") = static_cast<double>(rows->covers()),
      Named("start") = Rcpp::NumericVector(open.best.begin(), open.best.end()));
}

// Follows solver_model_cpp(). `ids` count the model's columns.
// [[Rcpp::export(rng = false)]]
void solver_take_back_cpp(SEXP pointer, const Rcpp::IntegerVector& ids, double bound) {
  Session& session = *Handle(pointer);
  const Solver::Remainder& open = *session.remainder;
  const Flags chosen = to_flags(as_nodes(ids), open.problem.size());
  run_engine(R_NilValue,
             [&](Monitor& monitor) { session.solver->take_back(open, chosen, bound, monitor); });
}

// A row per node: the least cost without it, and with it.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericMatrix variant_costs_cpp(const Rcpp::List& network, const Rcpp::IntegerVector& ids) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const Nodes nodes = as_nodes(ids);
  std::vector<std::array<double, 2>> least;
  run_engine(R_NilValue, [&](Monitor& monitor) {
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
Rcpp::List solver_rule_cpp(const Rcpp::List& network, bool worst, const std::string& rule,
                           const Rcpp::IntegerVector& start, double work) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const Question question(network, worst);
  const Nodes first = as_nodes(start);
  double bound = 0;
  Flags best;
  run_with_budget(HUGE_VAL, work, R_NilValue, [&](Budget& budget) {
    Game game = input.game(budget.monitor());
    Pricing pricing(costs, game.allowed, worst, {});
    const Problem problem = question.pose(std::move(game), pricing);
    best = mend(problem, first, budget.monitor());
    bound = apply_rule(rule, problem, best, budget) * pricing.unit;
  });
  const Rcpp::IntegerVector ids(as_ids(to_nodes(best)));
  return Rcpp::List::create(Named("bound") = bound, Named("contributors") = ids);
}
