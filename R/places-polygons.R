# Contiguity of polygons. sf does the geometry: on the sphere where a layer is in
# degrees, and otherwise in the layer's own plane.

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
  all <- seq_along(flat)
  if (is.null(snap)) {
    width <- stats::median(sqrt(abs(sf::st_area(flat[utils::head(all, 200)]))))
    gap <- min(hairline_share * width, hairline_metres / metres(1))
    ends <- rbind(ends, near_on_plane(flat, gap, on_plane))
  } else if (snap > 0 && degrees) {
    ends <- rbind(ends, near_on_sphere(flat, all, all, snap))
  } else if (snap > 0) {
    ends <- rbind(ends, near_on_plane(flat, snap / (metres(all) %||% 1), on_plane))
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

#' Find the pairs of shapes that lie within a distance of each other on a plane, but do not touch
#' @param flat An sfc object from `flat_shapes()`.
#' @param distance A number, or one for each shape.
#' @param touching A matrix from `related_pairs()`.
#' @return Another.
#' @noRd
near_on_plane <- function(flat, distance, touching) {
  n <- length(flat)
  distance <- rep_len(distance, n)
  # Only shapes whose boxes meet, once they are grown by the distance, need to be measured.
  grown_box <- function(shape, by) {
    corners <- rapply(shape, function(ring) c(range(ring[, 1]), range(ring[, 2])))
    x <- range(corners[c(TRUE, TRUE, FALSE, FALSE)]) + c(-by, by)
    y <- range(corners[c(FALSE, FALSE, TRUE, TRUE)]) + c(-by, by)
    `class<-`(list(cbind(x[c(1, 2, 2, 1, 1)], y[c(1, 1, 2, 2, 1)])), c("XY", "POLYGON", "sfg"))
  }
  ends <- related_pairs(sf::st_intersects(sf::st_sfc(Map(grown_box, flat, distance))))
  key <- function(pairs) pairs[, 1] * (n + 1) + pairs[, 2]
  ends <- ends[ends[, 1] < ends[, 2] & !key(ends) %in% key(touching), , drop = FALSE]
  if (nrow(ends) == 0) {
    return(ends)
  }
  bridges <- sf::st_nearest_points(flat[ends[, 1]], flat[ends[, 2]], pairwise = TRUE)
  gaps <- vapply(bridges, function(line) sqrt(sum((line[1, ] - line[2, ])^2)), 0)
  ends[gaps <= distance[ends[, 1]] * (1 + 1e-6), , drop = FALSE]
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

# A gap is closed by default if it is below this share of a typical polygon's width, and on the
# earth also below this many metres.
hairline_share <- 1e-4
hairline_metres <- 1
