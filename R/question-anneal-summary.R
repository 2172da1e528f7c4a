#' Who should contribute, and how much did that save?
#'
#' Reports the cheapest equilibrium that any run saw, and compares the cooling rates. The saving is
#' measured against the mean cost of the equilibria in which the runs began.
#'
#' @param x,object A result of [anneal_bestshot()].
#' @param n A whole number: how many rows to print.
#' @param ... Not used.
#' @return `summary()` returns a list:
#' * `best`: the cheapest row.
#' * `start_cost`, `saving` and `saving_share` (doubles): the mean cost at the start, and how far
#'   below it the best lies, in cost and as a share.
#' * `by_epsilon`: a data frame with `epsilon`, `runs`, `best_cost`, `mean_cost` (of each run's
#'   best), `mean_final_cost`, `hits` (how many runs reached the least cost that any run found),
#'   `mean_steps` and `acceptance` (the share of steps whose outcome the planner kept).
#' @examples
#' runs <- anneal_bestshot(bestshot_example("regular"), c(0.1, 1), steps = 50, runs = 10)
#' summary(runs)
#' @export
summary.bestshot_runs <- function(object, ...) {
  if (!has_run_columns(object)) {
    return(NextMethod())
  }
  best <- object[which.min(object$cost), ]
  epsilon <- unique(object$epsilon)
  by <- function(values, f) as.vector(tapply(values, match(object$epsilon, epsilon), f))
  start_cost <- mean(object$start_cost)
  saving <- start_cost - best$cost
  structure(class = "summary.bestshot_runs", list(
    best = best,
    start_cost = start_cost,
    saving = saving,
    saving_share = if (start_cost > 0) saving / start_cost else 0,
    by_epsilon = data.frame(
      epsilon = epsilon,
      runs = by(object$cost, length),
      best_cost = by(object$cost, min),
      mean_cost = by(object$cost, mean),
      mean_final_cost = by(object$final_cost, mean),
      hits = by(same_cost(object$cost, best$cost), sum),
      mean_steps = by(object$steps, mean),
      acceptance = by(object$accepted, sum) / pmax(by(object$steps, sum), 1)
    )
  ))
}

#' @rdname summary.bestshot_runs
#' @export
print.summary.bestshot_runs <- function(x, ...) {
  print_verdict(x, lines = 5)
  cat("\n")
  print(data.frame(lapply(x$by_epsilon, format_number)), row.names = FALSE)
  invisible(x)
}

#' @rdname summary.bestshot_runs
#' @export
print.bestshot_runs <- function(x, n = 10, ...) {
  if (!has_run_columns(x)) {
    return(NextMethod())
  }
  print_verdict(summary(x), lines = 1)
  cat("\n")
  equal_costs <- all(x$cost == x$size & x$final_cost == x$final_size)
  print_rows(x, n, hide = c(
    "contributors", "final_contributors", "start_size", "start_cost", "accepted",
    if (length(unique(x$target)) == 1) "target",
    if (equal_costs) c("cost", "final_cost") else "final_size"
  ))
  invisible(x)
}

has_run_columns <- function(x) {
  needed <- c(
    "epsilon", "size", "cost", "contributors", "final_size", "final_cost", "start_cost", "steps",
    "accepted"
  )
  nrow(x) > 0 && all(needed %in% names(x)) && !anyNA(x$cost) && !is.null(attr(x, "network"))
}

#' Print the best equilibrium and what it saves
#' @param x A `summary.bestshot_runs` list.
#' @param lines A whole number of lines for the contributors' names.
#' @noRd
print_verdict <- function(x, lines) {
  network <- attr(x$best, "network")
  say(
    "Best of ", count_of(sum(x$by_epsilon$runs), "run"), ": ", format_number(x$best$size), " of ",
    count_of(network$n, "node"), " contribute, at a cost of ", format_number(x$best$cost), "."
  )
  width <- lines * (getOption("width") - 15)
  say("Contributors: ", format_nodes(x$best$contributors[[1]], network$names, width))
  say(
    "Saving: ", format_number(x$saving), " (", format_share(x$saving_share),
    ") on the mean starting cost of ", format_number(x$start_cost), "."
  )
}

#' Equality up to rounding, with the tolerance of `kTieTolerance` in the C++ core
#' @param a,b Double vectors of costs.
#' @noRd
same_cost <- function(a, b) {
  a == b | abs(a - b) <= 1e-12 * pmin(a, b)
}
