#' Which nodes matter
#'
#' Says for each node in what share of the equilibria it contributes, and how cheap an equilibrium
#' can be with it and without it. A node with a `share_optimal` of 1 is in every cheapest
#' equilibrium, and its `cost_without` minus the least cost is what would be lost if it refused to
#' contribute.
#'
#' Each connected component is taken by itself. Where the method of [count_equilibria()] can finish
#' it in time, all its values are exact. In any other component the shares are `NA`, and the costs
#' are those of the cheapest equilibria that the solver finds.
#'
#' Whole and decimal costs are compared exactly, as long as their sum has at most 15 digits. Other
#' costs, such as `sqrt(2)`, tie if their sums agree to 12 digits and differ by less than a
#' millionth of the cheapest node's cost. Where the solver is used, ties are as in
#' [optimal_equilibrium()].
#'
#' @inheritParams shared-arguments
#' @inheritParams bestshot-fixed
#' @param time_limit A number of seconds, or `Inf`. The exact method may use three quarters of them,
#'   and the solver gets what is left.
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
  # However short the limit, the small components of one network get a moment to be counted.
  settings <- list(threads = threads, least_seconds = if (is_many(game)) 0 else 0.1)
  ask(
    game, check_positive(time_limit, "time_limit"),
    answer = weigh_game, settings = settings, random = TRUE, class = "bestshot_importance",
    wraps_up = TRUE, is_open = lacks_values, join = join_importance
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
  clock <- new_clock(turn$seconds)
  threads <- check_threads(settings$threads)
  problem <- compile_game(game)
  found <- exact_importance(problem, max(0.75 * clock$left(), settings$least_seconds), threads)
  if (!found$feasible) check_feasible(game, problem, threads, clock)
  if (length(found$out_of_reach) > 0) {
    found <- search_importance(found, game, problem, clock, turn$seed, threads)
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
  found <- node_importance_cpp(problem, counting_engine(), threads, seconds, poll)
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
