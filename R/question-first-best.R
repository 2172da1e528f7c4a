#' The first best: the cheapest set that serves everyone
#'
#' What a planner would choose if she could give orders. Every node must contribute or have a
#' neighbour that does, but neighbours may both contribute, which they never do in an equilibrium.
#' This is a minimum-cost dominating set. For places and candidate sites from [spatial_network()],
#' it is the location set covering problem.
#'
#' It uses the solver of [optimal_equilibrium()], and `proved` means the same. It returns as soon as
#' it has a proof, and otherwise when its time is up. After Ctrl-C, [last_runs()] has the best set
#' so far. [price_of_anarchy()] sets the first best beside the equilibria.
#'
#' @section The subsidy:
#' A contributor with a contributing neighbour would rather stop, and stays only if her cost is
#' paid. `subsidy` is the summed cost of such contributors, `always` nodes aside, and [node_table()]
#' says who they are. Where no node is optional, it is 0 exactly if the set is an equilibrium.
#' Sites are not players, so they need none.
#'
#' First bests of the same cost need very different subsidies. So once the cost is proved, the
#' function looks among them for the *least subsidy*, for a second at most, or with
#' `prefer = "subsidy"` for all the time that is left. No first best needs less than
#' `subsidy_bound`, so the least is proved where the two are equal. `proved` speaks of the cost
#' alone, and without it the bound is 0.
#'
#' @section Nodes that cannot be served:
#' If some nodes have no neighbour that can contribute, the error has the class
#' `bestshot_error_infeasible`. Its field `nodes` holds the ids of all of them, and can be given as
#' `optional`: see the examples.
#'
#' @section Other problems:
#' Serving as many as a budget allows, sites of limited capacity, and the least total distance (the
#' p-median) are other problems, which this package does not solve. The package spopt does, and so
#' does its namesake in Python.
#'
#' @inheritParams optimal_equilibrium
#' @param cost `NULL` if every node pays 1, a positive number for each node, or the name of a vertex
#'   attribute. In a network from `spatial_network(sites = )`, a number for each site will do.
#' @param always,never A [set of nodes][bestshot-nodes]: those that contribute in any case, and
#'   those that cannot. In a network from `spatial_network(sites = )`, these are sites.
#' @param optional The nodes that need not be served, in the same forms. They may still contribute.
#' @param start A set of nodes or an earlier result, from which to go on. If it serves everyone, the
#'   answer is never costlier. Otherwise its gaps are filled first.
#' @param prefer `"subsidy"` goes on until the least subsidy is proved, or the time is up.
#' @return A one-row data frame of class `bestshot_first_best`. It has the columns and the history
#'   of [optimal_equilibrium()], where `bound` is a cost that no set which serves everyone is below,
#'   and the columns `subsidy` and `subsidy_bound` (doubles). It can be used like a [data frame of
#'   equilibria][bestshot_equilibria], except where an equilibrium is needed.
#' @examples
#' # Two linked centres with three spokes each
#' g <- igraph::make_graph(c(1, 2, 1, 3, 1, 4, 1, 5, 2, 6, 2, 7, 2, 8), directed = FALSE)
#' first_best(g)
#' optimal_equilibrium(g)
#'
#' # If neither 2 nor 8 can contribute, then 8 cannot be served.
#' stranded <- tryCatch(first_best(g, never = c(2, 8)), error = function(error) error$nodes)
#' first_best(g, never = c(2, 8), optional = stranded)
#' @export
first_best <- function(graph, cost = NULL, time_limit = 10, threads = NULL, iterations = NULL,
                       always = NULL, never = NULL, optional = NULL, start = NULL,
                       prefer = NULL) {
  if (!is.null(prefer)) check_choice(prefer, "prefer", "subsidy")
  game <- as_game(
    graph, cost = cost, always = always, never = never, optional = optional, like = start,
    sites = TRUE
  )
  if (missing(time_limit) && !is.null(iterations)) time_limit <- Inf
  ask_solver(game, "first_best", time_limit, threads, iterations, start, prefer)
}

# The seconds, or their worth of work, that a plain call spends on the subsidy.
subsidy_seconds <- 1

#' Find the first best of one network, and then lower its subsidy
#' @inheritParams solve_game
#' @return A one-row data frame.
#' @noRd
solve_first_best <- function(game, settings, turn) {
  began <- wall_seconds()
  x <- if (isTRUE(turn$earlier$proved)) turn$earlier else solve_game(game, settings, turn)
  known <- list(set = unname(x$contributors[[1]]), bound = x[["subsidy_bound"]] %||% 0)
  if (needs_less(game$inputs$start, known$set, game)) known$set <- game$inputs$start
  most <- if (is.null(settings$prefer)) subsidy_seconds else Inf
  left <- if (x$proved) turn$seconds + began - wall_seconds() else 0
  by_work <- is.finite(settings$work)
  if (by_work) settings$work <- min(settings$work, most)
  turn$seconds <- if (by_work) left else min(left, most)
  known <- least_subsidy(game, known, settings, turn)
  history <- attr(x, "history")
  if (x$proved) {
    attr(history, "subsidy_cut_short") <- if (known$bound < known$subsidy && left < most) TRUE
  }
  columns <- set_columns(list(known$set), game)
  columns <- c(columns, list(
    bound = if (x$proved) columns$cost else x$bound, proved = x$proved, stop_reason = x$stop_reason,
    subsidy = known$subsidy, subsidy_bound = known$bound
  ))
  structure(new_result(columns, game, "bestshot_first_best"), history = history)
}

#' Tell whether the user's `start` serves everyone as cheaply as a `set`, and with less subsidy
#' @param start,set Sorted integer vectors. The first may be `NULL`.
#' @noRd
needs_less <- function(start, set, game) {
  !is.null(start) && is.null(broken_rule(start, game, "first_best")) &&
    extra_cost(start, set, game) == 0 && subsidy_of(start, game) < subsidy_of(set, game)
}
