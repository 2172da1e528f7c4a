# A network from an sf layer keeps its shapes in the vertex attribute `geometry`, so that they
# follow the nodes into subgraphs, and its coordinate system in the graph attribute `crs`.

#' Read the one layer of a file such as a shapefile or a GeoPackage
#' @param file A string.
#' @param input A list from `open_places()`.
#' @return An sf object.
#' @noRd
read_layer_file <- function(file, input) {
  require_package("sf", "A layer of places")
  read <- function(call) or_abort_source(call, input$source, strict = FALSE)
  # GDAL prints a line of its own for a file that it cannot open. Its warnings come again below.
  utils::capture.output(layers <- read(suppressWarnings(sf::st_layers(file))))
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
  # sf prints a notice if whole numbers have more digits than R keeps, so those are read as text.
  layer_with <- function(...) {
    utils::capture.output(layer <- read(sf::st_read(file, names, quiet = TRUE, ...)))
    layer
  }
  layer <- layer_with()
  huge <- which(vapply(layer, function(x) is.numeric(x) && any(abs(x) >= 2^53, na.rm = TRUE), NA))
  text <- if (length(huge) > 0) suppressWarnings(layer_with(int64_as_string = TRUE))
  for (k in huge) layer[[k]] <- text[[k]]
  layer
}

#' Read the places and the attributes of a layer
#' @param rough As for `shape_centroids()`.
#' @return A set of places, as `R/places-points.R` describes it.
#' @noRd
read_layer <- function(input, rough) {
  require_package("sf", "An sf layer")
  shapes <- sf::st_geometry(input$x)
  check_shapes(shapes, input$arg)
  # A system that is stored as undefined would stop a plot.
  system <- coordinate_system(shapes)
  if (system == "plane" || system == "degrees" && grepl("Undefined", sf::st_crs(shapes)$wkt)) {
    shapes <- sf::st_set_crs(sf::st_set_crs(shapes, NA), if (system == "degrees") 4326 else NA)
  }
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
