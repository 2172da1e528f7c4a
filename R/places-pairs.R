# Distances as routers write them: a row for each trip, with its origin, destination and length.

#' Link the places of a table of pairs, to each other or to sites
#' @param input A list from `open_places()`.
#' @param options A list of `spatial_network()`'s arguments.
#' @return A list from `place_draft()`.
#' @noRd
link_pairs <- function(input, options) {
  x <- input$x
  if (is.matrix(x)) x <- as.data.frame(unclass(x), stringsAsFactors = FALSE)
  if (!is.data.frame(x)) abort_argument("x", "a table with a row per pair of places", x)
  columns <- pair_columns(x, input)
  unit <- unit_of(x[[columns[[3]]]])
  radius <- check_radius(options$radius, unit)
  reach <- describe_reach(radius, unit)
  distance <- pair_distances(x, columns[[3]], input$source)
  ends <- lapply(columns[1:2], pair_end, x = x)
  kind <- paste("pairs by", encodeString(names(x)[[columns[[3]]]], quote = "\""))
  if (!is.null(options$sites)) {
    others <- as.list(x)[-columns]
    found <- site_pairs(ends, distance, others, radius, input, options)
    return(site_draft(found, kind, reach))
  }
  names <- union(ends[[1]]$labels, ends[[2]]$labels)
  if (all(vapply(as.list(x)[columns[1:2]], is.numeric, NA))) names <- names[order(as_number(names))]
  doubt_two_sets(ends, input$source)
  doubt_spellings(names, input$source)
  ids <- lapply(ends, function(end) match(end$labels, names)[end$index])
  apart <- ids[[1]] != ids[[2]]
  from <- ids[[1]][apart]
  to <- ids[[2]][apart]
  trips <- trips_in_reach(from, to, distance[apart], radius, input$source)
  two_way <- lists_both_ways(from, to, length(names))
  if (!two_way && identical(options$direction, "both")) doubt_both_ways(length(from), input$source)
  links <- join_arcs(trips$from, trips$to, trips$distance, options$direction, two_way, input$source)
  place_draft(length(names), links, list(name = names), kind, reach)
}

#' Choose the columns of origin, destination and distance
#' @param x A data frame.
#' @return Three integer positions.
#' @noRd
pair_columns <- function(x, input) {
  if (!is.null(input$pairs)) {
    return(find_columns(names(x), input$pairs, "pairs", 3, "x"))
  }
  ends <- pair_ends(names(x))
  measures <- setdiff(distance_columns(names(x)), ends)
  others <- setdiff(which(nzchar(names(x))), ends)
  if (length(ends) == 2 && length(measures) == 0 && length(others) == 1) {
    doubt_measure(names(x)[c(ends, others)], input$source)
    measures <- others
  }
  if (length(ends) < 2 || length(measures) != 1) {
    rivals <- length(ends) == 2 && length(measures) > 1
    example <- if (rivals) names(x)[c(ends, measures[[1]])] else c(1, 2, 3) # nolint
    abort_bestshot(if (rivals) "ambiguous" else "argument", c(
      if (rivals) {
        "The columns {.field {names(x)[measures]}} of {.arg x} could each be the distance."
      } else {
        "The headings of {.arg x} do not show an origin, a destination and a distance. They are
         {.val {names(x)}}."
      },
      i = "Give the three columns, as in {.code pairs = {as_code(example)}}."
    ))
  }
  c(ends, measures)
}

#' Read the column of distances
#' @param column An integer position.
#' @return A double vector, which is `Inf` where a router found no way.
#' @noRd
pair_distances <- function(x, column, source) {
  distance <- measure_columns(x, column, "x")[[1]]
  missing <- which(is.na(distance))
  words <- missing[!trimws(as.character(x[[column]][missing])) %in% c(NA, missing_numbers)]
  wrong <- if (length(missing) == nrow(x)) missing else c(words, which(distance < 0))
  if (length(wrong) > 0) {
    abort_bestshot("argument", rows = sort(wrong), c(
      "In row {as_labels(min(wrong))} of {.arg x}, {.field {names(x)[[column]]}} is
       {describe(as.vector(x[[column]][[min(wrong)]]))}, which is no distance.",
      i = "Leave out a pair that is out of reach, or give it {.code NA} or {.code Inf}."
    ))
  }
  note_dropped(source, length(missing), "missing distance")
  replace(distance, missing, Inf)
}

#' Read a column of origins or destinations
#' @return A list: the distinct `labels`, in the order of a factor's levels or else of the rows, and
#'   each row's `index` among them.
#' @noRd
pair_end <- function(column, x) {
  given <- x[[column]]
  text <- if (is.factor(given)) levels(given) else column_labels(x, column)
  spellings <- unique(text)
  # A number in one column and the same number as text in the other are one place.
  tidy <- tidy_ids(trimws(spellings))
  labels <- unique(tidy)
  index <- match(tidy, labels)[if (is.factor(given)) as.integer(given) else match(text, spellings)]
  wrong <- which(is.na(given) | (labels %in% c("", NA))[index])
  if (length(wrong) > 0) {
    abort_bestshot("argument", rows = wrong, c(
      "In row {as_labels(wrong[[1]])} of {.arg x}, {.field {names(x)[[column]]}} names no place.",
      i = "Each row needs an origin and a destination."
    ))
  }
  list(labels = labels, index = index)
}

#' Keep the trips that are within the radius, each once and with its shortest distance
#' @param from,to Integer vectors of ids.
#' @param distance A double vector.
#' @return A list of these three, in order.
#' @noRd
trips_in_reach <- function(from, to, distance, radius, source) {
  rows <- order(from, to, distance)
  again <- follows_twin(from[rows], to[rows])
  near <- in_reach(distance[rows], radius)
  doubt_repeated_trips(sum(near[which(again & !near) - 1]), source)
  note_dropped(source, sum(again), "repeated pair")
  rows <- rows[near & !again]
  list(from = from[rows], to = to[rows], distance = distance[rows])
}

#' Tell whether some pair is listed in both directions. If none is, each row stands for both.
#' @param n A whole number of places.
#' @noRd
lists_both_ways <- function(from, to, n) {
  up <- from < to
  any((from[up] * (n + 1) + to[up]) %in% (to[!up] * (n + 1) + from[!up]))
}

#' Link the places and the sites of a table of pairs
#' @param ends A list of two results of `pair_end()`.
#' @param distance A double vector.
#' @param others A named list of the table's further columns.
#' @return A list for `site_draft()`.
#' @noRd
site_pairs <- function(ends, distance, others, radius, input, options) {
  choice <- site_side(lapply(ends, `[[`, "labels"), pair_sides, input, options)
  sites <- ends[[choice$side]]
  demand <- ends[[3 - choice$side]]
  for (end in ends) doubt_spellings(end$labels, input$source)
  doubt_own_site(demand, sites, input$source)
  others <- others[vapply(others, is.atomic, NA) & nzchar(names(others))]
  list(
    demand = end_attributes(demand, others), sites = end_attributes(sites, others),
    n = c(length(demand$labels), length(sites$labels)), choice = choice,
    links = trips_in_reach(demand$index, sites$index, distance, radius, input$source)
  )
}

#' Collect the further columns of a table of pairs that have one value for each label of one end
#' @param end A list from `pair_end()`.
#' @return A named list, which begins with `name`.
#' @noRd
end_attributes <- function(end, others) {
  first <- match(seq_along(end$labels), end$index)
  own <- Filter(function(column) identical(column[first][end$index], column), others)
  named_attributes(end$labels, lapply(own, `[`, first))
}
