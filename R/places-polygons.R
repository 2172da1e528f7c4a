# Centroids and contiguity of polygons. sf does the geometry: on the sphere where a layer is in
# degrees, and otherwise in the layer's own plane.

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

#' Link the polygons that share a point, or lie within `snap` of each other
#' @param places A set of places with `shapes`.
#' @param snap As users give it.
#' @param source An environment from `object_source()`.
#' @return A list of `from` and `to`, in order.
#' @noRd
touching_links <- function(places, snap, source) {
  if (!is.null(snap)) {
    snap <- check_radius(snap, if (places$earth) "m", "snap")
    check_numbers(snap, "snap", "a finite number", is.finite)
  }
  shapes <- places$shapes
  degrees <- places$earth && isTRUE(sf::st_is_longlat(sf::st_crs(shapes)))
  if (degrees && coordinate_system(shapes) == "other") shapes <- convert_shapes(shapes, source)
  # Neighbours share their corners, so the plane will do, and it forgives flawed rings.
  flat <- flat_shapes(shapes)
  on_plane <- related_pairs(sf::st_intersects(flat))
  ends <- if (degrees) mend_date_line(on_plane, flat) else on_plane
  metres <- function(ids) {
    if (degrees) metres_per_degree else if (places$earth) metres_per_unit(shapes[ids], source)
  }
  if (is.null(snap)) {
    doubt_gaps(flat, rbind(on_plane, ends), metres(1), source)
  } else if (snap > 0) {
    all <- seq_along(flat)
    ends <- rbind(ends, if (degrees) {
      near_on_sphere(flat, all, all, snap)
    } else {
      near_on_plane(flat, all, snap / (metres(all) %||% 1))
    })
  }
  join_arcs(ends[, 1], ends[, 2], numeric(nrow(ends)), "either", FALSE)[c("from", "to")]
}

#' Turn the answer of one of sf's predicates into pairs of different shapes
#' @param related A list with an integer vector for each of `rows`, of positions in `columns`.
#' @param rows,columns Integer vectors of ids.
#' @return An integer matrix of two columns.
#' @noRd
related_pairs <- function(related, rows = seq_along(related), columns = rows) {
  ends <- cbind(rep(rows, lengths(related)), columns[unlist(related)])
  ends[ends[, 1] != ends[, 2], , drop = FALSE]
}

#' Find the pairs of shapes that lie within a distance of each other on a plane
#' @param flat An sfc object from `flat_shapes()`.
#' @param ids An integer vector: the shapes whose neighbours are wanted.
#' @param distance A number, or one for each of `ids`.
#' @param corner_steps A whole number of straight steps that stand for a quarter of a circle.
#' @return A matrix from `related_pairs()`.
#' @noRd
near_on_plane <- function(flat, ids, distance, corner_steps = 16) {
  # Unlike `sf::st_is_within_distance()` on a plane, this uses an index.
  grown <- sf::st_buffer(flat[ids], distance * (1 + 1e-6), nQuadSegs = corner_steps)
  related_pairs(sf::st_intersects(grown, flat), ids, seq_along(flat))
}

#' Find the pairs of shapes in degrees that lie within some metres of each other
#' @param among An integer vector that includes `ids`: the shapes that may be their neighbours.
#' @return A matrix from `related_pairs()`. Shapes that cannot be mended are in no pair.
#' @noRd
near_on_sphere <- function(flat, ids, among, metres) {
  sound <- sound_shapes(flat[among])
  among <- among[sound$ids]
  asked <- among %in% ids
  related <- if (any(asked)) {
    on_sphere(sf::st_is_within_distance(sound$shapes[asked], sound$shapes, metres))
  }
  related_pairs(related, among[asked], among)
}

#' Correct the contiguity of the plane where the earth wraps round: at 180 degrees and the poles
#' @param ends A matrix from `related_pairs()`.
#' @return Another.
#' @noRd
mend_date_line <- function(ends, flat) {
  at_edge <- function(box) any(abs(box) >= c(180, 90) - 1e-6) || box[[3]] - box[[1]] > 180
  edge <- if (at_edge(sf::st_bbox(flat))) which(vapply(lapply(flat, sf::st_bbox), at_edge, NA))
  if (length(edge) == 0) {
    return(ends)
  }
  # On the plane, a ring that steps from 179 to -179 would stretch across the whole map.
  steps_over <- function(ring) any(abs(abs(diff(ring[, 1])) - 270) < 90)
  crossing <- edge[vapply(flat[edge], function(shape) any(rapply(shape, steps_over)), NA)]
  beyond <- length(crossing) > 0 || max(abs(sf::st_bbox(flat))) > 180 + 1e-6
  # The two sides of the line differ by rounding, so they count as one within a micrometre.
  rbind(
    ends[!ends[, 1] %in% crossing & !ends[, 2] %in% crossing, , drop = FALSE],
    near_on_sphere(flat, edge, if (beyond) seq_along(flat) else edge, 1e-6)
  )
}

metres_per_degree <- 111195

#' Measure how many metres one unit of a projected layer is at each of its shapes
#' @return A double vector.
#' @noRd
metres_per_unit <- function(shapes, source) {
  centres <- shape_centroids(shapes, FALSE)
  own <- unname(sf::st_coordinates(centres))
  step <- 1e-6 * max(diff(matrix(sf::st_bbox(shapes), 2, byrow = TRUE)), 1)
  ends <- lapply(c(0, step), function(by) {
    points_to_degrees(cbind(own[, 1] + by, own[, 2]), centres, source)
  })
  ids <- seq_along(shapes)
  both <- list(xy = do.call(rbind, ends), earth = TRUE)
  1000 * place_distances(both, ids, length(ids) + ids) / step
}
