#include "anneal/anneal.h"
#include "anneal/slow_motion.h"
#include "bridge.h"
#include "core/equilibrium.h"

#include <string>

using namespace bestshot;

namespace {

std::int64_t as_steps(SEXP value) {
  return static_cast<std::int64_t>(std::min(Rcpp::as<double>(value), 0x1p60));
}

Schedule as_schedule(const Rcpp::List& settings) {
  Schedule schedule;
  schedule.steps = as_steps(settings["steps"]);
  schedule.coolings = as_coolings(settings["epsilon"], settings["beta"], schedule.steps);
  schedule.all_runs = Rcpp::as<double>(settings["all_runs"]);
  schedule.counts_reversals = Rcpp::as<bool>(settings["incentives"]);
  schedule.patience = as_steps(settings["patience"]);
  schedule.goal = Rcpp::as<double>(settings["goal"]);
  schedule.trace_points = as_steps(settings["trace"]);
  schedule.seed = as_seed(settings["seed"]);
  for (const int run : Rcpp::IntegerVector(settings["run"]))
    schedule.streams.push_back(static_cast<std::uint64_t>(run - 1));
  schedule.shares_time = !settings.containsElementNamed("trial");
  schedule.threads = Rcpp::as<unsigned>(settings["threads"]);
  return schedule;
}

Target as_target(SEXP target) {
  if (Rf_isString(target) == 0) {
    return {Target::Kind::kWeights, Rcpp::as<std::vector<double>>(target)};
  }
  const auto name = Rcpp::as<std::string>(target);
  if (name == "learn") return {Target::Kind::kLearn, {}};
  return {name == "degree" ? Target::Kind::kDegree : Target::Kind::kUniform, {}};
}

// A row per point: step, size, cost, best cost and perhaps reversals.
SEXP as_matrix(const std::vector<TracePoint>& trace, bool with_reversals) {
  const std::size_t rows = trace.size();
  SEXP matrix = Rf_allocMatrix(REALSXP, static_cast<int>(rows), with_reversals ? 5 : 4);
  double* const cells = REAL(matrix);
  for (std::size_t row = 0; row < rows; ++row) {
    cells[row] = static_cast<double>(trace[row].step);
    cells[rows + row] = trace[row].size;
    cells[2 * rows + row] = trace[row].cost;
    cells[3 * rows + row] = trace[row].best_cost;
    if (with_reversals) cells[4 * rows + row] = static_cast<double>(trace[row].reversals);
  }
  return matrix;
}

Rcpp::List as_columns(const std::vector<Run>& runs, const std::vector<int>& numbers,
                      bool with_reversals) {
  using Rcpp::_;
  const std::size_t count = runs.size();
  const Rcpp::List best(make_list(count, [&](std::size_t k) { return as_ids(runs[k].best); }));
  const Rcpp::List last(make_list(count, [&](std::size_t k) { return as_ids(runs[k].final); }));
  const Rcpp::List trace(
      make_list(count, [&](std::size_t k) { return as_matrix(runs[k].trace, with_reversals); }));
  const Rcpp::List learned(make_list(count, [&](std::size_t k) {
    return runs[k].learned.empty() ? R_NilValue : as_link_matrix(runs[k].learned);
  }));
  return Rcpp::List::create(
      _["run"] = numbers, _["learned"] = learned, _["best"] = best, _["final"] = last,
      _["trace"] = trace, _["start_size"] = column(runs, &Run::start_size),
      _["start_cost"] = column(runs, &Run::start_cost), _["steps"] = column(runs, &Run::steps),
      _["best_step"] = column(runs, &Run::best_step), _["accepted"] = column(runs, &Run::accepted),
      _["reversals"] = column(runs, &Run::reversals),
      _["best_reversals"] = column(runs, &Run::best_reversals),
      _["stop_reason"] = column(runs, &Run::stop_reason));
}

// Runs job(monitor), and returns the columns of those of its runs that began.
template <typename Job>
Rcpp::List make_runs(const Rcpp::List& settings, SEXP poll, Job job) {
  std::vector<Run> runs;
  run_engine(poll, Rcpp::as<double>(settings["seconds"]),
             [&](Monitor& monitor) { runs = job(monitor); });
  std::vector<int> numbers;
  const int* const planned = INTEGER(settings["run"]);
  for (std::size_t k = 0; k < runs.size(); ++k) {
    if (runs[k].begun) numbers.push_back(planned[k]);
  }
  runs.erase(std::remove_if(runs.begin(), runs.end(), [](const Run& run) { return !run.begun; }),
             runs.end());
  return as_columns(runs, numbers, Rcpp::as<bool>(settings["incentives"]));
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List anneal_cpp(const Rcpp::List& network, const Rcpp::List& starts, SEXP target,
                      const Rcpp::List& settings, SEXP poll) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const Schedule schedule = as_schedule(settings);
  const Target aim = as_target(target);
  std::vector<Nodes> first;
  for (SEXP start : starts) first.push_back(as_nodes(start));
  return make_runs(settings, poll, [&](Monitor& monitor) {
    return anneal(input.build(monitor), costs, first, aim, schedule, monitor);
  });
}

// `start` is the number of a state, or 0 for a uniform one.
// [[Rcpp::export(rng = false)]]
Rcpp::List anneal_chain_cpp(SEXP transposed, const std::vector<double>& cost,
                            const std::vector<unsigned>& size, unsigned start,
                            const Rcpp::List& settings, SEXP poll) {
  const SparseRows moves = as_columns_view(transposed);
  const Schedule schedule = as_schedule(settings);
  const std::optional<Node> first = start == 0 ? std::nullopt : std::optional(start - 1);
  return make_runs(settings, poll, [&](Monitor& monitor) {
    return anneal_chain(moves, cost, size, first, schedule, monitor);
  });
}

// Returns 0 if the time is up first.
// [[Rcpp::export(rng = false)]]
double links_per_step_cpp(const Rcpp::List& network, double seconds, SEXP poll) {
  const NetworkInput input(network);
  double links = 0;
  run_engine(poll, seconds, [&](Monitor& monitor) {
    monitor.attempt([&] { links = links_per_step(input.build(monitor), monitor); });
  });
  return links;
}

// Returns the `start`, and a list of columns with an element for each event.
// [[Rcpp::export(rng = false)]]
Rcpp::List mechanism_steps_cpp(const Rcpp::List& network, SEXP start,
                               const Rcpp::IntegerVector& flips, const Rcpp::List& settings) {
  const NetworkInput input(network);
  const Costs costs = as_costs(network["cost"]);
  const std::int64_t steps = as_steps(settings["steps"]);
  const Cooling cooling = as_coolings(settings["epsilon"], settings["beta"], steps).front();
  const auto most = Rcpp::as<double>(settings["most"]);
  const Nodes chosen = as_nodes(flips);
  const bool drawn = Rf_isNull(start) != 0;
  Nodes first = drawn ? Nodes() : as_nodes(start);
  Random random(as_seed(settings["seed"]), 0);
  std::vector<Event> events;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const Graph graph = input.build(monitor);
    if (drawn) first = random_equilibrium(graph, random, monitor);
    events = slow_motion(graph, costs, first, chosen, cooling, steps, most, random, monitor);
  });
  using Rcpp::_;
  const Rcpp::IntegerVector ids(as_ids(first));
  return Rcpp::List::create(
      _["start"] = ids, _["step"] = column(events, &Event::step),
      _["kind"] = column(events, &Event::kind), _["node"] = column(events, &Event::node),
      _["cost"] = column(events, &Event::cost), _["p_keep"] = column(events, &Event::p_keep));
}
