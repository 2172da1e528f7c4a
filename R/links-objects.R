# The networks of other packages.

#' Read a spdep `nb`, or any list that gives each node's neighbours by position
#' @param neighbours A list of integer vectors.
#' @return A list from `new_draft()`.
#' @noRd
from_neighbour_list <- function(neighbours) {
  n <- length(neighbours)
  to <- c(integer(), unlist(neighbours, use.names = FALSE))
  if (!is.numeric(to) || !all(to %in% 0:n)) {
    abort_bestshot(
      "argument", "{.arg graph} is a neighbour list with ids that are not from 1 to {n}."
    )
  }
  from <- rep(seq_len(n), lengths(unclass(neighbours)))
  names <- attr(neighbours, "region.id")
  # A region with no neighbours lists the id 0.
  attributes <- list(name = if (length(names) == n) as_labels(names))
  new_draft(n, cbind(from, to)[to > 0, , drop = FALSE], attributes, arcs = TRUE)
}

#' Read a list from `sf::st_touches()` or its like
#' @param x An sgbp object.
#' @return A list from `new_draft()`.
#' @noRd
from_predicate_list <- function(x) {
  if (!identical(as.integer(attr(x, "ncol")), length(x))) {
    abort_bestshot("argument", c(
      "{.arg graph} relates {count_of(length(x), 'shape')} to {attr(x, 'ncol')} others.",
      i = "A network relates one layer to itself, as {.code sf::st_touches(layer)} does."
    ))
  }
  from_neighbour_list(x)
}

#' Convert a statnet network
#' @param x An object of class `network`.
#' @return An igraph object.
#' @noRd
from_statnet <- function(x) {
  require_package("network", "A statnet network")
  if (network::is.hyper(x) || network::network.naedgecount(x) > 0) {
    abort_bestshot("argument", c(
      "{.arg graph} has hyperedges, or links that are marked as missing.",
      i = "Decide for each pair of nodes whether it is linked."
    ))
  }
  n <- network::network.size(x)
  ends <- network::as.matrix.network.edgelist(x)
  names <- if (n > 0) as_labels(network::network.vertex.names(x))
  graph <- new_graph(n, ends[, 1], ends[, 2], names, network::is.directed(x))
  for (name in setdiff(network::list.vertex.attributes(x), c("na", "vertex.names", "name"))) {
    values <- network::get.vertex.attribute(x, name)
    if (length(values) == n) graph <- igraph::set_vertex_attr(graph, name, value = values)
  }
  graph
}

#' Read statnet's `as.edgelist()`, which holds positions and keeps the nodes in attributes
#' @return A list from `new_draft()`.
#' @noRd
read_statnet_edgelist <- function(x, source) {
  n <- attr(x, "n")
  ends <- if (is.data.frame(x)) cbind(x[[1]], x[[2]]) else unclass(x)[, 1:2, drop = FALSE]
  if (!rlang::is_scalar_integerish(n, finite = TRUE) || !is.numeric(ends) ||
    !isTRUE(all(ends >= 1 & ends <= n & ends %% 1 == 0))) {
    abort_source(source, "It is a statnet edge list whose ends are not positions of its nodes.")
  }
  names <- attr(x, "vnames")
  source$format <- "edgelist"
  new_draft(
    n, ends, if (length(names) == n) list(name = as_labels(names)), isTRUE(attr(x, "directed"))
  )
}
