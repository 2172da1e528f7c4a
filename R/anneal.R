#' Run the planner's annealing mechanism
#'
#' Runs the mechanism of Dall'Asta, Pin and Ramezanpour. At each step `t = 1, 2, ...` the planner
#' induces a node that does not contribute to do so, and the others respond as in
#' [best_response()]. She keeps the new equilibrium with probability
#' `min(1, t^(-epsilon * rise))`, where `rise` is the change in cost, and otherwise goes back.
#'
#' On some networks no cooling is slow enough for a run to *end* on an optimum, but slow cooling
#' always *visits* one. So a run reports both the best equilibrium that it saw and its last.
#'
#' @section Defaults:
#' The defaults depend on the network and the costs alone, and the result records them.
#' * `steps` and `runs` share a fixed amount of work, a few seconds' worth below 300,000 nodes and
#'   in proportion to the nodes above. It goes into 2 to 16 runs, because hubs can trap any single
#'   one. If you set `steps`, `runs` is 1.
#' * `epsilon` makes the inverse temperature `epsilon * log(t)` end at `log(nodes)`, kept between 2
#'   and 8, per typical cost: the lower quartile of `cost`.
#'
#' @inheritParams shared-arguments
#' @param graph An igraph object or any other form of network in [bestshot-networks]. Or an
#'   [equilibrium_chain()]: the runs then draw their moves from its matrix, as in the paper's
#'   Section 3, and start uniformly by default.
#' @param epsilon A numeric vector of positive cooling rates: larger is faster and greedier. Each
#'   gets `runs` runs. `Inf` accepts no rise after the first step.
#' @param steps A whole number: the most steps of a run, up to 2^53.
#' @param runs A whole number of independent runs for each `epsilon`.
#' @param start The equilibrium in which every run starts, as a set of nodes: see
#'   [is_equilibrium()]. Earlier runs stand for their cheapest row. By default each run fills the
#'   network greedily in a random order of its own, which is not uniform over equilibria.
#' @param patience A whole number: a run stops once its cost has not changed for this many steps.
#'   The paper's experiments use 10^4.
#' @param target Whom the planner flips among those who do not contribute: `"uniform"`, as in the
#'   paper; `"degree"`, in proportion to degree; a numeric vector with a non-negative weight per
#'   node; or `"learn"`, for a planner who infers the links and aims by them: see [learned_links()].
#' @param goal A number: a run stops once its cost is this or less.
#' @param trace A whole number: the most points that [run_trace()] has for a run, or 0 for none.
#' @param always A set of nodes, or a string that names a logical vertex attribute: those that
#'   contribute in any case. See [bestshot-fixed].
#' @return A [data frame of equilibria][bestshot_equilibria] with a row per run:
#' * `run` (integer): numbered through all values of `epsilon` (double).
#' * `size`, `cost`, `contributors`: the best equilibrium seen, the start included.
#' * `final_size`, `final_cost`, `final_contributors`: where the run stood at the end.
#' * `start_size`, `start_cost`: where it began.
#' * `steps` (double): the steps taken. `best_step`: when the best was first seen, 0 for the start.
#'   `accepted`: how many steps were kept; the others were switched back.
#' * `stop_reason` (character): `"steps"`, `"patience"`, `"goal"`, `"no_flip"` if there was no
#'   node to flip, or `"interrupt"` in [last_runs()].
#' * `target` (character): as given, or `"weights"`.
#' * `trace`, `learned` (lists): read them with [run_trace()] and [learned_links()].
#'
#' The result follows [set.seed()] and does not depend on `threads`. After Ctrl-C, [last_runs()]
#' has the runs as far as they got.
#' @examples
#' g <- bestshot_example("regular")
#' set.seed(1)
#' runs <- anneal_bestshot(g)
#' runs
#' contributors(runs)
#'
#' # Fast cooling against slow, when well-connected nodes pay more
#' g <- bestshot_example("scale_free")
#' summary(anneal_bestshot(g, c(0.05, 5), steps = 200, runs = 20, cost = igraph::degree(g)))
#' @export
anneal_bestshot <- function(graph, epsilon = NULL, steps = NULL, runs = NULL, start = NULL,
                            cost = NULL, patience = Inf, target = "uniform", threads = NULL,
                            goal = NULL, trace = 200, always = NULL) {
  on_chain <- inherits(graph, "bestshot_chain")
  network <- if (on_chain) chain_network(graph, "graph") else as_network(
    graph, cost, always, like = start
  )
  refuse_never(network, "start")
  target <- check_target(target, network)
  if (on_chain && !(is.null(cost) && is.null(always) && identical(target, "uniform"))) {
    abort_bestshot("argument", c(
      "A chain fixes {.arg cost}, {.arg always} and {.arg target}.",
      i = "Give them to {.fn equilibrium_chain}, or anneal on the network."
    ))
  }
  game <- open_game(network)
  effort <- if (is.null(steps)) default_effort(game, target) else list(steps = steps, runs = 1)
  settings <- anneal_settings(game, epsilon, effort, runs, patience, goal, trace, threads)
  if (inherits(start, "bestshot_runs")) start <- start[which.min(start$cost), ]
  if (!is.null(start)) start <- as_equilibrium(start, network, "start")
  settings$seed <- draw_seed()
  poll <- progress_poll("Annealing")
  finish <- function(outcome) {
    outcome <- if (on_chain) chain_outcome(outcome, graph) else game_outcome(outcome, game)
    new_runs(outcome, settings, network, if (is.numeric(target)) "weights" else target)
  }
  # If R unwinds while the engine is at work, the engine leaves its runs here.
  settings$salvage <- new.env(parent = emptyenv())
  on.exit(
    if (!is.null(settings$salvage$outcome)) keep_interrupted(finish(settings$salvage$outcome))
  )
  finish(if (on_chain) {
    anneal_chain(graph, start, settings, poll)
  } else {
    anneal_game(game, start, target, settings, poll)
  })
}

#' @param game A list from `open_game()`.
#' @return The engine's columns.
#' @noRd
anneal_game <- function(game, start, target, settings, poll) {
  if (is.numeric(target)) target <- target[game$ids]
  if (game$sunk > 0) settings$goal <- settings$goal * (1 + 1e-13) - game$sunk
  anneal_cpp(game, game_set(start, game), target, settings, poll)
}

anneal_chain <- function(chain, start, settings, poll) {
  first <- if (is.null(start)) 0 else find_state(chain, start)
  moves <- Matrix::t(chain$transition)
  anneal_chain_cpp(moves, chain$states$cost, chain$states$size, first, settings, poll)
}

#' @param outcome The engine's columns.
#' @return The same for the whole network.
#' @noRd
game_outcome <- function(outcome, game) {
  fixed <- length(game$always)
  if (fixed == 0) {
    return(outcome)
  }
  outcome[c("best", "final")] <- lapply(outcome[c("best", "final")], whole_sets, game)
  outcome$start_size <- outcome$start_size + fixed
  outcome$start_cost <- outcome$start_cost + game$sunk
  outcome$trace <- lapply(outcome$trace, shift_columns, c(0, fixed, game$sunk, game$sunk))
  outcome$learned <- lapply(outcome$learned, function(links) {
    if (!is.null(links)) replace(links, TRUE, game$ids[links])
  })
  outcome
}

#' @return The engine's columns, with sets of nodes in place of the numbers of states.
#' @noRd
chain_outcome <- function(outcome, chain) {
  outcome$best <- chain$states$contributors[unlist(outcome$best)]
  outcome$final <- chain$states$contributors[unlist(outcome$final)]
  outcome
}

#' @param effort A list: `steps`, and the default for `runs`.
#' @return A list for the engine, with one `epsilon` per run.
#' @noRd
anneal_settings <- function(network, epsilon, effort, runs, patience, goal, trace, threads) {
  steps <- check_whole(effort$steps, "steps")
  runs <- check_whole(runs %||% effort$runs, "runs", 1)
  epsilon <- check_positive(epsilon %||% default_epsilon(network, steps), "epsilon", TRUE)
  trace <- check_trace(trace)
  rows <- runs * length(epsilon)
  check_limit(rows, "runs", "runs", "`runs`")
  check_limit(rows * network$n, "ids", "node ids", "`runs`, times the number of nodes,")
  check_limit(rows * min(trace, steps + 1), "trace_points", "points", "`trace`, times `runs`,")
  list(
    epsilon = rep(epsilon, each = runs),
    steps = steps,
    patience = check_whole(patience %||% Inf, "patience", 1, infinite = TRUE),
    goal = if (is.null(goal)) -Inf else check_numbers(goal, "goal", "a cost", function(x) x >= 0),
    trace = trace,
    threads = check_threads(threads)
  )
}

#' @return A string, or a double vector of weights.
#' @noRd
check_target <- function(target, network) {
  if (is.numeric(target)) {
    check_per_node(target, "target", network, "non-negative", function(x) x >= 0)
  } else {
    check_choice(target, "target", c("uniform", "degree", "learn"))
    if (target == "learn") check_limit(network$n, "learner_nodes", "nodes", "`target = \"learn\"`")
    target
  }
}

# In the order of the engine's `StopReason`.
stop_reasons <- c("steps", "patience", "goal", "no_flip", "interrupt")

#' @param outcome A list of columns from the engine.
#' @param target A string.
#' @noRd
new_runs <- function(outcome, settings, network, target) {
  final <- equilibrium_columns(outcome$final, network)
  columns <- c(
    list(run = outcome$run, epsilon = settings$epsilon[outcome$run]),
    equilibrium_columns(outcome$best, network),
    stats::setNames(final, paste0("final_", names(final))),
    list(start_size = as.integer(outcome$start_size)),
    outcome[c("start_cost", "steps", "best_step", "accepted")],
    list(stop_reason = stop_reasons[outcome$stop_reason + 1]),
    list(target = rep(target, length(outcome$run))),
    outcome[c("trace", "learned")]
  )
  new_equilibria(columns, network, "bestshot_runs")
}
