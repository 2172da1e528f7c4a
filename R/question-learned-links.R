#' The links that a learning planner has inferred
#'
#' With `target = "learn"`, the planner of [anneal_bestshot()] or [planner_start()] infers the
#' network link by link, as the paper's last section suggests. She sees only who contributes before
#' and after each flip, and records only what is certain:
#' * A node that stops contributing is a neighbour of the flipped node.
#' * Two nodes that contribute in the same equilibrium are not linked.
#' * A node that starts to contribute by itself is a neighbour of one that stopped. She records the
#'   link once she has ruled out all but one of those.
#' * A node that does not contribute is a neighbour of one that does. Again, she records the link
#'   once she has ruled out all but one.
#'
#' @section How the learner chooses:
#' A flip costs an incentive, but thinking is free. So every few steps she searches the network that
#' she has learned so far for a cheap equilibrium, which becomes her plan. Each flip is then of one
#' of two kinds.
#' * If her plan promises to be cheaper than any equilibrium that she has seen, she flips one of its
#'   contributors. She keeps the outcome even if the cost rises on the way, unless it shows that the
#'   plan is no equilibrium.
#' * Otherwise she explores, with the flip that should show the most new links. She undoes a rise in
#'   cost, unless there is little left to learn from the equilibrium that she is in.
#'
#' She does not use the paper's rule for accepting a rise, so `epsilon` has no effect on her.
#'
#' While she explores, the cost may stand well above the best that she has seen. If you stop her
#' then, take the best equilibrium and not the last. In time she knows of every pair of nodes
#' whether it is linked, which takes from about 2 flips per node in a sparse network to 20 in a
#' dense one. She then gives the network to the solver of [optimal_equilibrium()], goes to its
#' solution and stays there. If the solver has no proof that this is an optimum, she goes on
#' searching, and moves only for a saving.
#'
#' A learner's step takes thousands of times the computing of a uniform one, and she keeps a bit per
#' pair of nodes (see [bestshot-limits]). Use her where each flip is expensive, as it is in a real
#' population.
#'
#' @param x A planner, or rows of a result of `anneal_bestshot(target = "learn")`, whose links are
#'   pooled.
#' @return An undirected igraph object on all the nodes, with their names. Every link in it is a
#'   true one; others may not have shown themselves yet.
#' @examples
#' g <- igraph::make_graph("Zachary")
#' run <- anneal_bestshot(g, steps = 200, target = "learn")
#' c(learned = igraph::ecount(learned_links(run)), all = igraph::ecount(g))
#' @export
learned_links <- function(x) {
  if (inherits(x, "bestshot_planner")) {
    x <- as_planner(x, "x")
    game <- list(n = length(x$actions), names = names(x$actions))
    links <- x$memory$links
  } else {
    check_result(x, c("target", "learned"), "anneal_bestshot()")
    check_one_network(x)
    game <- row_game(x[1, ])
    links <- if ("learn" %in% x$target) do.call(rbind, c(list(matrix(0L, 0, 2)), x$learned))
  }
  if (is.null(links)) {
    abort_bestshot("argument", c(
      "{.arg x} kept no record of links.",
      i = "Use {.code target = \"learn\"}."
    ))
  }
  igraph::simplify(new_graph(game$n, links[, 1], links[, 2], game$names))
}
