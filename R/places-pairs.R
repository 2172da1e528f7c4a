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
  source <- input$source
  distance <- pair_distances(x, columns[[3]], source)
  sites <- has_sites(options$sites)
  ends <- pair_places(x, columns[1:2], sites, options, source)
  trips <- list(from = ends$from$index, to = ends$to$index, distance = distance)
  if (anyNA(trips[1:2], TRUE)) trips <- lapply(trips, `[`, !is.na(trips$from + trips$to))
  kind <- paste("pairs by", encodeString(names(x)[[columns[[3]]]], quote = "\""))
  if (sites) {
    others <- as.list(x)[-columns]
    others <- others[vapply(others, is.atomic, NA) & nzchar(names(others))]
    sides <- lapply(ends, function(end) c(end, list(attributes = end_attributes(end, others))))
    links <- trips_in_reach(with_own_sites(trips, ends, source), radius, source)
    return(two_set_draft(sides, links, trips, input, options, kind, reach))
  }
  if (is.null(options$sites)) doubt_two_sets(trips, ends$from$n, source)
  trips <- lapply(trips, `[`, trips$from != trips$to)
  two_way <- lists_both_ways(trips$from, trips$to, ends$from$n)
  near <- trips_in_reach(trips, radius, source)
  links <- join_arcs(near$from, near$to, near$distance, options$direction, two_way, source)
  one_set_draft(ends$from, links, trips, options, kind, reach)
}

#' Choose the columns of origin, destination and distance
#' @param x A data frame.
#' @return Three integer positions.
#' @noRd
pair_columns <- function(x, input) {
  if (!is.null(input$pairs)) {
    return(find_columns(names(x), input$pairs, "pairs", 3))
  }
  ends <- pair_ends(names(x))
  measures <- setdiff(distance_columns(names(x)), ends)
  others <- setdiff(which(nzchar(names(x))), ends)
  if (length(measures) == 0 && length(others) == 1) measures <- others
  if (length(ends) < 2 || length(measures) == 0) {
    abort_bestshot("argument", c(
      "The headings of {.arg x} do not show an origin, a destination and a distance. They are
       {.val {names(x)}}.",
      i = "Give the headings or positions of those three columns as {.arg pairs}."
    ))
  }
  if (length(measures) > 1) {
    readings <- lapply(measures, function(measure) list(pairs = names(x)[c(ends, measure)]))
    names(readings) <- paste("it is", encodeString(names(x)[measures], quote = "\""))
    abort_unclear(input$source, "Several columns could be the distance.", !!!readings)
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
  words <- missing[!is_missing_word(trimws(as.character(x[[column]][missing])))]
  wrong <- c(words, which(distance < 0))
  if (length(wrong) == 0 && length(missing) == nrow(x) && nrow(x) > 0) {
    abort_source(source, "Every distance in {describe(names(x)[[column]])} is missing.")
  }
  if (length(wrong) > 0) {
    abort_bestshot("argument", rows = sort(wrong), c(
      "In row {as_labels(min(wrong))} of {.arg x}, {.field {names(x)[[column]]}} is
       {describe(as.vector(x[[column]][[min(wrong)]]))}, which is no distance.",
      i = "Leave out a pair that is out of reach, or give it {.code NA} or {.code Inf}.
           {.arg na} names other codes for that."
    ))
  }
  note_dropped(source, length(missing), "missing distance")
  replace(distance, missing, Inf)
}

#' Read the columns of origins and destinations
#' @param columns Two integer positions.
#' @param sites A flag: are they different sets?
#' @return A list of two sides, `from` and `to`, each with every row's `index` among its labels.
#'   Without sites, both have the same labels.
#' @noRd
pair_places <- function(x, columns, sites, options, source) {
  ends <- lapply(stats::setNames(columns, pair_sides), pair_end, x, options, source)
  labels <- union(ends$from$labels, ends$to$labels)
  numeric <- vapply(as.list(x)[columns], is.numeric, NA)
  if (all(numeric)) labels <- labels[order(as_number(labels))]
  if (is.null(options$na)) {
    used <- lapply(ends, function(end) match(end$labels, labels))
    used <- do.call(cbind, lapply(used, `length<-`, length(labels)))
    doubt_missing_codes(labels, used, character(), source)
  }
  lapply(ends, function(end) {
    own <- if (sites) end$labels else labels
    spelled <- settle_spelling(own, options$spelling, source, zeros = !all(numeric))
    distinct <- unique(spelled)
    index <- match(spelled, distinct)[match(end$labels, own)][end$index]
    list(n = length(distinct), labels = distinct, index = index, whole = FALSE)
  })
}

#' Read one of those columns
#' @return A list: the distinct `labels`, in the order of a factor's levels or else of the rows, and
#'   each row's `index` among them. That is `NA` only for what the user has declared missing.
#' @noRd
pair_end <- function(column, x, options, source) {
  given <- x[[column]]
  if (is.numeric(given) && is.null(attr(x, "spelling"))) check_id_digits(given, source)
  text <- if (is.factor(given)) levels(given) else column_labels(x, column)
  spellings <- unique(text)
  # A number in one column and the same number as text in the other are one place.
  tidy <- tidy_ids(trimws(spellings))
  words <- tidy[!is_number(tidy) & !is.na(tidy)]
  missing <- options$na %||% missing_marks(words, source$kind == "file")
  labels <- setdiff(tidy, c(missing, "", NA))
  index <- match(tidy, labels)[if (is.factor(given)) as.integer(given) else match(text, spellings)]
  wrong <- which(is.na(index))
  if (length(wrong) > 0 && length(options$na) == 0) {
    abort_bestshot("argument", rows = wrong, c(
      "In row {as_labels(wrong[[1]])} of {.arg x}, the column
       {describe(names(x)[[column]])} has no id.",
      i = "Each row needs an origin and a destination.",
      advice(if (length(missing) > 0) offer(source, na = character()))
    ))
  }
  list(labels = labels, index = index)
}

#' Collect the further columns of a table of pairs that have one value for each label of one end
#' @param end A side from `pair_places()`.
#' @param others A named list of those columns.
#' @return A named list.
#' @noRd
end_attributes <- function(end, others) {
  first <- match(seq_len(end$n), end$index)
  lapply(Filter(function(column) identical(column[first][end$index], column), others), `[`, first)
}
