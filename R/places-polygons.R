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

# A gap is a hairline if it is below this share of a typical polygon's width, and on the earth also
# below this many metres.
hairline_share <- 1e-4
hairline_metres <- 1

# Gaps are looked for round this many corners at most, of the polygons with the fewest neighbours.
corners_searched <- 1e4

#' Warn of polygons that all but touch, as they do where borders were drawn or rounded apart
#' @param flat An sfc object from `flat_shapes()`.
#' @param ends A matrix from `related_pairs()`: those that touch.
#' @param metres A number: how many metres one unit of `flat` is, or `NULL` if it is not known.
#' @noRd
doubt_gaps <- function(flat, ends, metres, source) {
  n <- length(flat)
  ids <- order(tabulate(ends, n))
  corners <- cumsum(vapply(flat, function(shape) length(unlist(shape)) / 2, 0)[ids])
  ids <- ids[seq_len(max(sum(corners <= corners_searched), 1))]
  width <- stats::median(sqrt(abs(sf::st_area(flat[ids]))))
  gap <- min(hairline_share * width, hairline_metres / metres)
  if (!isTRUE(gap > 0)) {
    return()
  }
  near <- near_on_plane(flat, ids, gap, corner_steps = 1)
  key <- function(pairs) pmin(pairs[, 1], pairs[, 2]) * (n + 1) + pmax(pairs[, 1], pairs[, 2])
  near <- near[!key(near) %in% key(ends) & !duplicated(key(near)), , drop = FALSE]
  if (nrow(near) > 0) {
    snap <- 10^ceiling(log10(gap * (metres %||% 1)) - 0.01) # nolint: object_usage_linter.
    warn_source(
      source, "guess",
      "Polygons that all but touch are not linked, such as those in rows {min(near[1, ])} and
       {max(near[1, ])}.",
      "To close gaps up to {as_code(snap)}{if (is.null(metres)) '' else ' m'}, set
       {.code snap = {as_code(snap)}} in {.fn spatial_network}. To keep them, set {.code snap = 0}."
    )
  }
}
