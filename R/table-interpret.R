#' Decide what a table is, and read it as that
#'
#' This is the one judge of files, data frames and matrices. A reading needs evidence: headings,
#' types, shape, and how the columns' ids overlap. Where the evidence leans one way, the table is
#' read with a warning. Where it points two ways, the error names the argument that settles it.
#' @param table A list from `new_table()`.
#' @param options A list of `read_network()`'s arguments.
#' @param source An environment from `open_source()` or `object_source()`.
#' @return A list from `new_draft()`.
#' @noRd
interpret_table <- function(table, options, source) {
  if (is.null(table$header)) table <- drop_stuck_comments(table, source)
  if (isTRUE(table$listed)) options$format <- options$format %||% "adjlist"
  layout <- if (!wants_rows(options)) find_matrix(table, options$format, source)
  if (!is.null(layout)) {
    return(read_matrix(matrix_entries(table, layout, source), options$format, source))
  }
  if (ncol(table$cells) < 2) table$cells <- cbind(table$cells, blank_code)
  body <- table_body(table, options, source)
  reading <- choose_columns(body, options, source)
  columns <- reading$columns
  used <- length(columns) + (!reading$nominations && !rlang::is_false(options$linked %||% FALSE))
  note_dropped(source, max(max(row_widths(body$cells)) - used, 0), "further column")
  body <- drop_repeated_headers(body, columns, source)
  if (reading$nominations) {
    read_nominations(restore_lone_nodes(body, table, source), columns, options, source)
  } else {
    read_links(body, columns, options, source)
  }
}

#' @return A flag: has the user said that the rows list ids?
#' @noRd
wants_rows <- function(options) {
  isTRUE(options$format %in% c("edgelist", "adjlist")) || !is.null(options$columns)
}

#' A row such as `#note` is a comment if it could not be a link like the others.
#' @noRd
drop_stuck_comments <- function(table, source) {
  stuck <- grep("^([#%]|//)", table$text, perl = TRUE, useBytes = TRUE)
  stuck <- stuck[!is_error_cell(table$text[stuck]) & table$text[stuck] != "#"]
  first <- table$cells[, 1]
  marked <- if (length(stuck) > 0) first %in% stuck
  if (!any(marked) || all(marked) || ncol(table$cells) < 2) {
    return(table)
  }
  width <- row_widths(table$cells)
  words <- is.na(table$number[unique(c(table$cells[!marked, 1:2]))])
  among_numbers <- mean(words) < 0.3 && sum(words) <= 4
  unlike <- width < 2 | table$spaced & width != most_common(width[!marked])
  comment <- marked & (among_numbers | unlike) & !first %in% table$cells[, 2]
  note_dropped(source, sum(comment), "comment line")
  keep_rows(table, !comment)
}

#' Files that were joined end to end repeat their header.
#' @param body A list from `table_body()`.
#' @param columns An integer vector.
#' @noRd
drop_repeated_headers <- function(body, columns, source) {
  if (is.null(body$headings) || length(columns) < 2) {
    return(body)
  }
  repeats <- which(body$cells[, columns[[1]]] == body$top[[columns[[1]]]])
  repeats <- repeats[body$cells[repeats, columns[[2]]] == body$top[[columns[[2]]]]]
  if (length(repeats) %in% c(0, nrow(body$cells)) || !anyNA(body$number[body$top[columns]])) {
    return(body)
  }
  note_dropped(source, length(repeats), "repeated header")
  keep_rows(body, -repeats)
}

#' @param problem A string of cli markup.
#' @noRd
abort_places <- function(source, problem, columns = FALSE, env = parent.frame()) {
  abort_source(source, problem, c(
    "{.fn spatial_network} links the places that lie within a radius of each other.",
    if (columns) "If two columns do hold the ends of links, name them in {.arg columns}."
  ), env = env)
}
