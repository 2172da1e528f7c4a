#' Make an igraph object from the ends of its links, within the limits
#' @param n A whole number of nodes.
#' @param from,to Numeric vectors of vertex ids.
#' @param names A character vector, or `NULL`.
#' @param directed A flag.
#' @return An igraph object.
#' @noRd
new_graph <- function(n, from, to, names = NULL, directed = FALSE) {
  check_limit(n, "nodes", "nodes", "The network")
  check_limit(length(from), "links", "links", "The network")
  graph <- igraph::make_graph(as.double(rbind(from, to)), n, directed = directed)
  if (is.null(names)) graph else igraph::set_vertex_attr(graph, "name", value = names)
}

#' The names of a graph's nodes
#' @param graph An igraph object.
#' @return A character vector, or `NULL` if the nodes have no names.
#' @noRd
node_names <- function(graph) {
  if (igraph::is_named(graph)) as_labels(igraph::vertex_attr(graph, "name"))
}

#' Tell whether a graph is marked as having its sites apart from the demand
#'
#' igraph numbers the mark when it joins two graphs, and a file may hold 1 for TRUE.
#' @param graph An igraph object.
#' @return A flag.
#' @noRd
has_sites_apart <- function(graph) {
  marks <- grep("^sites_apart(_[0-9]+)*$", igraph::graph_attr_names(graph), value = TRUE)
  any(vapply(marks, function(mark) isTRUE(igraph::graph_attr(graph, mark) == 1), NA))
}

#' Give each arc a number that no other arc has
#' @param edges A two-column matrix of vertex ids.
#' @param n A whole number of nodes.
#' @return A double vector.
#' @noRd
arc_keys <- function(edges, n) edges[, 1] * (n + 1) + edges[, 2]
