#' The two columns of ends, where no headings name them
#'
#' They are the first two that can hold ids, unless another pair has better evidence.
#' @param body A list from `table_body()`.
#' @param open An integer vector: the columns that may hold them.
#' @return Two integer positions.
#' @noRd
find_ends <- function(body, open, source) {
  open <- utils::head(open, most_rival_columns)
  type <- vapply(open, column_type, "", body = body)
  measure <- type == "fraction" | type == "empty" & seq_along(open) > 2
  if (!is.null(body$headings)) {
    dated <- vapply(open, is_time_column, NA, body = body)
    measure <- measure | is_measure_heading(body$headings[open]) & (type != "word" | dated)
  }
  refuse_places(body, open[!measure], source)
  if (has_decimal_ids(body, open[1:2], type[1:2], source)) {
    return(open[1:2])
  }
  if (sum(!measure) < 2) abort_no_ends(body, open[measure], type[measure], source)
  ends <- open[!measure][1:2]
  if (sum(!measure) > 2) ends <- weigh_rivals(body, open[!measure], type[!measure], source)
  # A node, then its measures, then some label, is a table of nodes.
  if (any(open[measure] < ends[[2]]) && overlap(body, ends) == 0) {
    abort_source(
      source, "{column_name(body, open[measure][[1]])} holds quantities, and the columns
      {ends[[1]]} and {ends[[2]]} share no id.",
      "If they are the ends of links, set {.code {columns_code(ends)}}.", "ambiguous"
    )
  }
  ends
}

most_rival_columns <- 12

#' @param column A whole number.
#' @return A string that begins a sentence.
#' @noRd
column_name <- function(body, column) {
  heading <- body$headings[column]
  paste("Column", if (isTRUE(nzchar(heading))) describe(heading) else column)
}

#' @param candidates An integer vector: the columns that could hold ids.
#' @noRd
refuse_places <- function(body, candidates, source) {
  found <- coordinate_columns(body$headings)
  type <- vapply(found$columns, column_type, "", body = body)
  others <- setdiff(candidates, found$columns)
  if (is.null(found) || any(type == "word") || length(others) > 1 &&
    overlap(body, others[1:2]) > 0) {
    return()
  }
  # Two columns of ids are often called x and y.
  bare <- identical(tolower(body$headings[found$columns]), c("x", "y"))
  if (!bare || any(type == "fraction") || any(others < found$columns[[1]]) ||
    are_whole_coordinates(body, found$columns)) {
    abort_places(
      source, "The columns {.val {body$headings[found$columns]}} hold places, not links.", TRUE
    )
  }
}

#' Metres on a map are large and hardly ever equal; points of a raster fill it.
#' @param pair Two integer positions.
#' @noRd
are_whole_coordinates <- function(body, pair) {
  values <- cell_number(body, body$cells[, pair, drop = FALSE])
  sizes <- vapply(pair, function(column) length(id_set(body, column)), 0)
  rows <- nrow(values)
  scattered <- all(sizes > 0.9 * rows) && overlap(body, pair) < 0.1
  isTRUE(rows > 2 && scattered && max(abs(values)) > 20 * rows) ||
    ncol(body$cells) == 2 && all(sizes > 2) && rows == prod(sizes) && overlap(body, pair) > 0
}

#' Ids such as 1.1 and 1.2 recur in both columns, as measurements seldom do.
#' @param pair Two integer positions.
#' @param type Their two types.
#' @return A flag.
#' @noRd
has_decimal_ids <- function(body, pair, type, source) {
  found <- any(type == "fraction") && all(type %in% c("fraction", "whole")) &&
    !any(is_measure_heading(body$headings[pair]))
  if (found) {
    text <- cell_text(body, distinct_codes(body$cells[, pair]))
    share <- if (all(type == "fraction")) 0.2 else 0.5
    found <- overlap(body, pair) >= share && !any(grepl("^-|[.,][0-9]{4}", text))
  }
  if (found) {
    warn_source(
      source, "ids", "Numbers with decimals are read as ids.",
      "If they are, set {.code {columns_code(pair)}}. For coordinates, see {.fn spatial_network}."
    )
  }
  found
}

#' @param measures An integer vector of columns.
#' @param type Their types.
#' @noRd
abort_no_ends <- function(body, measures, type, source) {
  if (sum(type == "fraction") > 1) {
    abort_places(
      source, "It holds measurements, such as coordinates, not two columns of ids.", TRUE
    )
  }
  abort_source(
    source, "{column_name(body, measures[[1]])} holds quantities, so no two columns hold ids.",
    "A link needs two ends. If these are ids after all, name both columns in {.arg columns}."
  )
}

#' @param columns An integer vector: three or more columns that could hold ids.
#' @param type Their types.
#' @return Two integer positions.
#' @noRd
weigh_rivals <- function(body, columns, type, source) {
  sample <- keep_rows(body, seq_len(min(nrow(body$cells), 2e4)))
  at <- utils::combn(seq_along(columns), 2)
  pairs <- do.call(rbind, lapply(seq_len(ncol(at)), function(k) {
    pair_evidence(sample, columns[at[, k]], type[at[, k]])
  }))
  first <- pairs[1, ]
  counted <- is_counter(body, first$a)
  labelled <- counted && isTRUE(is_counter_heading(body$headings[first$a]))
  if (first$reciprocal || first$overlap > 0 && (first$words || first$paired && !labelled)) {
    return(c(first$a, first$b))
  }
  rivals <- pairs[-1, ][pairs$overlap[-1] > 0, ]
  # Two attributes of the links, such as the sexes of their ends, have few values.
  rivals <- rivals[rivals$size >= min(first$least, 8) | rivals$a <= first$b, ]
  rivals <- rivals[order(-rivals$reciprocal, -rivals$paired, -rivals$size * rivals$words), ]
  sure <- rivals$reciprocal & rivals$size > 2 |
    (first$overlap == 0 | labelled) & (rivals$paired | rivals$words & rivals$a <= first$b + counted)
  if (any(sure)) {
    return(c(rivals$a[sure][[1]], rivals$b[sure][[1]]))
  }
  doubtful <- is_close_rival(rivals, first, labelled, nrow(sample$cells))
  if (any(doubtful)) {
    rival <- c(rivals$a[doubtful][[1]], rivals$b[doubtful][[1]]) # nolint: object_usage_linter.
    abort_source(
      source, "The ends of its links could be in the columns {first$a} and {first$b}, or
      {rival[[1]]} and {rival[[2]]}.",
      "Set {.code {columns_code(c(first$a, first$b))}} or {.code {columns_code(rival)}}.",
      "ambiguous"
    )
  }
  c(first$a, first$b)
}

#' @param rivals,first Rows of `pair_evidence()`.
#' @param labelled A flag: is the first column headed as, and filled with, row numbers?
#' @param rows A whole number.
#' @return A logical vector.
#' @noRd
is_close_rival <- function(rivals, first, labelled, rows) {
  beside <- rivals$a == first$b
  rivals$words & first$overlap == 0 | beside & (labelled | first$mixed | first$loops) |
    rows >= 12 & rivals$overlap >= max(0.5, 2 * first$overlap) &
      (beside & rivals$size > 5 | rivals$size >= first$size)
}

#' @param pair Two integer positions.
#' @param type Their two types.
#' @return A data frame with one row.
#' @noRd
pair_evidence <- function(body, pair, type) {
  from <- body$cells[, pair[[1]]]
  to <- body$cells[, pair[[2]]]
  loops <- mean(from == to) > 0.8
  shared <- if (loops) 0 else overlap(body, pair)
  new_data_frame(list(
    a = pair[[1]], b = pair[[2]], overlap = shared, loops = loops, words = all(type == "word"),
    mixed = type[[1]] != type[[2]], size = length(id_set(body, pair)),
    least = min(length(unique(from)), length(unique(to))),
    reciprocal = shared == 1 && is_reciprocal(from, to),
    paired = !is.null(body$headings) && are_paired_headings(body$headings[pair])
  ))
}
