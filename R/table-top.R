#' The rows of a table that lie below any titles, header and line of sizes
#'
#' @param table A list from `new_table()`, with two columns or more.
#' @param options A list of `read_network()`'s arguments.
#' @return The table with only those rows, and also `headings` (character) and their codes `top` if
#'   it has a header, and `stated` (a number of nodes) if it has a line of sizes.
#' @noRd
table_body <- function(table, options, source) {
  top <- find_top(table, options, source)
  note_dropped(source, top$titles, "title line")
  body <- skip_rows(table, top$titles + top$header)
  body$titles <- top$titles
  if (top$header) {
    body$top <- table$cells[top$titles + 1, ]
    body$headings <- cell_text(table, body$top)
    shown <- shorten(toString(body$headings[nzchar(body$headings)]))
    source$dropped <- c(source$dropped, paste0("the header (", shown, ")"))
  }
  if (length(body$line) == 0) abort_source(source, "It has a header, but no rows below it.")
  if (top$header || !is.null(options$header) || identical(options$format, "adjlist")) {
    return(body)
  }
  take_size_line(body, source)
}

most_titles <- 30

#' @return A list: `titles` (a whole number of rows) and `header` (a flag).
#' @noRd
find_top <- function(table, options, source) {
  cells <- table$cells
  top <- seq_len(min(nrow(cells), most_titles))
  named <- Position(function(row) has_known_headings(table, row, options$columns), top)
  if (!is.null(table$header) && !isTRUE(named > table$header)) {
    return(list(titles = 0, header = options$header %||% table$header))
  }
  if (!is.na(named) && !isFALSE(options$header)) {
    return(list(titles = named - 1, header = TRUE))
  }
  positions <- is.numeric(options$columns) && all(options$columns %in% seq_len(ncol(cells)))
  ends <- cells[, if (positions) rep_len(options$columns, 2) else 1:2, drop = FALSE]
  words <- count_word_rows(table, ends)
  if (words > 0 && !isFALSE(options$header)) {
    header <- ends[words, 2] != blank_code
    return(list(titles = words - header, header = header))
  }
  titles <- if (identical(options$format, "adjlist")) 0 else count_titles(table)
  header <- options$header %||%
    guess_header(
      skip_rows(table, titles), ends[seq_len(nrow(ends)) > titles, , drop = FALSE], source
    )
  list(titles = titles, header = header)
}

#' @param row A whole number.
#' @param wanted The user's `columns`.
#' @return A flag.
#' @noRd
has_known_headings <- function(table, row, wanted) {
  cells <- table$cells
  if (sum(is.na(table$number[cells[row, ]]) & cells[row, ] != blank_code) < 2) {
    return(is.character(wanted) && all(wanted %in% row_text(table, row)))
  }
  text <- row_text(table, row)
  if (is.character(wanted)) {
    return(all(tolower(wanted) %in% tolower(text)))
  }
  columns <- endpoint_columns(text, sure = TRUE) %||% family_columns(text)
  if (is.null(columns)) {
    return(FALSE)
  }
  # Words such as "from" and "to" also occur in sentences, and "start" and "end" among nodes.
  last_rows <- utils::tail(cells, min(50, nrow(cells) - row))
  sentence <- table$spaced && sum(nzchar(text)) > max(row_widths(last_rows), 2)
  recurs <- matrix(cells[, columns[1:2]] %in% cells[row, columns], ncol = 2)
  !sentence && all(recurs[, 1] == recurs[, 2]) && all(cells[recurs[, 1], columns[[1]]] ==
    cells[row, columns[[1]]])
}

#' @param ends An integer matrix of codes with two columns.
#' @return How many rows of words stand above ids that are all numbers, or 0.
#' @noRd
count_word_rows <- function(table, ends) {
  numeric <- !is.na(cell_number(table, utils::head(ends, most_titles + 1)))
  words <- seq_len(match(TRUE, numeric[, 1] & numeric[, 2], nomatch = 1) - 1)
  # A lone number is a node with no links, or a count.
  words <- words[cumsum(numeric[words, 1] & ends[words, 2] == blank_code) == 0]
  if (length(words) == 0) {
    return(0)
  }
  below <- distinct_codes(ends[-words, ])
  only_numbers <- all(!is.na(table$number[below]) | table$text[below] %in% "NA")
  if (only_numbers && !any(ends[words, ] %in% below)) length(words) else 0
}

#' @return How many rows at the top have another shape than the links, and name no node.
#' @noRd
count_titles <- function(table) {
  cells <- table$cells
  width <- row_widths(cells)
  usual <- most_common(utils::tail(width, max(1, length(width) %/% 2)))
  is_title <- function(row) {
    odd <- if (table$spaced) width[[row]] != usual else sum(cells[row, ] != blank_code) < 2
    first <- setdiff(cells[row, 1:2], blank_code)
    odd && is.na(table$number[cells[row, 1]]) && !any(first %in% cells[-seq_len(row), ])
  }
  top <- seq_len(min(nrow(cells) - 1, most_titles))
  Position(Negate(is_title), top, nomatch = length(top) + 1) - 1
}

#' Whether a first row with no known headings is a header
#' @return A flag.
#' @noRd
guess_header <- function(table, ends, source) {
  top <- row_text(table, 1)
  if (nrow(ends) < 2) {
    if (sum(nzchar(top)) > 2 && !any(is_number(top))) {
      abort_source(
        source, "It has only what looks like a header, and no rows below it.",
        "If that line is a link, set {.code header = FALSE}."
      )
    }
    return(FALSE)
  }
  first <- cell_text(table, ends[1, ])
  if (all(is_number(first[nzchar(first)])) && nzchar(first[[1]])) {
    return(FALSE)
  }
  below <- distinct_codes(ends[-1, ])
  named <- setdiff(table$cells[1, ], blank_code)
  # The first sign that holds decides.
  signs <- list(
    link = function() nzchar(first[[1]]) && any(ends[1, ] %in% below),
    header = function() any(is_value(row_text(table, 2)) & !is_value(top) & !top %in% c("", "NA")),
    header = function() !nzchar(first[[1]]) && length(named) > 1,
    link = function() any(is_number(top)) || any(named %in% table$cells[-1, ]),
    link = function() spelled_alike(first, cell_text(table, below)),
    header = function() !is.null(endpoint_columns(first)) || has_automatic_names(first),
    header = function() any(is_nomination_heading(top)) || all(is_role_heading(first)),
    header = function() any(plain_headings(first) %in% c("name", "id", "person")),
    header = function() all(grepl("^[a-z_.0-9]+$", first), grepl("^[A-Z]", cell_text(table, below)))
  )
  sign <- Position(function(holds) holds(), signs)
  if (is.na(sign)) abort_header(table, "a header", source)
  names(signs)[[sign]] == "header"
}

is_value <- function(x) is_number(x) | tolower(x) %in% c("true", "false", "yes", "no")

#' Codes such as `n12`, or `FR` among other pairs of capitals
#' @param first,ids Character vectors.
#' @noRd
spelled_alike <- function(first, ids) {
  first <- first[nzchar(first)]
  stem <- function(x) gsub("[0-9]+", "0", x)
  short <- function(x) gsub("[A-Z]", "A", gsub("[a-z]", "a", x[nchar(x) <= 3]))
  all(stem(first) %in% stem(ids)) ||
    all(nchar(c(first, ids)) <= 3) && all(short(first) %in% short(ids))
}

#' A first row may give the numbers of rows, columns and entries; of nodes and links; or of either.
#' @param body A list from `new_table()`.
#' @noRd
take_size_line <- function(body, source) {
  sizes <- body$number[body$cells[1, seq_len(row_widths(body$cells[1, , drop = FALSE]))]]
  rows <- nrow(body$cells) - 1
  if (rows < 2 || anyNA(sizes) || !length(sizes) %in% 1:3 ||
    length(sizes) > 1 && sizes[[length(sizes)]] != rows) {
    return(body)
  }
  ids <- body$number[distinct_codes(body$cells[-1, 1:2])]
  spans <- isTRUE(sizes[[1]] >= max(ids, length(ids)))
  if (length(sizes) < 3) {
    check_counts_line(body, sizes, length(ids), spans, source)
  } else if (spans && sizes[[1]] == sizes[[2]]) {
    note_dropped(source, 1, "line of sizes")
    return(c(skip_rows(body, 1), list(stated = sizes[[1]])))
  } else if (isTRUE(all(sizes[1:2] >= apply(cell_number(body, body$cells[-1, 1:2]), 2, max)))) {
    doubt_first_row(body, "the numbers of rows, columns and entries", rows > 6, source)
  }
  body
}

#' @param sizes One or two numbers.
#' @param nodes A whole number: how many ids there are below them.
#' @param spans A flag: are all of those ids at most the first number?
#' @noRd
check_counts_line <- function(body, sizes, nodes, spans, source) {
  width <- row_widths(body$cells)
  rows <- length(width) - 1
  if (length(sizes) == 1) {
    if (all(width[-1] == width[[2]]) && width[[2]] > 1 && (spans || sizes %in% c(rows, nodes))) {
      abort_header(body, "a number of nodes or links", source)
    }
  } else if (rows > 2 && (spans || sizes[[1]] == nodes)) {
    sure <- sizes[[1]] == nodes && rows > 6 || all(width[-1] > 2)
    doubt_first_row(body, "the numbers of nodes and links", sure, source)
  }
}

#' @param what A string: what else the first row could be.
#' @param refuse A flag: is that as likely as a link?
#' @noRd
doubt_first_row <- function(table, what, refuse, source) {
  if (refuse) abort_header(table, what, source)
  warn_source(
    source, "header", "{row_name(source, table$line[[1]])} is read as a link, but could be {what}.",
    "Set {.code header = TRUE} to skip it, or {.code header = FALSE} if it is a link."
  )
}

abort_header <- function(table, what, source) {
  first <- row_text(table, 1)[1:2] # nolint: object_usage_linter.
  abort_source(
    source,
    "{row_name(source, table$line[[1]])} ({shorten(toString(first[nzchar(first)]))}) could be
     {what}, or {if (all(nzchar(first))) 'a link' else 'a node'}.",
    "Set {.code header = TRUE} to skip it, or {.code header = FALSE} to read it like the others.",
    "ambiguous"
  )
}
