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
#' @param always,never A set of nodes (see [is_equilibrium()]), or the name of a logical vertex
#'   attribute: those that contribute in any case, and those that cannot. See [bestshot-fixed].
#'   In a network from `spatial_network(sites = )`, these are sites.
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
  network <- as_network(graph, cost, always, never, start, optional, question = "first_best")
  if (missing(time_limit) && !is.null(iterations)) time_limit <- Inf
  x <- solve_network(network, time_limit, FALSE, threads, iterations, start)
  x$subsidy <- equilibrium_columns(list(subsidised(x$contributors[[1]], network)), network)$cost
  class(x) <- c("bestshot_first_best", class(x))
  x
}

#' @export
print.bestshot_first_best <- function(x, n = 10, ...) {
  what <- if (nrow(x) == 1) "The first best" else count_of(nrow(x), "first best")
  if (isFALSE(x[["proved"]])) what <- "The cheapest set found for the first best"
  cat("# ", what, of_network(x), "\n", sep = "")
  print_rows(x, n)
  invisible(x)
}

#' Find the contributors that would rather stop, because a neighbour contributes too
#' @param set A sorted integer vector of contributors.
#' @param network A list from `as_network()`.
#' @return A sorted integer vector, without the `always` nodes.
#' @noRd
subsidised <- function(set, network) {
  member <- seq_len(network$n) %in% set
  from <- network$edges[, 1]
  at <- which(member[from])
  to <- network$edges[at, 2]
  beside <- member[to] & to != from[at]
  paid <- replace(logical(network$n), c(from[at][beside], to[beside]), TRUE)
  which(replace(paid, c(network$always, network$sites), FALSE))
}

#' The covering problem that is left once the `always` nodes stand
#'
#' Unlike the players of the game, the nodes that they serve may still be told to contribute.
#' @param network A list from `as_network()`.
#' @return A list as from `open_game()`, with the nodes that need no further service as
#'   `unrequired`. The `always` nodes cannot be chosen a second time, so they are among its `never`.
#' @noRd
open_cover <- function(network) {
  stranded <- if (length(network$never) > 0) setdiff(out_of_reach(network), network$optional)
  if (length(stranded) > 0) abort_stranded(network, stranded)
  game <- network[c("n", "edges", "cost", "always")]
  game$ids <- seq_len(network$n)
  game$sunk <- equilibrium_columns(list(network$always), network)$cost
  game$never <- which(game$ids %in% c(network$never, network$always))
  served <- game$ids %in% network$always
  if (any(served)) served <- served_by(served, network$edges)
  game$unrequired <- which(replace(served, network$optional, TRUE))
  if (!is.null(game$cost) && length(game$never) > 0) {
    game$cost[game$never] <- if (length(game$never) < game$n) min(game$cost[-game$never]) else 1
  }
  game
}

#' Say that some nodes cannot be served, and how to go on without them
#' @param nodes An integer vector of ids.
#' @noRd
abort_stranded <- function(network, nodes) {
  abort_bestshot("infeasible", nodes = nodes, c(
    if (is.null(network$sites)) {
      "{count_of(length(nodes), 'node')} cannot be served, because no neighbour can contribute."
    } else {
      "{count_of(length(nodes), 'place')} cannot be served, because no possible site is in reach."
    },
    x = "{list_nodes(network, nodes, 400)}.",
    i = "The field {.field nodes} of this error holds all their ids. To serve the others, give it to
         {.fn first_best}: {.code optional = rlang::last_error()$nodes}."
  ))
}
