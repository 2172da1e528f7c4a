#' Check a radius, and convert it to the unit of the distances
#' @param radius As users give it.
#' @param unit A string: the unit of the distances, or `NULL` if it is not known.
#' @param arg A string: the argument's name.
#' @return A number.
#' @noRd
check_radius <- function(radius, unit, arg = "radius") {
  given <- unit_of(radius)
  if (!is.null(given)) {
    radius <- as.double(radius)
    if (!is.null(unit) && unit != given) require_package("units", "A change of unit")
    convert <- function(x, to) units::set_units(x, to, mode = "standard")
    converted <- if (identical(unit, given)) {
      radius
    } else if (!is.null(unit)) {
      tryCatch(convert(convert(radius, given), unit), error = function(error) NULL)
    }
    if (is.null(converted)) {
      abort_bestshot("argument", c(
        "{.arg {arg}} is in {given}, and the distances
         {if (is.null(unit)) 'have no known unit' else paste('are in', unit)}.",
        i = "Give a plain number in their unit."
      ))
    }
    radius <- as.double(converted)
  }
  check_numbers(radius, arg, "a number that is not negative", function(x) x >= 0)
}

#' Find the unit that a value carries
#' @param x Any value.
#' @return A string that the units package knows, or `NULL`.
#' @noRd
unit_of <- function(x) {
  if (inherits(x, "units")) {
    units::deparse_unit(x)
  } else if (inherits(x, "difftime")) {
    c(secs = "s", mins = "min", hours = "h", days = "d", weeks = "week")[[units(x)]]
  }
}

describe_reach <- function(radius, unit) {
  paste("within", format_number(radius), unit %||% "of their own unit")
}

#' Tell which distances are within a radius, without losing one at the very radius to rounding
#' @param distance A numeric vector or matrix.
#' @noRd
in_reach <- function(distance, radius) distance <= radius * (1 + 1e-12) & is.finite(distance)

#' Make links of the trips that are within the radius
#' @param from,to Integer vectors of ids, with no loops and no trip twice.
#' @param distance A double vector.
#' @param two_way A flag: were distances given in both directions, so that one way alone is news?
#' @return A list of `from`, `to` and `distance`, in order. A link has the shorter of its two
#'   distances, or with `direction = "both"` the longer. Trips that serve one end stay as they are,
#'   with their `direction`.
#' @noRd
join_arcs <- function(from, to, distance, direction, two_way, source = NULL) {
  if (is_one_way(direction)) {
    return(list(from = from, to = to, distance = distance, direction = direction))
  }
  low <- pmin(from, to)
  high <- pmax(from, to)
  rows <- order(low, high, distance)
  back <- follows_twin(low[rows], high[rows])
  one_way <- length(rows) - 2 * sum(back)
  if (is.null(direction) && two_way && one_way > 0) {
    source$ends <- c("a trip's origin", "its destination")
    abort_direction(
      source, "{count_of(one_way, 'pair is', 'pairs are')} within {.arg radius} in one direction
      only."
    )
  }
  rows <- rows[back == identical(direction, "both")]
  list(from = low[rows], to = high[rows], distance = distance[rows])
}

#' Tell which of some sorted pairs repeat the pair before them
#' @param first,second Numeric vectors of positive ids.
#' @return A logical vector.
#' @noRd
follows_twin <- function(first, second) diff(c(0L, first)) == 0 & diff(c(0L, second)) == 0
