#' The forms that a network may take
#'
#' Every function with a `graph` argument takes any of these. Names and isolated nodes are kept. For
#' files, see [read_network()].
#'
#' * **An igraph object**, or a tidygraph graph.
#' * **A data frame or a matrix** in any layout of [bestshot-tables]: a link per row, a survey in
#'   which each row names a person's friends, an adjacency matrix (base or sparse), a `table()` and
#'   so on. It gives the same network as the file that it came from. Unused levels of factors are
#'   isolated nodes. A plain 2 x 2 matrix of numbers could be two links or an adjacency matrix, and
#'   is refused.
#' * **A statnet `network`**, with its vertex attributes, or its `as.edgelist()`.
#' * **A spdep `nb` or `listw`**, named by its `region.id`.
#' * **An sf layer of polygons**, linked where they share a point, or a list from
#'   `sf::st_touches()`. Points need a radius: see [spatial_network()].
#'
#' In a table of links, the ids become the vertex names, even if they are numbers. So the links 1-2
#' and 2-10 make three nodes, not ten. Numeric ids are sorted, so if all of 1 to n occur, the node
#' named 5 is also the fifth vertex.
#'
#' Loops and repeated links are ignored. In a directed network, every arc counts as a link in both
#' directions. If some arc has no reverse, a warning of class `bestshot_warning_directed` says so.
#' Edge weights are not costs. An isolated node always contributes. The graph with no nodes has one
#' equilibrium, the empty one.
#' @name bestshot-networks
NULL

#' Convert any form of network to an igraph object
#' @param graph As users give it.
#' @return An igraph object.
#' @noRd
as_igraph <- function(graph) {
  if (igraph::is_igraph(graph)) {
    if (inherits(graph, "tbl_graph")) class(graph) <- "igraph"
    graph
  } else if (inherits(graph, "network")) {
    from_statnet(graph)
  } else if (inherits(graph, "nb")) {
    from_neighbour_list(if (inherits(graph, "listw")) graph$neighbours else graph)
  } else if (inherits(graph, "sgbp")) {
    from_predicate_list(graph)
  } else if (is_polygons(graph)) {
    layer_network(graph)
  } else if (is_tabular(graph)) {
    source <- object_source("graph")
    delayedAssign("given", argument_code("graph"), assign.env = source)
    draft <- read_object(graph, list(), source)
    report_guesses(source)
    build_graph(draft, source)
  } else if (inherits(graph, c("dist", "sfc"))) {
    problem <- "It holds places or their distances, not links."
    abort_source(object_source("graph"), problem, places_advice)
  } else {
    abort_bestshot("argument", c(
      "{.arg graph} must be a network, not {describe(graph)}.",
      i = if (is.character(graph)) "{.fn read_network} reads one from a file.",
      i = "See {.code help(\"bestshot-networks\")} for the forms that it may take."
    ))
  }
}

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
  draft <- new_draft(n, cbind(from, to)[to > 0, , drop = FALSE], attributes, arcs = TRUE)
  build_graph(draft, object_source("graph"))
}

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

#' Link the polygons of a layer that was given as a network
#' @param x An sf or sfc object.
#' @return An igraph object.
#' @noRd
layer_network <- function(x) place_graph(link_places(open_places(x, "graph"), list()))

#' Make a network of a list from `sf::st_touches()` or its like
#' @param x An sgbp object.
#' @return An igraph object.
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
