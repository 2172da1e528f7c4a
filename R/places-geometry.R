earth_radius <- 6371.0088

#' Turn places into points in space, whose straight distances order them as great circles do
#' @param places A set of places.
#' @return A double matrix.
#' @noRd
place_points <- function(places) {
  if (!places$earth) {
    return(places$xy)
  }
  xy <- places$xy / 180
  earth_radius * cbind(
    cospi(xy[, 2]) * cospi(xy[, 1]), cospi(xy[, 2]) * sinpi(xy[, 1]), sinpi(xy[, 2])
  )
}

chord_to_arc <- function(chord) 2 * earth_radius * asin(pmin(chord / (2 * earth_radius), 1))

#' Measure the distances between pairs of places
#' @param places A set of places, or `NULL`.
#' @param from,to Numeric vectors of ids.
#' @return A double vector, of `NA` if there are no places.
#' @noRd
place_distances <- function(places, from, to) {
  if (is.null(places)) {
    return(rep(NA_real_, length(from)))
  }
  points <- place_points(places)
  straight <- sqrt(rowSums((points[from, , drop = FALSE] - points[to, , drop = FALSE])^2))
  if (places$earth) chord_to_arc(straight) else straight
}
