# The trips of a table of pairs: what they say of its two sides, and which are within reach.

#' Refuse a table whose origins and destinations are evidently different sets
#' @param trips A list of `from`, `to` and `distance`.
#' @param n A whole number of labels.
#' @noRd
doubt_two_sets <- function(trips, n, source) {
  sides <- lapply(trips[c("from", "to")], function(ids) tabulate(ids, n) > 0)
  size <- vapply(sides, sum, 0)
  shared <- sum(sides$from & sides$to)
  own <- which(trips$from == trips$to & trips$distance > 0)
  # A place is seldom nearer to another than to itself.
  beaten <- trips$distance < trips$distance[own][match(trips$from, trips$from[own])]
  reason <- if (shared == 0 && length(trips$from) > min(size)) {
    "No origin is also a destination."
  } else if (size[[1]] != size[[2]] && min(size) > 1 &&
    length(trips$from) %in% (prod(size) - c(0, shared))) {
    "It has every pair of {size[[1]]} origins and {size[[2]]} destinations."
  } else if (length(unique(trips$from[which(beaten)])) > max(shared / 3, 1) &&
    (size[[1]] != size[[2]] || !is_symmetric(trips, n))) {
    "An origin and a destination with the same id seem to be different places."
  }
  if (!is.null(reason)) abort_two_sets(source, pair_sides, reason)
}

#' Tell whether most trips take about as long as their way back, as among one set of places
#' @inheritParams doubt_two_sets
#' @noRd
is_symmetric <- function(trips, n) {
  back <- trips$distance[match(trips$to * (n + 1) + trips$from, trips$from * (n + 1) + trips$to)]
  alike <- abs(back - trips$distance) <= 0.3 * back
  isTRUE(mean(alike[trips$from != trips$to] %in% TRUE) > 0.75)
}

#' Let each site serve the place of its own name, if the table leaves all such pairs out
#' @param ends A list from `pair_places()`.
#' @return `trips`.
#' @noRd
with_own_sites <- function(trips, ends, source) {
  twin <- match(ends$from$labels, ends$to$labels)
  from <- which(!is.na(twin))
  if (length(from) < max(min(ends$from$n, ends$to$n), 1) ||
    any(twin[trips$from] == trips$to, na.rm = TRUE)) {
    return(trips)
  }
  if (all(is_number(ends$from$labels[from])) && length(trips$from) > length(from)) {
    abort_unclear(
      source, "Each site has the id of a place, but is never listed with it.",
      remedy = "Add a row for each: with the distance 0 if they are the same, and otherwise Inf."
    )
  }
  own <- list(from, twin[from], double(length(from)))
  if (any(is_number(ends$from$labels[from]))) trips else Map(c, trips, own)
}

#' Keep the trips that are within the radius, each once and with its shortest distance
#' @inheritParams doubt_two_sets
#' @return A list like `trips`, in order.
#' @noRd
trips_in_reach <- function(trips, radius, source) {
  trips <- lapply(trips, `[`, order(trips$from, trips$to, trips$distance))
  again <- follows_twin(trips$from, trips$to)
  near <- in_reach(trips$distance, radius)
  split <- sum(near[which(again & !near) - 1])
  if (split > 0) {
    abort_unclear(
      source, "{count_of(split, 'pair is', 'pairs are')} listed both within {.arg radius} and beyond
      it.", remedy = "Keep one row for each pair, such as that of one mode or one time of day."
    )
  }
  note_dropped(source, sum(again), "repeated pair")
  lapply(trips, `[`, near & !again)
}

#' Tell whether some pair is listed in both directions. If none is, each row stands for both.
#' @param n A whole number of places.
#' @noRd
lists_both_ways <- function(from, to, n) {
  up <- from < to
  any((from[up] * (n + 1) + to[up]) %in% (to[!up] * (n + 1) + from[!up]))
}
