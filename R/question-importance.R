#' Which nodes matter
#'
#' Says for each node in what share of the equilibria it contributes, and how cheap an equilibrium
#' can be with it and without it. A node with a `share_optimal` of 1 is in every cheapest
#' equilibrium, and its `cost_without` minus the least cost is what would be lost if it refused to
#' contribute.
#'
#' Each connected component is taken by itself. Where [count_equilibria()] could count it within
#' seconds, all its values are exact, and come from the same method. In any other component the
#' shares are `NA`, and the costs are those of the cheapest equilibria that the solver finds within
#' `time_limit`.
#'
#' Whole and decimal costs are compared exactly, as long as their sum has at most 15 digits. Other
#' costs, such as `sqrt(2)`, tie if their sums agree to 12 digits and differ by less than a
#' millionth of the cheapest node's cost. Where the solver is used, ties are as in
#' [optimal_equilibrium()].
#'
#' @inheritParams shared-arguments
#' @inheritParams bestshot-fixed
#' @param time_limit A number of seconds for the solver, if it is needed. Before that, the exact
#'   method is tried on the components that it is expected to finish within the same number of
#'   seconds, so the call may take twice this time. If you leave `time_limit` out, the exact method
#'   is allowed 30 seconds.
#' @return A data frame of class `bestshot_importance`, with a row per node in order:
#' * `id` (integer), and `name` (character, or `NA`).
#' * `share`, `share_optimal` (doubles): the share of all equilibria, and of the cheapest ones, in
#'   which it contributes. A share is 1 or 0 only if it is so exactly. One that merely rounds to 1
#'   is stored as the largest number below 1, and printed as `>0.9999999`.
#' * `cost_with`, `cost_without` (doubles): the least cost of an equilibrium in which it
#'   contributes, and of one in which it does not. `Inf` if there is none, and `NA` if none was
#'   found in time.
#' * `proved` (logical): whether both costs are certain. If not, they may be too high.
#' @examples
#' importance <- node_importance(igraph::make_graph("Zachary"))
#' importance[c(1, 17, 25), ]
#' @export
node_importance <- function(graph, cost = NULL, always = NULL, never = NULL, time_limit = 10,
                            threads = NULL) {
  game <- as_game(graph, cost = cost, always = always, never = never)
  settings <- list(threads = threads, exact_seconds = if (missing(time_limit)) 30)
  if (is_many(game)) settings <- list(threads = threads, shares_time = TRUE)
  ask(
    game, check_positive(time_limit, "time_limit"),
    answer = weigh_game, settings = settings, random = TRUE, class = "bestshot_importance",
    is_open = lacks_values, join = join_importance
  )
}

lacks_values <- function(x, settings) anyNA(x$share) || !all(x$proved)

join_importance <- function(x, answers) {
  structure(x, games = lapply(answers, function(answer) attr(answer, "games")[[1]]))
}

#' Weigh the nodes of one network
#' @inheritParams solve_game
#' @noRd
weigh_game <- function(game, settings, turn) {
  began <- wall_seconds()
  threads <- check_threads(settings$threads)
  problem <- compile_game(game)
  found <- exact_importance(problem, settings$exact_seconds %||% turn$seconds, threads)
  if (!found$feasible) check_feasible(game, problem, threads)
  if (length(found$out_of_reach) > 0) {
    if (isTRUE(settings$shares_time)) turn$seconds <- max(turn$seconds + began - wall_seconds(), 0)
    found <- search_importance(found, game, problem, turn, threads)
  }

  # Fixed nodes, and those that they serve, do the same in every equilibrium.
  ids <- seq_len(game$n)
  stands <- ids %in% problem$always
  own <- !duplicated(problem$ids)
  column <- function(name, fixed) replace(fixed, problem$ids[own], found[[name]][own])
  optimum <- problem$sunk + found$least
  columns <- list(
    id = ids, name = names_of(game, ids),
    share = column("share", as.double(stands)),
    share_optimal = column("share_optimal", as.double(stands)),
    cost_with = optimum + column("extra_with", ifelse(stands, 0, Inf)),
    cost_without = optimum + column("extra_without", ifelse(stands, Inf, 0)),
    proved = found$least_proved & column("proved", rep(TRUE, game$n))
  )
  structure(new_data_frame(columns, "bestshot_importance"), games = list(game_to_keep(game)))
}

#' Weigh the nodes of every component that is within reach of the exact method
#' @param problem A list from `compile_game()`.
#' @param seconds A number: the time for all components together.
#' @return A list:
#' * `share`, `share_optimal`, `extra_with`, `extra_without` and `proved`, with a value for each
#'   node of the game. The extras are costs above the optimum.
#' * `out_of_reach`: a list of the components whose nodes have `NA`, as sorted integer vectors.
#' * `least`: the optimum of the other components together, and the flag `least_proved`.
#' * `feasible`: `FALSE` if there is no equilibrium, and the rest is then void.
#' @noRd
exact_importance <- function(problem, seconds, threads) {
  poll <- progress_poll("Weighing the nodes")
  found <- node_importance_cpp(problem, seconds, counting_engine(), threads, poll)
  columns <- c("share", "share_optimal", "extra_with", "extra_without")
  found[columns] <- lapply(found[columns], function(x) replace(x, is.nan(x), NA))
  c(found, list(proved = !is.na(found$share), least_proved = TRUE))
}

#' @export
print.bestshot_importance <- function(x, ..., digits = NULL) {
  shown <- as.data.frame(x)
  places <- min(digits %||% getOption("digits"), 15)
  for (name in intersect(c("share", "share_optimal"), names(Filter(is.double, shown)))) {
    share <- shown[[name]]
    nearly_all <- which(share < 1 & signif(share, places) == 1)
    if (length(nearly_all) > 0) {
      shown[[name]] <- format(share, digits = places)
      shown[[name]][nearly_all] <- paste0(">", format(1 - 10^-places, digits = places))
    }
  }
  shown$problem <- if (!has_problems(x)) shown[["problem"]]
  print(shown, ..., digits = digits)
  print_problems(x)
  invisible(x)
}
