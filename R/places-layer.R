# A network from an sf layer keeps its shapes in the vertex attribute `geometry`, so that they
# follow the nodes into subgraphs, and its coordinate system in the graph attribute `crs`.

#' Link the polygons of a layer that was given as a network
#' @param x An sf or sfc object.
#' @return An igraph object.
#' @noRd
layer_network <- function(x) place_graph(link_places(open_places(x, "graph"), list()))

#' Read the one layer of a file such as a shapefile or a GeoPackage
#' @param file A string.
#' @param input A list from `open_places()`.
#' @return An sf object.
#' @noRd
read_layer_file <- function(file, input) {
  require_package("sf", "A layer of places")
  # GDAL prints a line of its own for a file that it cannot open.
  utils::capture.output(layers <- or_abort_source(sf::st_layers(file), input$source))
  # A GeoPackage may also hold plain tables, such as the styles of a map.
  names <- layers$name[!vapply(layers$geomtype, function(type) is.na(type[1]), NA)]
  if (length(names) != 1) {
    abort_source(
      input$source,
      if (length(names) == 0) "It has no layer of shapes." else "It has the layers {.val {names}}.",
      if (length(names) > 0) {
        "Give one of them, as in {.code sf::st_read({describe(file)}, {describe(names[[1]])})}."
      }
    )
  }
  or_abort_source(sf::st_read(file, names, quiet = TRUE), input$source)
}

#' Read the places and the attributes of a layer
#' @param rough As for `shape_centroids()`.
#' @return A set of places, as `R/spatial-points.R` describes it.
#' @noRd
read_layer <- function(input, rough) {
  require_package("sf", "An sf layer")
  shapes <- sf::st_geometry(input$x)
  check_shapes(shapes, input$arg)
  places <- layer_places(shapes, source = input$source, rough = rough)
  axes <- data.frame(places$xy)
  names(axes) <- if (places$earth) c("lon", "lat") else c("x", "y")
  check_coordinates(axes, 1:2, axes, places$earth, input$arg)
  attributes <- if (inherits(input$x, "sf")) place_attributes(sf::st_drop_geometry(input$x), input)
  confirmed <- setequal(names(input$coords), c("x", "y"))
  c(places, list(shapes = shapes, attributes = attributes, confirmed = confirmed))
}

is_polygons <- function(x) {
  inherits(x, c("sf", "sfc")) && is_installed("sf") && length(sf::st_geometry(x)) > 0 &&
    !inherits(sf::st_geometry(x), "sfc_POINT") &&
    all(sf::st_geometry_type(x) %in% c("POLYGON", "MULTIPOLYGON"))
}

#' Stop unless each shape of a layer is one point, or each is a polygon
#' @param shapes An sfc object.
#' @param arg A string: the argument that holds it.
#' @noRd
check_shapes <- function(shapes, arg) {
  if (inherits(shapes, "sfc_POINT") || length(shapes) == 0) {
    return()
  }
  empty <- which(vapply(shapes, function(shape) all(is.na(unlist(shape))), NA))
  if (length(empty) > 0) {
    abort_bestshot("argument", "Row {empty[[1]]} of {.arg {arg}} has no shape.", rows = empty)
  }
  # Some programs store each point as a set of one.
  is_point <- function(shape) {
    inherits(shape, "POINT") || inherits(shape, "MULTIPOINT") && nrow(shape) == 1
  }
  if (!is_polygons(shapes) && !all(vapply(shapes, is_point, NA))) {
    abort_bestshot("argument", c(
      "The layer must be all points or all polygons, not
       {.val {as.character(unique(sf::st_geometry_type(shapes)))}}.",
      i = "{.fn sf::st_centroid} makes a point of any shape."
    ))
  }
}

#' Tell what the coordinates of a layer are
#' @param shapes An sfc object.
#' @return A string: `"plane"` if they are not tied to the earth, `"degrees"`, or `"other"` for a
#'   projection, grads or the three axes of a geocentric system.
#' @noRd
coordinate_system <- function(shapes) {
  crs <- sf::st_crs(shapes)
  # A GeoPackage stores the lack of a system as an undefined Cartesian or geographic one.
  if (is.na(crs) || grepl("^(COMPOUNDCRS\\[\"[^\"]*\",\\s*)?(ENGCRS|LOCAL_CS)", crs$wkt)) {
    return("plane")
  }
  if (grepl("^\\w+\\[\"Undefined geographic", crs$wkt, ignore.case = TRUE)) {
    fits <- all(abs(sf::st_bbox(shapes)) <= c(360, 90), na.rm = TRUE)
    return(if (fits) "degrees" else "plane")
  }
  angular <- isTRUE(sf::st_is_longlat(crs))
  if (angular && !grepl("^(grad|gon|rad|arc)", tolower(crs$units_gdal[1]))) "degrees" else "other"
}

#' Find the point that stands for each shape of a layer
#' @param shapes An sfc object of points, polygons or both.
#' @param degrees A flag: take a projected layer back to the earth?
#' @param source An environment from `object_source()`.
#' @param rough As for `shape_centroids()`.
#' @return A set of places. If they were taken back to the earth from a projection, `grid` holds
#'   their projected coordinates.
#' @noRd
layer_places <- function(shapes, degrees = TRUE, source = object_source("x"), rough = FALSE) {
  system <- coordinate_system(shapes)
  if (length(shapes) == 0) {
    return(list(xy = matrix(0, 0, 2), earth = system != "plane"))
  }
  convert <- system == "other" && degrees
  if (!inherits(shapes, "sfc_POINT")) {
    # A map of the world cuts some polygons in two, so its plane is no guide to their centroids.
    if (convert && (is_world_map(shapes) || isTRUE(sf::st_is_longlat(sf::st_crs(shapes))))) {
      return(layer_places(convert_shapes(shapes, source), rough = rough))
    }
    shapes <- shape_centroids(shapes, system == "degrees", rough)
  }
  own <- unname(sf::st_coordinates(shapes))
  if (!convert) {
    return(list(xy = own[, 1:2, drop = FALSE], earth = system == "degrees"))
  }
  grid <- if (!isTRUE(sf::st_is_longlat(sf::st_crs(shapes)))) own[, 1:2, drop = FALSE]
  list(xy = points_to_degrees(own, shapes, source), earth = TRUE, grid = grid)
}

# A projected layer that is wider than this many of its units may reach round the earth.
world_map_width <- 1.5e7

is_world_map <- function(shapes) diff(sf::st_bbox(shapes)[c(1, 3)]) > world_map_width

#' Have sf convert shapes to another coordinate system, by default to degrees
#' @param crs Anything that `sf::st_crs()` takes.
#' @return An sfc object.
#' @noRd
convert_shapes <- function(shapes, source, crs = "OGC:CRS84") {
  or_abort_source(
    sf::st_transform(shapes, crs), source,
    "For plain coordinates, remove the system with {.code sf::st_set_crs(x, NA)}."
  )
}

#' Convert points to degrees
#' @param own A double matrix: the coordinates of `shapes`.
#' @return A double matrix of two columns, with `NA` for a point that has no place on the earth.
#' @noRd
points_to_degrees <- function(own, shapes, source) {
  own <- own[, seq_len(if (inherits(shapes[[1]], c("XYZ", "XYZM"))) 3 else 2), drop = FALSE]
  # One shape with all the points is converted many times faster, but fails if any point does.
  if (all(is.finite(own))) {
    together <- sf::st_sfc(sf::st_multipoint(own), crs = sf::st_crs(shapes))
    xy <- unclass(convert_shapes(together, source)[[1]])
    if (NROW(xy) == nrow(own) && is.matrix(xy)) {
      return(xy[, 1:2, drop = FALSE])
    }
  }
  t(vapply(convert_shapes(shapes, source), function(point) unclass(point)[1:2], numeric(2)))
}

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
