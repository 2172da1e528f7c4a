// The solver lives behind a pointer for the length of one optimal_equilibrium() call, so that R can
// put an integer-programming solver to work between its runs.

#include <optional>

#include "bridge.h"
#include "solve/pricing.h"
#include "solve/solver.h"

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
                     double seconds, double work, SEXP poll, const Rcpp::IntegerVector& candidate) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const std::uint64_t bits = as_seed(seed);
  const Nodes suspects = as_nodes(candidate);
  Handle handle(new Session);
  Session& session = *handle;
  run_with_budget(seconds, work, poll, [&](Budget& budget) {
    Graph graph = input.build(budget.monitor());
    const Node size = graph.size();
    session.pricing.emplace(costs, size, worst, suspects);
    for (const Node node : suspects) session.candidate_price += session.pricing->prices[node];
    Problem problem{std::move(graph), std::move(session.pricing->prices),
                    Flags(size, worst ? 0 : 1)};
    session.solver.emplace(std::move(problem), bits, budget);
  });
  return handle;
}

// [[Rcpp::export(rng = false)]]
void solver_close_cpp(SEXP pointer) { Handle(pointer).release(); }

// [[Rcpp::export(rng = false)]]
void solver_run_cpp(SEXP pointer, double seconds, double work, double reserve, unsigned threads,
                    SEXP poll) {
  Solver& solver = *Handle(pointer)->solver;
  run_with_budget(seconds, work, poll,
                  [&](Budget& budget) { solver.run(threads, reserve, budget); });
}

// `value` and `bound` are prices, and `unit` is what one costs.
// [[Rcpp::export(rng = false)]]
Rcpp::List solver_state_cpp(SEXP pointer) {
  const Session& session = *Handle(pointer);
  const Solver& solver = *session.solver;
  return Rcpp::List::create(
      Named("closed") = solver.proved(), Named("value") = solver.value(),
      Named("bound") = solver.bound(),
      Named("open_links") = static_cast<double>(solver.open_links()),
      Named("unit") = session.pricing->unit, Named("exact") = session.pricing->exact,
      Named("computed") = session.pricing->computed, Named("candidate") = session.candidate_price);
}

// [[Rcpp::export(rng = false)]]
SEXP solver_equilibrium_cpp(SEXP pointer) {
  const Solver& solver = *Handle(pointer)->solver;
  Nodes nodes;
  run_engine(R_NilValue, [&](Monitor& monitor) { nodes = solver.equilibrium(monitor); });
  return as_ids(nodes);
}

// The open part as an integer programme.
// [[Rcpp::export(rng = false)]]
Rcpp::List solver_model_cpp(SEXP pointer, SEXP poll) {
  Session& session = *Handle(pointer);
  std::optional<Rows> rows;
  run_engine(poll, [&](Monitor& monitor) {
    rows.emplace(session.remainder.emplace(session.solver->remainder()).problem, monitor);
  });
  const Solver::Remainder& open = *session.remainder;
  const Rcpp::IntegerVector members(as_ids(rows->members));
  return Rcpp::List::create(
      Named("price") = open.problem.price, Named("typical") = open.problem.typical_price(),
      Named("members") = members,
      Named("first") = Rcpp::NumericVector(rows->first.begin(), rows->first.end()),
      Named("covers") = static_cast<double>(rows->covers),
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
