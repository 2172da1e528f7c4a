# A network from an sf layer keeps its shapes in the vertex attribute `geometry`, so that they
# follow the nodes into subgraphs, and its coordinate system in the graph attribute `crs`.

#' @param x An sf or sfc object.
#' @param radius,id As users give them.
#' @return An igraph object.
#' @noRd
layer_network <- function(x, radius = NULL, id = NULL, threads = 1) {
  require_package("sf", "An sf layer")
  shapes <- sf::st_geometry(x)
  check_shapes(shapes)
  places <- layer_places(shapes)
  table_places(
    stats::setNames(data.frame(places$xy), if (places$earth) c("lon", "lat") else c("x", "y")), NULL
  )
  if (is.null(radius) && is_polygons(shapes)) {
    # Neighbours share their corners, so the plane will do, and it forgives flawed rings.
    touching <- sf::st_intersects(sf::st_set_crs(shapes, NA))
    from <- rep(seq_along(shapes), lengths(touching))
    to <- as.integer(unlist(touching))
    links <- list(from = from[from < to], to = to[from < to])
    links$distance <- place_distances(places, links$from, links$to)
  } else {
    links <- links_within(places, check_radius(radius, if (places$earth) "km"), threads)
  }
  attributes <- if (inherits(x, "sf")) place_attributes(sf::st_drop_geometry(x), id)
  names(attributes) <- sub("^geometry$", "geometry_1", names(attributes))
  graph <- place_graph(
    length(shapes), links, c(attributes, list(geometry = `attributes<-`(shapes, NULL)))
  )
  igraph::set_graph_attr(graph, "crs", sf::st_crs(shapes))
}

is_polygons <- function(x) {
  inherits(x, c("sf", "sfc")) && is_installed("sf") && length(sf::st_geometry(x)) > 0 &&
    !inherits(sf::st_geometry(x), "sfc_POINT") &&
    all(sf::st_geometry_type(x) %in% c("POLYGON", "MULTIPOLYGON"))
}

#' @param shapes An sfc object.
#' @noRd
check_shapes <- function(shapes) {
  if (inherits(shapes, "sfc_POINT") || length(shapes) == 0) {
    return()
  }
  empty <- which(sf::st_is_empty(shapes))
  if (length(empty) > 0) abort_bestshot("argument", "Row {empty[[1]]} of the layer has no shape.")
  if (!is_polygons(shapes)) {
    abort_bestshot("argument", c(
      "The layer must be all points or all polygons, not
       {.val {as.character(unique(sf::st_geometry_type(shapes)))}}.",
      i = "{.fn sf::st_centroid} makes a point of any shape."
    ))
  }
}

#' @param shapes An sfc object.
#' @param degrees A flag: take a projected layer back to the earth?
#' @return A list as for `place_points()`, with the centroids of polygons.
#' @noRd
layer_places <- function(shapes, degrees = TRUE) {
  crs <- sf::st_crs(shapes)
  if (length(shapes) == 0) {
    return(list(xy = matrix(0, 0, 2), earth = !is.na(crs)))
  }
  if (!inherits(shapes, "sfc_POINT")) shapes <- sf::st_centroid(sf::st_set_crs(shapes, NA))
  xy <- unname(sf::st_coordinates(shapes)[, 1:2, drop = FALSE])
  projected <- !is.na(crs) && !isTRUE(sf::st_is_longlat(crs))
  if (projected && degrees) {
    known <- is.finite(rowSums(xy))
    xy[known, ] <- or_abort_source(
      sf::sf_project(
        crs, sf::st_crs("OGC:CRS84"), xy[known, , drop = FALSE], keep = TRUE, warn = FALSE
      ),
      object_source("x"),
      "For plain coordinates, remove the system with {.code sf::st_set_crs(x, NA)}."
    )
  }
  list(xy = xy, earth = !is.na(crs) && (degrees || !projected))
}

has_geometry <- function(graph) {
  inherits(igraph::graph_attr(graph)[["crs"]], "crs") &&
    is.list(igraph::vertex_attr(graph)[["geometry"]]) &&
    is_installed("sf")
}

#' @return An sfc object.
#' @noRd
graph_geometry <- function(graph) {
  sf::st_sfc(igraph::vertex_attr(graph)[["geometry"]], crs = igraph::graph_attr(graph, "crs"))
}

#' @param table A data frame with a row per node.
#' @return The table, as an sf layer if the graph came from one.
#' @noRd
with_geometry <- function(table, graph) {
  if (has_geometry(graph)) sf::st_sf(table, geometry = graph_geometry(graph)) else table
}

#' @param x A list from `sf::st_touches()` or its like.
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
