has_geometry <- function(graph) {
  inherits(igraph::graph_attr(graph)[["crs"]], "crs") &&
    is.list(igraph::vertex_attr(graph)[["geometry"]]) &&
    is_installed("sf")
}

#' Take the shapes of a graph that came from a layer
#' @return An sfc object.
#' @noRd
graph_geometry <- function(graph) {
  sf::st_sfc(igraph::vertex_attr(graph)[["geometry"]], crs = igraph::graph_attr(graph, "crs"))
}

#' Find where a graph's nodes lie
#' @param graph An igraph object.
#' @return A set of places, or `NULL`.
#' @noRd
node_places <- function(graph) {
  if (has_geometry(graph)) {
    return(layer_places(graph_geometry(graph)))
  }
  attributes <- igraph::vertex_attr(graph)
  known <- igraph::graph_attr(graph)
  found <- coordinate_columns(names(attributes))
  columns <- if (is.character(known[["coords"]])) known[["coords"]] else found$columns
  xy <- if (length(columns) == 2) cbind(attributes[columns][[1]], attributes[columns][[2]])
  if (is.numeric(xy) && ncol(xy) == 2 && all(is.finite(xy))) {
    list(xy = xy, earth = isTRUE(known[["earth"]] %||% found$earth) && all(abs(xy[, 2]) <= 90))
  }
}
