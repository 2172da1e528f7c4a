#' Which columns hold ids
#'
#' @param body A list from `table_body()`.
#' @param options A list of `read_network()`'s arguments.
#' @return A list: `columns` (integer positions) and `nominations` (a flag: does the first name all
#'   the others, with blanks for nobody?).
#' @noRd
choose_columns <- function(body, options, source) {
  listed <- identical(options$format, "adjlist")
  if (!is.null(options$columns)) {
    columns <- named_columns(body, options$columns, "columns", source)
    return(list(columns = columns, nominations = listed || length(columns) > 2))
  }
  body <- align_headings(body, source)
  open <- setdiff(seq_len(ncol(body$cells)), row_number_column(body))
  if (listed) {
    return(list(columns = open, nominations = TRUE))
  }
  ends <- headed_ends(body)
  nominations <- if (is.null(options$format)) find_nominations(body, open, ends, source)
  if (!is.null(nominations)) {
    return(list(columns = nominations, nominations = TRUE))
  }
  list(columns = ends %||% find_ends(body, open, source), nominations = FALSE)
}

#' @param wanted Headings or positions, as the user gives them.
#' @param arg A string: `"columns"`, which takes two or more, or `"linked"`, which takes one.
#' @return An integer vector.
#' @noRd
named_columns <- function(body, wanted, arg, source) {
  columns <- wanted
  if (is.character(wanted)) {
    columns <- match(wanted, body$headings)
    columns[is.na(columns)] <- match(tolower(wanted[is.na(columns)]), tolower(body$headings))
  }
  enough <- if (arg == "columns") length(columns) >= 2 else length(columns) == 1
  if (!is.numeric(columns) || !enough || anyDuplicated(columns) ||
    !all(columns %in% seq_len(ncol(body$cells)))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {if (arg == 'columns') 'two or more' else 'one'} of the table's
       {ncol(body$cells)} columns, by heading or position.",
      i = if (!is.null(body$headings)) "The headings are {.val {body$headings}}."
    ))
  }
  as.integer(columns)
}

#' `write.table()` gives row names no heading, so that its header is one short.
#' @return The table, with each heading above its column.
#' @noRd
align_headings <- function(body, source) {
  headings <- body$headings
  last <- length(headings)
  one_short <- last >= 3 && identical(nzchar(headings[c(1, last)]), c(TRUE, FALSE))
  if (!one_short || any(body$cells[, last] == blank_code) || !is_row_names(body, 1)) {
    return(body)
  }
  values <- body$number[body$cells[, last]]
  if (isTRUE(all(values %% 1 == 0))) {
    abort_source(
      source, "Its header is one short, so the first column could be row numbers or ids.",
      "Set {.code columns = 2:3} or {.code columns = 1:2}.", "ambiguous"
    )
  }
  if (anyNA(values) || is_measure_heading(headings[[last - 1]])) {
    body$headings <- c("", headings[-last])
  }
  body
}

#' Rows that were filtered keep their old numbers, which still rise.
#' @noRd
is_row_names <- function(body, column) {
  numbers <- body$number[body$cells[, column]]
  is_counter(body, column) || !anyNA(numbers) && !is.unsorted(numbers, strictly = TRUE) &&
    anyNA(body$number[body$cells[, column + 1]])
}

#' @param column A whole number.
#' @return A flag: does it count the rows, from 0 or 1?
#' @noRd
is_counter <- function(body, column) {
  numbers <- body$number[body$cells[, column]]
  isTRUE(numbers[[1]] %in% 0:1 && all(diff(numbers) == 1))
}

#' R and pandas write row names first, under an empty heading.
#' @return 1 or `NULL`.
#' @noRd
row_number_column <- function(body) {
  headings <- body$headings
  if (length(headings) > 2 && headings[[1]] %in% c("", "#", "X", "Unnamed: 0") &&
    !identical(coordinate_columns(headings)$columns[1], 1L) && !anyDuplicated(body$cells[, 1]) &&
    !all(is_nomination_heading(headings[-1]))) {
    1L
  }
}

#' @return The two integer positions that the headings name as ends, or `NULL`.
#' @noRd
headed_ends <- function(body) {
  ends <- endpoint_columns(body$headings)
  if (is.null(ends) || setequal(ends, 1:2) && ncol(body$cells) == 2) {
    return(ends)
  }
  # Links between people may run "from" one year "to" another.
  dated <- all(vapply(ends, is_time_column, NA, body = body))
  earlier <- setdiff(seq_len(min(ends) - 1), which(is_measure_heading(body$headings)))
  if (length(earlier) < 2 || !dated && !weak_ends(body, ends, earlier)) ends
}

#' Headings such as `start` and `end`, or `a` and `b`, yield to two earlier columns that share ids.
#' @param ends,earlier Integer vectors of columns.
#' @noRd
weak_ends <- function(body, ends, earlier) {
  first <- plain_headings(body$headings[ends[[1]]])
  (first == "start" || nchar(first) == 1) &&
    !any(is_counter_heading(body$headings[earlier[1:2]])) &&
    overlap(body, earlier[1:2]) > 0
}

is_time_column <- function(body, column) {
  codes <- utils::head(distinct_codes(body$cells[, column]), 100)
  dates <- "^((19|20)[0-9]{2}|[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}.*|[0-9]+:[0-9]{2}.*|NA)$"
  all(grepl(dates, cell_text(body, codes)))
}

#' @return A string: `"empty"`, `"word"`, `"whole"` or `"fraction"`.
#' @noRd
column_type <- function(body, column) {
  codes <- distinct_codes(body$cells[, column])
  numbers <- body$number[codes]
  words <- setdiff(tolower(body$text[codes[is.na(numbers)]]), c(missing_words, "inf"))
  if (length(codes) == 0) {
    "empty"
  } else if (length(words) > length(codes) / 10 || all(is.na(numbers))) {
    "word"
  } else if (all(numbers %% 1 == 0, na.rm = TRUE)) {
    "whole"
  } else {
    "fraction"
  }
}

#' @param columns An integer vector.
#' @return An integer vector of distinct codes, the same for 7 and 7.0.
#' @noRd
id_set <- function(body, columns) {
  codes <- distinct_codes(body$cells[, columns])
  same <- match(body$number[codes], body$number, incomparables = NA)
  unique(ifelse(is.na(same), codes, same))
}

#' @param pair Two integer positions.
#' @return A number: the share of the two columns' ids that both have.
#' @noRd
overlap <- function(body, pair) {
  sets <- lapply(pair, id_set, body = body)
  shared <- sum(sets[[1]] %in% sets[[2]])
  shared / max(sum(lengths(sets)) - shared, 1)
}

#' @param from,to Integer vectors of codes.
#' @return A flag: are there several arcs, each with its reverse?
#' @noRd
is_reciprocal <- function(from, to) {
  size <- max(from, to, 0) + 1
  arcs <- unique((from * size + to)[from != to])
  length(arcs) >= 4 && all((arcs %% size * size + arcs %/% size) %in% arcs)
}

#' @param columns An integer vector.
#' @return A string: R code for the argument `columns`.
#' @noRd
columns_code <- function(columns) {
  run <- all(diff(columns) == 1)
  paste("columns =", if (run) paste(range(columns), collapse = ":") else deparse1(columns + 0))
}
