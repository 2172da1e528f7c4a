#' A random scale-free network, as in the paper's experiments
#'
#' Preferential attachment, grown from a complete graph on `2 * m + 1` nodes. Each new node links to
#' `m` distinct others, chosen in proportion to their degree. So the mean degree is exactly `2 * m`,
#' which the paper requires and [igraph::sample_pa()] alone does not give.
#'
#' @param n A whole number of nodes, at least `2 * m + 1`.
#' @param m A whole number of links per new node.
#' @return An undirected, simple igraph object with `n * m` links.
#' @examples
#' g <- sample_scale_free(20)
#' table(igraph::degree(g))
#' @export
sample_scale_free <- function(n = 20, m = 2) {
  m <- check_whole(m, "m", 1, 1e4)
  n <- check_whole(n, "n", 2 * m + 1, limits$nodes)
  check_limit(n * m, "links", "links", "`n`, times `m`,")
  core <- igraph::make_full_graph(2 * m + 1)
  if (n == 2 * m + 1) {
    return(core)
  }
  igraph::sample_pa(n, m = m, zero.appeal = 0, directed = FALSE, start.graph = core)
}
