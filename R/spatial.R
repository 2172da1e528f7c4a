#' Link places that lie within a radius of each other
#'
#' A station serves every place within `radius` of it, the radius included. Places stay separate
#' nodes even if they share a name or a position.
#'
#' | `x` | places | `radius` |
#' |---|---|---|
#' | A data frame, a matrix or a file | Columns `lon` (or `long`, `longitude`) and `lat` | km |
#' | The same | Columns `x` and `y`, or `easting` and `northing` | their own unit |
#' | sf points | In any coordinate system on the earth | km |
#' | sf points | With no coordinate system | their own unit |
#' | sf polygons | Linked where they share a point | none |
#' | sf polygons | Their centroids | as for points |
#' | A `dist` object or a square matrix | Distances or travel times | their own unit |
#'
#' Headings may be in any case and order. On the earth, distances run along great circles of a
#' sphere of radius 6,371.0088 km, also for projected layers. Where travel times differ by
#' direction, places are linked if either is within the radius, with a warning.
#'
#' @param x Places, as in the table. A file is a table that [read_network()] could open, or a layer
#'   such as a shapefile, which needs sf.
#' @param radius A number, or a value from the units package.
#' @param id The heading or the position of the column with the places' names. By default it is
#'   `name` or `id`, else the first text that tells them apart, else the row names.
#' @param coords The headings or positions of two columns, east first. They are degrees if their
#'   headings say so, or if you name them, as in `c(lon = "a", lat = "b")`.
#' @inheritParams shared-arguments
#' @return An igraph object with a node for each row of `x`, in order. The columns are its vertex
#'   attributes, which can be named as `cost`, `always` or `never`. Each link has its `distance`.
#' @seealso [node_table()] and [bestshot-plots], which use the places.
#' @examples
#' towns <- data.frame(
#'   name = c("Pisa", "Lucca", "Livorno", "Florence", "Prato"),
#'   lon = c(10.40, 10.50, 10.31, 11.26, 11.10), lat = c(43.72, 43.84, 43.55, 43.77, 43.88)
#' )
#' g <- spatial_network(towns, radius = 25)
#' optimal_equilibrium(g)
#' @export
spatial_network <- function(x, radius = NULL, id = NULL, coords = NULL, threads = NULL) {
  threads <- check_threads(threads)
  if (rlang::is_string(x)) x <- read_places(x, id, coords)
  if (inherits(x, c("sf", "sfc"))) {
    return(layer_network(x, radius, id, threads))
  }
  if (is.null(coords) && holds_distances(x)) {
    return(distance_network(x, radius))
  }
  if (!is.data.frame(x) && !is.matrix(x)) {
    abort_argument("x", "a table of places, an sf layer, distances or the path of a file", x)
  }
  if (is.matrix(x)) x <- matrix_places(x)
  places <- table_places(x, coords)
  links <- links_within(places, check_radius(radius, if (places$earth) "km"), threads)
  graph <- place_graph(nrow(x), links, place_attributes(x, id))
  igraph::graph_attr(graph) <- list(coords = places$columns, earth = places$earth)
  graph
}

#' @param unit A string: the unit of the distances, or `NULL` if it is not known.
#' @return A number.
#' @noRd
check_radius <- function(radius, unit) {
  if (inherits(radius, "difftime") && !is.null(unit)) radius <- units::as_units(radius)
  if (inherits(radius, "units")) {
    converted <- if (!is.null(unit)) {
      tryCatch(units::set_units(radius, unit, mode = "standard"), error = function(error) NULL)
    }
    if (is.null(converted)) {
      abort_bestshot("argument", c(
        "{.arg radius} is in {units::deparse_unit(radius)}, and the distances
         {if (is.null(unit)) 'have no known unit' else paste('are in', unit)}.",
        i = "Give a plain number in their unit."
      ))
    }
    radius <- as.double(converted)
  }
  check_numbers(radius, "radius", "a number that is not negative", function(x) x >= 0)
}

earth_radius <- 6371.0088

#' @param places A list: `xy` (a double matrix, east and north) and `earth` (a flag: degrees?).
#' @return A double matrix of points in space. Chords order them as great circles do.
#' @noRd
place_points <- function(places) {
  xy <- places$xy / if (places$earth) 180 else 1
  if (!places$earth) {
    return(xy)
  }
  earth_radius * cbind(
    cospi(xy[, 2]) * cospi(xy[, 1]), cospi(xy[, 2]) * sinpi(xy[, 1]), sinpi(xy[, 2])
  )
}

chord_to_arc <- function(chord) 2 * earth_radius * asin(pmin(chord / (2 * earth_radius), 1))

#' @param places As for `place_points()`, or `NULL`.
#' @param from,to Numeric vectors of ids.
#' @return A double vector, of zeros if there are no places.
#' @noRd
place_distances <- function(places, from, to) {
  if (is.null(places)) {
    return(numeric(length(from)))
  }
  points <- place_points(places)
  straight <- sqrt(rowSums((points[from, , drop = FALSE] - points[to, , drop = FALSE])^2))
  if (places$earth) chord_to_arc(straight) else straight
}

#' @return A list of `from`, `to` and `distance`.
#' @noRd
links_within <- function(places, radius, threads) {
  points <- place_points(places)
  reach <- if (places$earth) 2 * earth_radius * sin(min(radius / earth_radius, pi) / 2) else radius
  # A place at the very radius must not be lost to rounding, as 0.3 - 0.2 would be at 0.1.
  extent <- max(abs(points), 0)
  reach <- min(reach * (1 + 1e-12), 4 * extent) + 8 * .Machine$double.eps * extent
  links <- explain_refusals(
    pairs_within_cpp(points, reach, limits$links, threads, progress_poll("Linking places")),
    too_many = c(
      "A {.arg radius} of {format_number(radius)} gives more than
       {format_number(limits$links)} links.",
      i = "It is in {if (places$earth) 'kilometres' else 'the unit of the coordinates'}."
    )
  )
  if (places$earth) links$distance <- chord_to_arc(links$distance)
  links
}

#' @param n A whole number of places.
#' @param links A list of `from`, `to` and `distance`.
#' @param attributes A named list.
#' @noRd
place_graph <- function(n, links, attributes) {
  graph <- new_graph(n, links$from, links$to)
  if (length(attributes) > 0) igraph::vertex_attr(graph) <- attributes
  igraph::edge_attr(graph) <- list(distance = links$distance)
  graph
}

#' Where a graph's nodes lie
#' @param graph An igraph object.
#' @return A list as for `place_points()`, or `NULL`.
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
