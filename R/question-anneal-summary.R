#' Who should contribute, and how much did that save?
#'
#' Reports the cheapest equilibrium that any run saw, and compares the planners and schedules. A
#' saving is measured against the mean cost of the equilibria in which the runs began. A real
#' planner has only one run, so the saving that is printed is the mean over the runs, and not that
#' of the best.
#'
#' @param x,object A result of [anneal_bestshot()].
#' @param n A whole number: how many rows to print. The default is 10, or 30 for many networks.
#' @param ... Not used.
#' @return `summary()` returns a list:
#' * `best`: the cheapest row.
#' * `start_cost`, `saving` and `saving_share` (doubles): the mean cost at the start, and how far
#'   below it the best lies, in cost and as a share.
#' * `mean_saving`, `worst_cost` (doubles): the mean run's saving, and the worst run's cost.
#' * `by_epsilon`: a data frame with a row for each planner and schedule. It begins with `target`
#'   and `schedule` where they matter, and ends with `mean_incentives` and `mean_best_incentives` if
#'   they were counted. Its other columns are `epsilon`, `runs`, `best_cost`, `mean_cost` (of each
#'   run's best), `mean_final_cost`, `hits` (how many runs reached the least cost that any run
#'   found), `mean_steps` and `acceptance` (the share of steps whose outcome the planner kept).
#'
#' For many networks, `best` has a row for each, the doubles have an element for each, and
#' `by_epsilon` begins with `network`.
#' @examples
#' runs <- anneal_bestshot(bestshot_example("regular"), c(0.1, 1), steps = 50, runs = 10)
#' summary(runs)
#' @export
summary.bestshot_runs <- function(object, ...) {
  if (!has_run_columns(object)) {
    return(NextMethod())
  }
  rows <- answered_runs(object)
  if (is.null(names(rows))) {
    return(summarise_runs(object))
  }
  parts <- lapply(rows, function(own) summarise_runs(object[own, ]))
  figures <- c("start_cost", "saving", "saving_share", "mean_saving", "worst_cost")
  structure(class = "summary.bestshot_runs", c(
    list(best = object[vapply(rows, function(own) own[which.min(object$cost[own])], 0L), ]),
    lapply(stats::setNames(nm = figures), function(figure) vapply(parts, `[[`, 0, figure)),
    list(by_epsilon = stack_networks(lapply(parts, `[[`, "by_epsilon")))
  ))
}

#' Summarise the runs of one game
#' @param object A result of `anneal_bestshot()`.
#' @return A `summary.bestshot_runs` list.
#' @noRd
summarise_runs <- function(object) {
  best <- object[which.min(object$cost), ]
  keys <- c(if (length(unique(object[["target"]])) > 1) "target", "schedule", "epsilon")
  keys <- as.list(object)[intersect(keys, names(object))]
  group <- row_groups(keys)
  by <- function(values, f) as.vector(tapply(values, group, f))
  paid <- as.list(object)[intersect(c("incentives", "best_incentives"), names(object))]
  start_cost <- mean(object$start_cost)
  saving <- start_cost - best$cost
  structure(class = "summary.bestshot_runs", list(
    best = best,
    start_cost = start_cost,
    saving = saving,
    saving_share = if (start_cost > 0) saving / start_cost else 0,
    mean_saving = start_cost - mean(object$cost),
    worst_cost = max(object$cost),
    by_epsilon = new_data_frame(c(lapply(keys, `[`, !duplicated(group)), list(
      runs = by(object$cost, length),
      best_cost = by(object$cost, min),
      mean_cost = by(object$cost, mean),
      mean_final_cost = by(object$final_cost, mean),
      hits = by(same_cost(object$cost, best$cost), sum),
      mean_steps = by(object$steps, mean),
      acceptance = by(object$accepted, sum) / pmax(by(object$steps, sum), 1)
    ), stats::setNames(lapply(paid, by, mean), sprintf("mean_%s", names(paid)))))
  ))
}

#' @rdname summary.bestshot_runs
#' @export
print.summary.bestshot_runs <- function(x, ...) {
  if (nrow(x$best) == 1) print_verdict(x, lines = 5) else print_best_runs(x, NULL)
  cat("\n")
  shown <- lapply(x$by_epsilon, function(y) if (is.numeric(y)) format_number(y) else y)
  print(data.frame(shown), row.names = FALSE)
  invisible(x)
}

#' @rdname summary.bestshot_runs
#' @export
print.bestshot_runs <- function(x, n = NULL, ...) {
  if (!has_run_columns(x)) {
    return(NextMethod())
  }
  if (length(network_rows(x)) > 1) {
    print_best_runs(summary(x), n)
    print_problems(x)
    remark("These are the best of ", count_of(nrow(x), "row"), ", which as.data.frame() shows.")
    return(invisible(x))
  }
  print_verdict(summary(x), lines = 1)
  cat("\n")
  equal_costs <- all(x$cost == x$size & x$final_cost == x$final_size)
  print_rows(x, n, hide = c(
    "contributors", "final_contributors", "start_size", "start_cost", "accepted", "reversals",
    if (all(is.na(x$epsilon))) "epsilon",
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
  if (!all(needed %in% names(x)) || is.null(result_games(x))) {
    return(FALSE)
  }
  # Runs can be compared only within one game.
  keys <- attr(sets_column(x), "key")
  comparable <- function(own) all(keys[own] == keys[own[1]]) && !anyNA(x$start_cost[own])
  rows <- answered_runs(x)
  length(rows) > 0 && all(vapply(rows, comparable, NA))
}

answered_runs <- function(x) Filter(function(own) !all(is.na(x$cost[own])), network_rows(x))

#' Print the best run of each of many networks
#' @param x A `summary.bestshot_runs` list.
#' @param n A whole number of networks, or `NULL`.
#' @noRd
print_best_runs <- function(x, n) {
  cat("# The best run of each of ", count_of(nrow(x$best), "network"), "\n", sep = "")
  runs <- rowsum(x$by_epsilon$runs, x$by_epsilon$network, reorder = FALSE)
  print_rows(new_data_frame(list(
    network = x$best$network, runs = c(runs), size = x$best$size, cost = x$best$cost,
    mean_saving = vapply(unname(mean_share(x)), format_share, ""),
    contributors = x$best$contributors
  )), n)
}

#' Print the best equilibrium and what it saves
#' @param x A `summary.bestshot_runs` list.
#' @param lines A whole number of lines for the contributors' names.
#' @noRd
print_verdict <- function(x, lines) {
  game <- row_game(x$best)
  say(
    "Best of ", count_of(sum(x$by_epsilon$runs), "run"), ": ", format_number(x$best$size), " of ",
    count_of(game$n, "node"), " contribute, at a cost of ", format_number(x$best$cost), "."
  )
  width <- lines * (getOption("width") - 15)
  say("Contributors: ", format_nodes(x$best$contributors[[1]], game$names, width))
  runs <- sum(x$by_epsilon$runs)
  # A summary that an earlier release stored has the mean cost only in its table.
  x$mean_saving <- x$start_cost - stats::weighted.mean(x$by_epsilon$mean_cost, x$by_epsilon$runs)
  if (runs > 1 && !is.null(x$worst_cost)) {
    hits <- sum(x$by_epsilon$hits)
    range <- paste(format_number(c(x$best$cost, x$worst_cost)), collapse = " to ")
    some <- paste0(count_of(hits, "run"), " reached that cost. The runs range from ", range, ".")
    say(if (hits == runs) "All runs reached that cost." else some)
  }
  say(
    if (runs > 1) "The mean run saves " else "It saves ", format_number(x$mean_saving), " (",
    format_share(mean_share(x)), ") on a starting cost of ", format_number(x$start_cost), "."
  )
  say("A cheaper one may exist. optimal_equilibrium() can prove the least cost.")
}

mean_share <- function(x) ifelse(x$start_cost > 0, x$mean_saving / x$start_cost, 0)
