#' How long and how often to anneal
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
  if (identical(target, "learn")) total_steps <- total_steps / 100
  # A run needs about a hundred flips per node before a restart is worth more than going on.
  runs <- 2 * min(max(total_steps %/% (200 * n), 1), 8)
  list(steps = ceiling(signif(min(total_steps / runs, 2000 * max(n, 5)), 2)), runs = runs)
}

#' At inverse temperature log(n), about one node at a time is out of place: cold enough to see the
#' best states, and as warm as that allows. Past 8, runs freeze before they have settled.
#' @param steps A whole number.
#' @return A number.
#' @noRd
default_epsilon <- function(network, steps) {
  final_beta <- min(max(log(network$n), 2), 8)
  signif(final_beta / log(max(steps, 10)), 2) / typical_cost(network)
}

#' The unit of cost for default temperatures: the lower quartile, since cheap nodes contribute most
#' @param game A list from `open_game()`.
#' @return A positive number.
#' @noRd
typical_cost <- function(game) stats::quantile(game$cost %||% 1, 0.25, names = FALSE)
