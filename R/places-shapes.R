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

#' Have sf work on the sphere, whatever the user has chosen for the session
#' @param call An expression.
#' @noRd
on_sphere <- function(call) {
  chosen <- suppressMessages(sf::sf_use_s2(TRUE))
  on.exit(suppressMessages(sf::sf_use_s2(chosen)))
  # sf warns of longitudes below -180, which the sphere takes as they are meant.
  suppressWarnings(call)
}

#' Drop the heights and the coordinate system of some shapes, so that sf works on a plane
#' @param shapes An sfc object.
#' @noRd
flat_shapes <- function(shapes) {
  raised <- !all(vapply(shapes, inherits, NA, "XY"))
  sf::st_set_crs(if (raised) sf::st_zm(shapes) else shapes, NA)
}

#' Prepare shapes in degrees for the sphere, where sf refuses rings that cross or repeat themselves
#' @param flat An sfc object from `flat_shapes()`.
#' @return A list: `shapes` (an sfc object of those that are sound or could be mended) and their
#'   integer `ids`.
#' @noRd
sound_shapes <- function(flat) {
  shapes <- sf::st_set_crs(flat, "OGC:CRS84")
  is_sound <- function(x) on_sphere(sf::st_is_valid(x)) %in% TRUE
  sound <- is_sound(shapes)
  flawed <- which(!sound)
  mended <- if (length(flawed) > 0) {
    tryCatch(on_sphere(sf::st_make_valid(shapes[flawed])), error = function(error) NULL)
  }
  if (!is.null(mended)) {
    sound[flawed] <- is_sound(mended) & !sf::st_is_empty(mended)
    shapes[flawed] <- mended
  }
  list(shapes = shapes[sound], ids = which(sound))
}

# Up to this many degrees across, a polygon's centroid on the plane is within a thousandth or so of
# its width from that on the sphere.
flat_enough <- 2

#' Find the centroids of shapes
#' @param degrees A flag: are they in degrees?
#' @param rough A flag: may small shapes be taken as flat? The sphere is several times slower, and
#'   no link depends on a centroid if polygons are linked where they touch.
#' @return An sfc object of points.
#' @noRd
shape_centroids <- function(shapes, degrees, rough = FALSE) {
  flat <- flat_shapes(shapes)
  # The plane forgives flawed rings, and so also serves for those that cannot be mended.
  centroids <- sf::st_centroid(flat)
  is_wide <- function(shape) max(diff(matrix(sf::st_bbox(shape), 2, byrow = TRUE))) > flat_enough
  round <- if (degrees && rough) which(vapply(flat, is_wide, NA)) else if (degrees) seq_along(flat)
  if (length(round) > 0) {
    sound <- sound_shapes(flat[round])
    if (length(sound$ids) > 0) {
      centroids[round[sound$ids]] <- sf::st_set_crs(on_sphere(sf::st_centroid(sound$shapes)), NA)
    }
  }
  sf::st_set_crs(centroids, sf::st_crs(shapes))
}
