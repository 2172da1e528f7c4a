#' Who contributes in the cheapest equilibrium of a result
#'
#' Gives the contributors as vertices of the network, ready for igraph's functions.
#'
#' @param x A [data frame of equilibria][bestshot_equilibria] of one network. R has a function of
#'   the same name, [base::contributors()], which is called if you leave `x` out.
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
  row <- leading_row(x)
  game <- row_game(row)
  graph <- new_graph(game$n, game$edges[, 1], game$edges[, 2])
  attributes <- c(if (is.null(game$attributes[["name"]])) list(name = game$names), game$attributes)
  if (any(lengths(attributes) > 0)) igraph::vertex_attr(graph) <- Filter(length, attributes)
  # igraph takes a sequence only for the graph that has its id, which is kept in an environment.
  if (!is.null(game$graph_id)) assign("myid", game$graph_id, Find(is.environment, unclass(graph)))
  nodes <- igraph::V(graph)[unname(row$contributors[[1]])]
  hold_graph(nodes, list(bestshot_graph = graph, bestshot_game = game))
}

#' A vertex sequence holds its graph only weakly, and the caller may have kept no copy. These hold
#' it firmly, and pass it on to the sequences that are made from them.
#' @param nodes An igraph vertex sequence.
#' @param held A list with its igraph object as `bestshot_graph`, and its `bestshot_game`.
#' @noRd
hold_graph <- function(nodes, held) {
  if (!inherits(nodes, "igraph.vs")) {
    return(nodes)
  }
  structure(
    nodes, bestshot_graph = held$bestshot_graph, bestshot_game = held$bestshot_game,
    class = union("bestshot_nodes", class(nodes))
  )
}

#' @export
`[.bestshot_nodes` <- function(x, ...) hold_graph(NextMethod(), attributes(x))

#' @export
`[[.bestshot_nodes` <- `[.bestshot_nodes`

#' @export
unique.bestshot_nodes <- `[.bestshot_nodes`

#' @export
rev.bestshot_nodes <- function(x) x[rev(seq_along(x))]

#' @export
c.bestshot_nodes <- function(...) hold_graph(NextMethod(), attributes(..1))

# `contributors()` with no argument is still base R's, so nothing is lost by the masking, and
# `library()` need not report it.
.onAttach <- function(libname, pkgname) {
  attached <- as.environment(paste0("package:", pkgname))
  attached$.conflicts.OK <- TRUE
}
