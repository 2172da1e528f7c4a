#' Check the numbers of steps and runs, or choose them
#' @param game A list from `open_game()`.
#' @param steps,runs As the user gave them.
#' @param time_limit A positive number of seconds, perhaps `Inf`.
#' @return A list of `steps`, `runs` and `reach`: the steps that a run can hope to take in its time.
#' @noRd
anneal_effort <- function(game, target, steps, runs, time_limit) {
  if (is.numeric(steps) && isTRUE(steps == Inf) && time_limit == Inf) {
    abort_bestshot("argument", c(
      "{.arg steps} is Inf, but there is no {.arg time_limit}.",
      i = "Give a whole number of steps, or a {.arg time_limit} in seconds."
    ))
  }
  effort <- if (is.null(steps)) default_effort(game, target) else list(steps = steps, runs = 1)
  steps <- min(check_whole(effort$steps, "steps", infinite = TRUE), limits$steps)
  runs <- check_whole(runs %||% effort$runs, "runs", 1)
  # Only the logarithm of the reach matters, so the rate of a fast machine serves for all.
  steps_per_second <- 1e8
  list(steps = steps, runs = runs, reach = min(steps, steps_per_second * time_limit))
}

#' Choose how many steps and runs to make
#'
#' Work is counted in links read, so that the choice does not depend on the machine.
#' @param network A list from `as_network()`.
#' @param target A checked `target`.
#' @return A list of two whole numbers: `steps` and `runs`.
#' @noRd
default_effort <- function(network, target) {
  n <- max(network$n, 1)
  step_overhead <- 12
  total_steps <- max(1e9, 3300 * n) / (step_overhead + links_per_step_cpp(network))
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
default_epsilon <- function(network, steps) {
  final_beta <- min(max(log(network$n), 2), 8)
  signif(final_beta / log(max(steps, 10)), 2) / typical_cost(network)
}

#' Give the unit of cost for default temperatures: the lower quartile, as cheap nodes matter most
#' @param game A list from `open_game()`.
#' @return A positive number.
#' @noRd
typical_cost <- function(game) stats::quantile(game$cost %||% 1, 0.25, names = FALSE)
