#' The links that a learning planner has inferred
#'
#' With `target = "learn"`, the planner of [anneal_bestshot()] or [planner_start()] infers the
#' network link by link, as the paper's last section suggests. She sees actions only, and records
#' only what is certain:
#' * Whoever drops out is a neighbour of the flipped node.
#' * Two who contribute together are not linked.
#' * A joiner neighbours a dropper. That is a link once all other droppers are ruled out.
#' * Whoever stays out neighbours a contributor. That too is a link once all others are ruled out.
#'
#' To choose a flip she plays candidates in her head, on the links that she knows, and prefers those
#' that promise to lower the cost or that she has not tried for long. Some flips are uniform,
#' so every equilibrium stays reachable. She accepts or switches back by the paper's rule, and
#' does best at an `epsilon` of about 0.4: her aim already avoids most rises.
#'
#' A learner's step takes some hundreds of times the computing of a uniform one, and she keeps a bit
#' per pair of nodes (see [bestshot-limits]). She is for when flips are dear.
#'
#' @param x A planner, or rows of a result of `anneal_bestshot(target = "learn")`, whose links are
#'   pooled.
#' @return An undirected igraph object on all the nodes, with their names. Every link in it is a
#'   true one; others may not have shown themselves yet.
#' @examples
#' g <- igraph::make_graph("Zachary")
#' run <- anneal_bestshot(g, epsilon = 0.5, steps = 200, target = "learn")
#' c(learned = igraph::ecount(learned_links(run)), all = igraph::ecount(g))
#' @export
learned_links <- function(x) {
  if (inherits(x, "bestshot_planner")) {
    check_planner(x, "x")
    network <- list(n = length(x$actions), names = names(x$actions))
    links <- x$memory$links
  } else {
    check_result(x, c("target", "learned"), "anneal_bestshot()")
    network <- stored_network(x)
    links <- if ("learn" %in% x$target) do.call(rbind, c(list(matrix(0L, 0, 2)), x$learned))
  }
  if (is.null(links)) {
    abort_bestshot("argument", c(
      "{.arg x} kept no record of links.",
      i = "Use {.code target = \"learn\"}."
    ))
  }
  igraph::simplify(new_graph(network$n, links[, 1], links[, 2], network$names))
}
