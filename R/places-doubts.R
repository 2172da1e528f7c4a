# Doubts about coordinates and the radius. Each weighs the values themselves, and can only refuse.

# Plane coordinates that start near 0 are common. These lie away from 0 if their median is this many
# times their interquartile range, as degrees of one region do.
away_from_zero <- 2.5

# Coordinates this large are on a national grid, and so most likely in metres.
grid_coordinate <- 1e4

# No land lies within this many kilometres of (0, 0).
open_sea <- 500

#' Refuse a radius that links most places because it is in another unit than the coordinates
#' @param places A set of places.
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
  # Read as metres, the radius would link some places. All of them lie nearer than those sampled.
  as_metres <- !is.null(places$grid) && radius >= max(apart) ||
    radius / 1000 >= min(apart[apart > 0]) * min(300 / nrow(places$xy), 1)
  least <- max(apart, if (as_metres) min(100, 10 * max(apart)) else 1000)
  if (radius >= least || as_metres && radius >= max(1000, stats::median(apart))) {
    abort_unclear(
      source, "In kilometres, a {.arg radius} of {format_number(radius)} links
      {if (radius >= max(apart)) 'all' else 'most'} of its places.",
      "it is in metres" = list(radius = radius / 1000),
      "it is in kilometres" = list(radius = bquote(units::as_units(.(radius), "km")))
    )
  }
}

#' Refuse plane coordinates that look like degrees, beside a radius that looks like kilometres
#' @param linked A number: the share of all pairs that the radius links.
#' @noRd
doubt_plane <- function(places, radius, linked, source) {
  xy <- places$xy
  size <- c(max(abs(xy[, 1])), max(abs(xy[, 2])))
  if (places$confirmed || max(size) > 360 || min(size) > 90 || max(size) <= 1 ||
    all(xy %% 1 == 0)) {
    return()
  }
  away <- apply(xy, 2, function(x) abs(stats::median(x)) > away_from_zero * stats::IQR(x))
  degrees <- any(away & size > 1) | max(size) > 90 & max(size) <= 180 & any(xy < 0)
  if (any(linked == 1 & nrow(xy) >= 10, degrees & (linked >= 0.5 | radius >= 1))) {
    columns <- places$columns[if (size[[2]] > 90) 2:1 else 1:2]
    as_degrees <- list(coords = c(lon = columns[1], lat = columns[2]))
    if (is.null(columns)) {
      as_degrees <- list(x = bquote(sf::st_set_crs(.(layer_code(source)), 4326)))
    }
    abort_unclear(
      source, "Its coordinates look like degrees, but are not marked as such.",
      "they are degrees, and the radius is in kilometres" = as_degrees,
      "they lie on a plane, in the unit of the radius" = as_plane(places)
    )
  }
}

as_plane <- function(places) list(coords = stats::setNames(places$columns %||% 1:2, c("x", "y")))

#' Write the code for the user's layer, which may be a file
#' @return A call or a name.
#' @noRd
layer_code <- function(source) {
  code <- str2lang(source$call$arguments[[1]])
  if (source$name == "`x`") code else bquote(sf::st_read(.(code)))
}

#' Refuse a radius that links hardly any places on a grid of metres, and would do so in kilometres
#' @param links A list of `from` and `to`.
#' @noRd
doubt_short_radius <- function(places, radius, links, source) {
  n <- places$demand %||% nrow(places$xy)
  if (places$earth || places$confirmed || max(abs(places$xy), 0) < grid_coordinate ||
    mean(tabulate(c(links$from, links$to), n) > 0) > max(0.1, min(2 / n, 0.5))) {
    return()
  }
  apart <- sampled_distances(places)
  # Ten times the radius must link few pairs too, or it may be small on purpose.
  near <- sum(apart <= 10 * radius) / sqrt(2 * length(apart))
  if (any(apart <= 1000 * radius) && near * max(n / 300, 1) <= max(0.25, 1.5 / n)) {
    abort_unclear(
      source, "Its coordinates look like metres, and a {.arg radius} of {format_number(radius)} m
      links hardly any places.",
      "it is in kilometres" = list(radius = radius * 1000), "it is in metres" = as_plane(places)
    )
  }
}

#' Refuse places at (0, 0) among others far away. Geocoders put there what they could not find.
#' @noRd
doubt_origin <- function(places, source) {
  at_zero <- function(xy) which(abs(xy[, 1]) < 1e-7 & abs(xy[, 2]) < 1e-7)
  flat <- if (places$earth) places$grid else places$xy
  rows <- if (!is.null(flat) && !places$confirmed) at_zero(flat)
  if (length(rows) %in% c(0, nrow(flat)) || !lies_far_from_zero(flat[-rows, , drop = FALSE])) {
    rows <- if (places$earth) at_zero(places$xy)
    others <- setdiff(if (length(rows) > 0) seq_len(nrow(places$xy)), rows)
    away <- if (length(others) > 0) place_distances(places, others, rep(rows[[1]], length(others)))
    # A grid over the whole earth has a point there, with others all round it.
    gridded <- length(rows) == 1 && all(colSums(places$xy == 0) > 1)
    if (length(others) == 0 || min(away) <= open_sea || gridded) {
      return()
    }
  }
  abort_bestshot("ambiguous", rows = rows, c(
    "Cannot read {source$title}.",
    x = "{if (length(rows) == 1) 'Row' else 'Rows'} {format_nodes(rows, NULL, 60)}
         {if (length(rows) == 1) 'is' else 'are'} at (0, 0), far from all others, where geocoders
         put what they could not find.",
    i = "Mend or remove those rows, which are in the field {.field rows} of this error. If a place
         really is there, move it by 0.000001."
  ))
}

#' Measure the distances among a sample of places
#' @param places A set of places.
#' @return A double vector.
#' @noRd
sampled_distances <- function(places) {
  n <- nrow(places$xy)
  rows <- unique(round(seq(1, max(n, 1), length.out = min(n, 300))))
  sample <- list(xy = places$xy[rows, , drop = FALSE], earth = places$earth)
  straight <- c(if (n > 1) stats::dist(place_points(sample)))
  if (places$earth) chord_to_arc(straight) else straight
}

#' Tell whether points of a grid lie further from (0, 0) than from each other
#' @param xy A double matrix.
#' @noRd
lies_far_from_zero <- function(xy) {
  width <- max(apply(xy, 2, function(x) diff(range(x))))
  min(pmax(abs(xy[, 1]), abs(xy[, 2]))) > max(grid_coordinate, width)
}
