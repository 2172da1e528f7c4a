# Doubts about coordinates and polygons. Each function here weighs the values themselves, changes
# nothing, and gives one warning that says how to settle the matter.

# How many places, spread evenly over the rows, show how far apart places are.
sampled_places <- 300

# Plane coordinates that start near 0 are common. These lie away from 0 if their median is this many
# times their interquartile range, as degrees of one region do.
away_from_zero <- 2.5

# Coordinates this large are on a national grid, and so most likely in metres.
grid_coordinate <- 1e4

# Beside coordinates that look like degrees, a radius this large is more likely in kilometres.
likely_kilometres <- 1

# A radius of this many kilometres is a likely number of metres too.
likely_metres <- 100

# On a grid, a radius of this many times the width of the whole map was not meant in kilometres.
far_too_wide <- 10

# No land lies within this many kilometres of (0, 0).
open_sea <- 500

#' Measure the distances among a sample of places
#' @param places A set of places.
#' @return A double vector.
#' @noRd
sampled_distances <- function(places) {
  n <- nrow(places$xy)
  rows <- unique(round(seq(1, max(n, 1), length.out = min(n, sampled_places))))
  sample <- list(xy = places$xy[rows, , drop = FALSE], earth = places$earth)
  straight <- c(if (n > 1) stats::dist(place_points(sample)))
  if (places$earth) chord_to_arc(straight) else straight
}

#' Warn if a radius links most places because it is in another unit than the coordinates
#' @param radius A number that the user gave with no unit.
#' @param source An environment from `open_source()` or `object_source()`.
#' @noRd
doubt_radius <- function(places, radius, source) {
  apart <- sampled_distances(places)
  if (!is.finite(radius) || !any(apart > 0)) {
    return()
  }
  if (!places$earth) {
    return(doubt_plane(places, radius, mean(apart <= radius), source))
  }
  meant_metres <- if (is.null(places$grid)) {
    radius >= max(likely_metres, 2 * apart)
  } else {
    radius >= likely_metres || radius > far_too_wide * max(apart)
  }
  if (meant_metres && radius >= stats::median(apart)) {
    warn_source(
      source, "guess",
      "{.arg radius} is taken as {format_number(radius)} kilometres, which links
       {if (radius >= max(apart)) 'all' else 'most'} places.",
      "For metres, set {.code radius = {as_code(radius / 1000)}}. If kilometres are meant, set
       {.code radius = units::set_units({as_code(radius)}, km)}."
    )
  }
}

#' Tell whether plane coordinates look like degrees, and the radius like kilometres
#' @param xy A double matrix.
#' @param linked A number: the share of all pairs that the radius links.
#' @noRd
looks_like_degrees <- function(xy, radius, linked) {
  size <- c(max(abs(xy[, 1])), max(abs(xy[, 2])))
  if (max(size) > 360 || min(size) > 90 || max(size) <= 1 || all(xy %% 1 == 0)) {
    return(FALSE)
  }
  away <- apply(xy, 2, function(x) abs(stats::median(x)) > away_from_zero * stats::IQR(x))
  region <- any(away & size > 1)
  world <- max(size) > 90 && max(size) <= 180 && any(xy < 0)
  linked == 1 || (region || world) && (linked >= 0.5 || radius >= likely_kilometres)
}

#' Warn if plane coordinates look like degrees
#' @inheritParams looks_like_degrees
#' @noRd
doubt_plane <- function(places, radius, linked, source) {
  if (places$confirmed || !looks_like_degrees(places$xy, radius, linked)) {
    return()
  }
  columns <- (places$columns %||% c("x", "y"))[if (max(abs(places$xy[, 2])) > 90) 2:1 else 1:2]
  degrees <- if (is.null(places$columns)) { # nolint: object_usage_linter.
    "sf::st_set_crs(x, 4326)"
  } else {
    paste("coords =", as_code(stats::setNames(columns, c("lon", "lat"))))
  }
  warn_source(
    source, "guess",
    "The coordinates are taken as a plane, with a radius of {format_number(radius)} in their own
     unit{if (linked == 1) ', which links all places' else ''}. But they look like degrees.",
    c("If they are, use {.code {degrees}}, for a radius in kilometres.", confirm_plane)
  )
}

confirm_plane <- "To confirm the plane, set {.code coords = {plane_code(places)}}."

plane_code <- function(places) as_code(stats::setNames(places$columns %||% c(1, 2), c("x", "y")))

#' Warn if a radius that has linked nothing on a grid of metres seems to be in kilometres
#' @noRd
doubt_short_radius <- function(places, radius, source) {
  if (!places$earth && !places$confirmed && max(abs(places$xy), 0) >= grid_coordinate &&
    any(sampled_distances(places) <= 1000 * radius)) {
    warn_source(
      source, "guess",
      "{.arg radius} is taken in the unit of the coordinates, which look like metres, and links no
       places.",
      c("For kilometres, set {.code radius = {as_code(radius * 1000)}}.", confirm_plane)
    )
  }
}

#' Warn of places at (0, 0), where geocoders put the addresses that they could not find
#' @noRd
doubt_origin <- function(places, source) {
  at_zero <- function(xy) which(abs(xy[, 1]) < 1e-7 & abs(xy[, 2]) < 1e-7)
  flat <- if (places$earth) places$grid else places$xy
  rows <- if (!is.null(flat) && !places$confirmed) at_zero(flat)
  if (length(rows) %in% c(0, nrow(flat)) || !lies_far_from_zero(flat[-rows, , drop = FALSE])) {
    rows <- if (places$earth) at_zero(places$xy)
    others <- setdiff(if (length(rows) == 1) seq_len(nrow(places$xy)), rows)
    alone <- length(others) > 0 &&
      min(place_distances(places, others, rep(rows, length(others)))) > open_sea
    if (length(rows) < 2 && !alone) {
      return()
    }
  }
  warn_source(
    source, "guess",
    "{if (length(rows) == 1) 'Row' else 'Rows'} {format_nodes(rows, NULL, 40)}
     {if (length(rows) == 1) 'is' else 'are'} taken to lie at (0, 0), where geocoders put what they
     could not find.",
    "If these places were not found, mend or remove their rows."
  )
}

#' Tell whether points of a grid lie further from (0, 0) than from each other
#' @param xy A double matrix.
#' @noRd
lies_far_from_zero <- function(xy) {
  width <- max(apply(xy, 2, function(x) diff(range(x))))
  min(pmax(abs(xy[, 1]), abs(xy[, 2]))) > max(grid_coordinate, width)
}
