#' The first best: the cheapest set that serves everyone
#'
#' What a planner would choose if she could give orders. Every node must contribute or have a
#' neighbour that does, but neighbours may both contribute, which they never do in an equilibrium.
#' This is a minimum-cost dominating set. For places and candidate sites from [spatial_network()],
#' it is the location set covering problem.
#'
#' It uses the solver of [optimal_equilibrium()], and `proved` means the same. It returns as soon as
#' it has a proof, and otherwise when its time is up. Ctrl-C makes it return the best set so far,
#' with a warning. [price_of_anarchy()] sets the first best beside the equilibria.
#'
#' @section The subsidy:
#' A contributor with a contributing neighbour would rather stop, and stays only if her cost is
#' paid. `subsidy` is the summed cost of such contributors, `always` nodes aside, and [node_table()]
#' says who they are. Where no node is optional, it is 0 exactly if the set is an equilibrium.
#' Another set of the same cost may need less. Sites are not players, so they need none.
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
#' @return A one-row data frame of class `bestshot_first_best`. It has the columns and the history
#'   of [optimal_equilibrium()], where `bound` is a cost that no set which serves everyone is below,
#'   and the column `subsidy` (double). It can be used like a [data frame of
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
                       always = NULL, never = NULL, optional = NULL, start = NULL) {
  game <- as_game(
    graph, cost = cost, always = always, never = never, optional = optional, like = start,
    sites = TRUE
  )
  if (missing(time_limit) && !is.null(iterations)) time_limit <- Inf
  ask_solver(game, "first_best", time_limit, threads, iterations, start)
}
