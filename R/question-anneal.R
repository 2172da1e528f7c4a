#' Run the planner's annealing mechanism
#'
#' Runs the mechanism of Dall'Asta, Pin and Ramezanpour (2011), by which a planner who sees only who
#' contributes can lead a network to a cheap equilibrium. At each step `t = 1, 2, ...` the planner
#' induces one node that does not contribute to do so. This is a *flip*. The other nodes then play
#' best responses, as in [best_response()], until they reach a new equilibrium. She keeps it with
#' probability `min(1, t^(-epsilon * rise))`, where `rise` is the change in cost, and otherwise
#' restores the old one. As `t` grows she accepts fewer rises, which is called *cooling*.
#'
#' On some networks no cooling is slow enough for a run to *end* on an optimum, but a slowly cooled
#' run that goes on for long enough always *visits* one. So a run reports both the best equilibrium
#' that it saw and its last.
#'
#' @section Defaults:
#' The defaults do not depend on the machine, and the result records them.
#' * `steps` and `runs` are chosen so that the call takes at most a few seconds on up to 300,000
#'   nodes, and longer in proportion on more. There are 2 to 16 runs, because a single run can get
#'   stuck around a node with many links. If you set a finite number of `steps`, there is one run.
#' * `epsilon` is chosen so that, by the last step, a rise of one typical cost is kept with a
#'   probability of 1 / (number of nodes), but no more than `exp(-2)` and no less than `exp(-8)`.
#'   The typical cost is the lower quartile of `cost`.
#'
#' @section Other schedules:
#' At the inverse temperature `beta`, a rise is kept with probability `exp(-beta * rise)`. The
#' paper's schedule is `beta = epsilon * log(t)`. A vector `beta` of k values splits a run into k
#' equal stages, so that step t has `beta[ceiling(k * t / steps)]`. One value is a constant
#' temperature, and a geometric sequence is the textbook's cooling.
#'
#' @section What the planner pays:
#' She pays one incentive for each flip. When she rejects an outcome, she also pays each node that
#' changed its action, the flipped one included, to change back. These are her *reversals*, and they
#' often outnumber her flips ten times. `incentives = TRUE` counts them. That is slower, because
#' every rejected step must then be played to its end.
#'
#' @section Limiting the time:
#' `time_limit` is shared equally among the runs. A run that uses up its share stops with the
#' `stop_reason` `"time_limit"`, and is as valid as any other. To use all of the time, set
#' `steps = Inf`; the default `epsilon` is then chosen for the number of steps that are expected to
#' fit in the time.
#'
#' To go on from a result, give it as `start`. The new runs begin in its cheapest equilibrium, so
#' they cannot report a worse one. They count `t` from 1 again.
#'
#' Preparing a network takes about a second per million nodes. If the time is over before some runs
#' have taken a step, they are left out with a warning. Each planner has at least one row, which may
#' be only its start.
#'
#' @section Several processes or machines:
#' Under a [future::plan()] with several workers, the runs are shared out among the workers, and
#' the result is the same as without them. The call first works for half a second by itself, and
#' turns to the workers only for runs that are not done by then. It never does so under a
#' `time_limit` of 2 seconds or less. Each worker uses one thread, unless you give `threads`.
#' Ctrl-C stops the workers on this machine; those on other machines finish their runs.
#'
#' @inheritParams shared-arguments
#' @param graph An igraph object or any other form of network in [bestshot-networks]. Or an
#'   [equilibrium_chain()]: the runs then draw their moves from its matrix, as in the paper's
#'   Section 3, and by default each starts in an equilibrium that is drawn uniformly.
#' @param epsilon A numeric vector of positive cooling rates: with a larger one, the planner stops
#'   accepting rises in cost sooner. Each rate gets `runs` runs. `Inf` accepts no rise after the
#'   first step. It is per unit of cost: if you double all costs, halve it.
#' @param steps A whole number: the most steps of a run, up to 2^53. It may be `Inf` if there is a
#'   `time_limit`.
#' @param runs A whole number of independent runs for each planner and schedule.
#' @param start The equilibrium in which every run starts, as a [set of nodes][bestshot-nodes]. A
#'   result stands for its cheapest row, and passes on its costs and fixed nodes. By default each
#'   run visits the nodes in a random order of its own, and a node contributes if no neighbour does
#'   yet. That does not make all equilibria equally likely.
#' @param patience A whole number: a run stops once its cost has not changed for this many steps.
#'   The paper's experiments use 10^4.
#' @param target Whom the planner flips among those who do not contribute: `"uniform"`, as in the
#'   paper; `"degree"`, in proportion to degree; a numeric vector with a non-negative weight per
#'   node, or the name of a vertex attribute that has them; or `"learn"`, for a planner who infers
#'   the links and searches them for a cheap equilibrium.
#'   That planner has her own rule for keeping an outcome, and ignores `epsilon`: see
#'   [learned_links()]. Several strings, or a named list, set planners side by side.
#' @param goal A number: a run stops once its cost is this or less.
#' @param trace A whole number: at how many steps of a run, at most, the cost is recorded for
#'   [run_trace()] and `plot()`. With 0, nothing is recorded.
#' @param always A [set of nodes][bestshot-nodes]: those that contribute in any case. See
#'   [bestshot-fixed].
#' @param time_limit A number of seconds for the whole call, or `Inf`: see [bestshot-limits].
#' @param beta A schedule in place of `epsilon`: a numeric vector of inverse temperatures, or a
#'   named list of such vectors. A schedule of several needs a finite number of `steps`.
#' @param incentives `TRUE` also counts the reversals: see *What the planner pays*.
#' @return A [data frame of equilibria][bestshot_equilibria] with a row per run:
#' * `run` (integer): the run's number, counted through all planners and schedules.
#' * `epsilon` (double): its cooling rate, or `NA` for a learner and under `beta`. With `beta`,
#'   `schedule` (character) has the schedule's name.
#' * `size`, `cost`, `contributors`: the best equilibrium seen, the start included.
#' * `final_size`, `final_cost`, `final_contributors`: where the run stood at the end.
#' * `start_size`, `start_cost`: where it began.
#' * `steps` (double): the steps taken. `best_step`: when the best was first seen, 0 for the start.
#'   `accepted`: how many steps were kept; the others were switched back.
#' * With `incentives`: the `reversals`, the `incentives` (steps plus reversals), and the
#'   `best_incentives` that had been paid when the best was first seen (doubles).
#' * `stop_reason` (character): `"steps"`, `"patience"`, `"goal"` or `"time_limit"`, after the
#'   argument that ended the run; `"no_flip"` if there was no node to flip; or `"interrupt"` in
#'   [last_runs()].
#' * `target` (character): as given, or `"weights"`.
#' * `trace`, `learned` (lists): read them with [run_trace()] and [learned_links()].
#'
#' The result follows [set.seed()] and does not depend on `threads`, unless `time_limit` ends a run.
#' After Ctrl-C, [last_runs()] has the runs as far as they got.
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
#'
#' # What two planners pay under two schedules
#' schedules <- list(constant = 2, geometric = 0.5 * 1.5^(0:5))
#' summary(anneal_bestshot(
#'   g, steps = 200, runs = 20, target = c("uniform", "degree"), beta = schedules,
#'   incentives = TRUE
#' ))
#'
#' # Stop after a tenth of a second, and go on from there
#' g <- igraph::sample_k_regular(10000, 4)
#' first <- anneal_bestshot(g, steps = Inf, runs = 2, time_limit = 0.1)
#' anneal_bestshot(g, steps = Inf, runs = 2, time_limit = 0.1, start = first)
#' @export
anneal_bestshot <- function(graph, epsilon = NULL, steps = NULL, runs = NULL, start = NULL,
                            cost = NULL, patience = Inf, target = "uniform", threads = NULL,
                            goal = NULL, trace = 200, always = NULL, time_limit = Inf,
                            beta = NULL, incentives = FALSE) {
  began <- wall_seconds()
  chain <- if (inherits(graph, "bestshot_chain")) graph
  game <- if (is.null(chain)) {
    as_game(graph, cost = cost, always = always, like = start)
  } else {
    chain_game(chain, "graph")
  }
  check_cost_slip(epsilon, "epsilon", game, !is.null(chain))
  map_games(game, require_lemmas)
  if (!is.null(chain) && !(is.null(cost) && is.null(always) && identical(target, "uniform"))) {
    abort_bestshot("argument", c(
      "A chain fixes {.arg cost}, {.arg always} and {.arg target}.",
      i = "Give them to {.fn equilibrium_chain}, or anneal on the network."
    ))
  }
  game <- with_input(game, target %||% "uniform", "target", check_targets)
  game <- with_input(game, start, "start", as_equilibrium, cheapest_row)
  time_limit <- check_positive(time_limit %||% Inf, "time_limit")
  settings <- list(
    epsilon = epsilon, steps = steps, runs = runs, patience = patience, threads = threads,
    goal = goal, trace = trace, chain = chain, beta = beta, incentives = incentives,
    # This decides only the default `epsilon`. Endless runs get equal parts of the time.
    time_limit = time_limit / if (is_many(game) && identical(steps, Inf)) length(game) else 1
  )
  ask(
    game, time_limit + began - wall_seconds(),
    answer = anneal_game, settings = settings, random = TRUE, wraps_up = TRUE,
    is_open = if (!identical(steps, Inf)) is_cut_short,
    class = c("bestshot_runs", "bestshot_equilibria")
  )
}

#' Make the runs of one network
#' @param game A game.
#' @param given A list of the arguments of `anneal_bestshot()`, as users give them.
#' @param turn A list, as R/question-many.R describes it.
#' @return A `bestshot_runs` data frame.
#' @noRd
anneal_game <- function(game, given, turn) {
  began <- wall_seconds()
  clock <- new_clock(turn$seconds, "Annealing")
  problem <- compile_game(game)
  targets <- game$inputs$target
  plans <- lapply(targets, function(target) {
    seconds <- given$time_limit / length(targets)
    effort <- anneal_effort(problem, target, given$steps, given$runs, seconds, clock)
    anneal_settings(problem, given, effort, learns = identical(target, "learn"))
  })
  poll <- function(share) clock$poll((k - 1 + share) / length(targets))
  # The matrix of a chain does not say what a rejected flip would have changed.
  chain <- if (!plans[[1]]$incentives) given$chain
  start <- game$inputs$start
  starts <- if (is.null(chain)) as.list(given$chain$states$contributors)
  if (!is.null(start)) starts <- list(start)
  done <- NULL
  planned <- 0L
  for (k in seq_along(targets)) {
    deadline <- began + turn$seconds * k / length(targets)
    settings <- c(plans[[k]], list(deadline = deadline, seed = turn$seed))
    settings$run <- settings$run + planned
    planned <- planned + length(settings$run)
    job <- problem_job(problem, starts, targets[[k]])
    if (!is.null(chain)) job <- chain_job(chain, start)
    outcome <- share_runs(job, settings, poll, worker_threads = given$threads %||% 1)
    outcome <- if (is.null(chain)) decode_runs(outcome, problem) else chain_outcome(outcome, chain)
    runs <- new_runs(outcome, settings, game, names(targets)[[k]])
    done <- if (is.null(done)) runs else rbind(done, runs)
    if (interrupted()) break
  }
  warn_runs_left_out(nrow(done), planned)
  done
}

#' Warn if the time limit passed before some runs could begin
#' @param begun,planned Whole numbers of runs.
#' @noRd
warn_runs_left_out <- function(begun, planned) {
  if (begun < planned) {
    warn_bestshot("time_limit", c(
      "Only {format_number(begun)} of {count_of(planned, 'run')} began within the
       {.arg time_limit}. The others have no row.",
      i = "Allow more time, or ask for fewer {.arg runs}."
    ))
  }
}

#' Make the data frame of runs
#' @param outcome A list of columns from `run_job()`.
#' @param target A string.
#' @noRd
new_runs <- function(outcome, settings, game, target) {
  final <- set_columns(outcome$final, game)
  shown <- intersect(setdiff(run_fields, "beta"), names(settings))
  columns <- c(
    lapply(settings[shown], `[`, match(outcome$run, settings$run)),
    set_columns(outcome$best, game),
    stats::setNames(final, paste0("final_", names(final))),
    list(start_size = as.integer(outcome$start_size)),
    outcome[c("start_cost", "steps", "best_step", "accepted")],
    if (settings$incentives) {
      list(
        reversals = outcome$reversals, incentives = outcome$steps + outcome$reversals,
        best_incentives = outcome$best_step + outcome$best_reversals
      )
    },
    list(stop_reason = stop_reasons[outcome$stop_reason + 1]),
    list(target = rep(target, length(outcome$run))),
    outcome[c("trace", "learned")]
  )
  new_result(columns, game, "bestshot_runs")
}
