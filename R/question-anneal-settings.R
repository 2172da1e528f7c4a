#' Check the numbers of steps and runs, or choose them
#' @param problem A list from `compile_game()`.
#' @param steps,runs As the user gave them.
#' @param time_limit A positive number of seconds, perhaps `Inf`.
#' @param clock A list from `new_clock()`.
#' @return A list of `steps`, `runs` and `reach`: the steps that a run can hope to take in its time.
#' @noRd
anneal_effort <- function(problem, target, steps, runs, time_limit, clock) {
  if (is.numeric(steps) && isTRUE(steps == Inf) && time_limit == Inf) {
    abort_bestshot("argument", c(
      "{.arg steps} is Inf, but there is no {.arg time_limit}.",
      i = "Give a whole number of steps, or a {.arg time_limit} in seconds."
    ))
  }
  usual <- is.null(steps) || identical(steps, Inf) && is.null(runs)
  effort <- if (usual) default_effort(problem, target, clock) else list(runs = 1)
  steps <- min(check_whole(steps %||% effort$steps, "steps", infinite = TRUE), limits$steps)
  runs <- check_whole(runs %||% effort$runs, "runs", 1)
  # Only the logarithm of the reach matters, so the rate of a fast machine serves for all.
  steps_per_second <- 1e8
  list(steps = steps, runs = runs, reach = min(steps, steps_per_second * time_limit / runs))
}

#' Choose how many steps and runs to make
#'
#' Work is counted in links read, so that the choice does not depend on the machine.
#' @param problem A list from `compile_game()`.
#' @param target A checked `target`.
#' @param clock A list from `new_clock()`.
#' @return A list of two whole numbers: `steps` and `runs`.
#' @noRd
default_effort <- function(problem, target, clock) {
  n <- max(problem$n, 1)
  step_overhead <- 12
  # On a tiny network, even a step that read every link would not shorten the runs.
  tiny <- n * nrow(problem$edges) <= 4000
  links <- if (tiny) n else links_per_step_cpp(problem, clock$left(), clock$poll)
  total_steps <- max(1e9, 3300 * n) / (step_overhead + links)
  # A learner's steps are slow, and a few per node are enough for her.
  if (identical(target, "learn")) total_steps <- max(total_steps / 1e4, min(6 * n, 12000))
  # A run needs about a hundred flips per node before a restart is worth more than going on.
  runs <- 2 * min(max(total_steps %/% (200 * n), 1), 8)
  list(steps = ceiling(signif(min(total_steps / runs, 2000 * max(n, 5)), 2)), runs = runs)
}

#' Choose the cooling rate for runs of some length
#'
#' At inverse temperature log(n), about one node at a time is out of place: cold enough to see the
#' best states, and as warm as that allows. Past 8, runs freeze before they have settled.
#' @param steps A whole number.
#' @return A number.
#' @noRd
default_epsilon <- function(problem, steps) {
  final_beta <- min(max(log(problem$n), 2), 8)
  signif(final_beta / log(max(steps, 10)), 2) / typical_cost(problem)
}

#' Give the unit of cost for default temperatures: the lower quartile, as cheap nodes matter most
#' @param problem A list from `compile_game()`.
#' @return A positive number.
#' @noRd
typical_cost <- function(problem) stats::quantile(problem$cost %||% 1, 0.25, names = FALSE)

#' Check the arguments that say how the runs go
#' @param given A list of the arguments of `anneal_bestshot()`, as users give them.
#' @param effort A list from `anneal_effort()`.
#' @param learns A flag: is the planner a learner, who follows no schedule?
#' @return A list for `run_job()`. The `run_fields` have an element for each run.
#' @noRd
anneal_settings <- function(problem, given, effort, learns = FALSE) {
  schedules <- check_schedules(
    given$epsilon, given$beta, effort$steps, default_epsilon(problem, effort$reach)
  )
  if (learns) schedules <- lapply(schedules, `[`, NA_integer_)
  trace <- check_trace(given$trace)
  rows <- effort$runs * length(schedules$epsilon)
  check_limit(rows, "runs", "runs", "`runs`")
  check_limit(rows * problem$n, "ids", "node ids", "`runs`, times the number of nodes,")
  points <- rows * min(trace, effort$steps + 1)
  check_limit(points, "trace_points", "points", "`trace`, times `runs`,")
  goal <- given$goal
  c(lapply(schedules, rep, each = effort$runs), list(
    run = seq_len(rows),
    all_runs = rows,
    incentives = check_flag(given$incentives %||% FALSE, "incentives"),
    steps = effort$steps,
    patience = check_whole(given$patience %||% Inf, "patience", 1, infinite = TRUE),
    goal = if (is.null(goal)) -Inf else check_numbers(goal, "goal", "a cost", function(x) x >= 0),
    trace = trace,
    threads = check_threads(given$threads)
  ))
}

run_fields <- c("run", "epsilon", "beta", "schedule")

#' Check one planner, or several
#' @inheritParams check_target
#' @return A list of checked targets, named as the column `target` shows them.
#' @noRd
check_targets <- function(target, game, arg = "target") {
  several <- (is.list(target) || is.character(target)) && length(target) > 1
  given <- if (several || is.list(target) && length(target) == 1) as.list(target) else list(target)
  targets <- lapply(given, check_target, game, arg)
  own <- vapply(if (several) given else targets, FUN.VALUE = "", function(one) {
    if (is.character(one)) one else "weights"
  })
  names(targets) <- ifelse(nzchar(rlang::names2(given)), rlang::names2(given), own)
  if (anyDuplicated(names(targets))) {
    abort_bestshot("argument", "The planners in {.arg target} must have different names.")
  }
  targets
}

#' Check whom the planner is to flip
#' @param target As users give it.
#' @param game A game, or a list from `bare_nodes()`.
#' @param arg A string: the argument's name.
#' @return A string, or a double vector of weights.
#' @noRd
check_target <- function(target, game, arg = "target") {
  planners <- c("uniform", "degree", "learn")
  if (rlang::is_string(target) && !target %in% planners && is.numeric(game$attributes[[target]])) {
    target <- I(game$attributes[[target]])
  }
  if (is.numeric(target)) {
    weights <- read_per_node(target, arg, game, "non-negative")
    return(check_values(weights, weights >= 0, arg, game, "non-negative"))
  }
  check_choice(target, arg, planners)
  if (target == "learn") check_limit(game$n, "learner_nodes", "nodes", "`target = \"learn\"`")
  target
}
