#' Who contributes in the cheapest equilibrium of a result
#'
#' @param x A [data frame of equilibria][bestshot_equilibria]. R has a function of the same name,
#'   [base::contributors()], which is called if you leave `x` out.
#' @return An igraph vertex sequence of the network: the contributors of the first row of least
#'   `cost`.
#' @examples
#' g <- bestshot_example("scale_free")
#' best <- contributors(anneal_bestshot(g))
#' best
#' igraph::degree(g, best)
#' @export
contributors <- function(x) {
  if (missing(x)) {
    return(base::contributors())
  }
  network <- result_network(x)
  hold_graph(igraph::V(network$graph)[cheapest_set(x, network)], network$graph)
}

result_network <- function(x) {
  check_result(x, c("cost", "contributors"), "a function that returns equilibria")
  stored_network(x)
}

#' Take the contributors of a result's cheapest row, which is an equilibrium or a first best
#' @param network A list from `stored_network()`.
#' @return A sorted integer vector.
#' @noRd
cheapest_set <- function(x, network) {
  read <- if (inherits(x, "bestshot_first_best")) as_node_set else as_equilibrium
  read(x[which.min(x$cost), ], network, "x")
}

#' A vertex sequence holds its graph only weakly, and the caller may have kept no copy. These hold
#' it firmly, and pass it on to the sequences that are made from them.
#' @param nodes An igraph vertex sequence.
#' @param graph Its igraph object.
#' @noRd
hold_graph <- function(nodes, graph) {
  if (!inherits(nodes, "igraph.vs")) {
    return(nodes)
  }
  structure(nodes, bestshot_graph = graph, class = union("bestshot_nodes", class(nodes)))
}

#' @export
`[.bestshot_nodes` <- function(x, ...) hold_graph(NextMethod(), attr(x, "bestshot_graph"))

#' @export
`[[.bestshot_nodes` <- `[.bestshot_nodes`

#' @export
unique.bestshot_nodes <- `[.bestshot_nodes`

#' @export
rev.bestshot_nodes <- function(x) x[rev(seq_along(x))]

#' @export
c.bestshot_nodes <- function(...) hold_graph(NextMethod(), attr(..1, "bestshot_graph"))

# `contributors()` with no argument is still base R's, so nothing is lost by the masking, and
# `library()` need not report it.
.onAttach <- function(libname, pkgname) {
  attached <- as.environment(paste0("package:", pkgname))
  attached$.conflicts.OK <- TRUE
}
