is_tabular <- function(x) {
  is.data.frame(x) && !inherits(x, "bestshot_equilibria") || is.matrix(x) && is.atomic(x) ||
    inherits(x, "Matrix")
}

#' Turn a data frame into the table that its file would give
#'
#' Reading a file into R turns its first row into names, and may move its first column into the row
#' names. Both are undone here, so that one interpreter judges the frame and its file.
#' @param options A list of `read_network()`'s arguments.
#' @return A list from `new_table()`, with the flags `header` and `row_names` (are they the first
#'   row and column?) and two lists: `columns` from `column_values()`, and their factors' `levels`.
#' @noRd
frame_table <- function(x, options, source) {
  plain <- vapply(x, function(column) is.atomic(column) && NCOL(column) == 1, NA)
  reason <- "It has no two columns of numbers, text or factors, such as `from` and `to`."
  if (sum(plain) < 2) abort_source(source, reason)
  # Other columns, such as lists, are left empty so that positions keep their meaning.
  columns <- lapply(replace(as.list(x), !plain, list(rep(NA, nrow(x)))), column_values)
  columns <- columns[seq_len(max(which(plain)))]
  top <- names(columns) %||% character(length(columns))
  header <- !has_automatic_names(top)
  # Readers make up these names for an empty first heading.
  made_up <- c("X", "Unnamed: 0", "Unnamed..0", "...1", "row.names", "rowname", "rn", "V1")
  if (all(top[1] %in% made_up, length(top) > 2, !top[2] %in% c("y", "Y", "V2"))) top[[1]] <- ""
  row_names <- is.null(options$columns) && has_row_labels(x, columns)
  if (is.null(options$header %||% options$skip) && !is.character(options$columns) && !row_names) {
    doubt_lost_row(columns, source)
  }
  lost <- isFALSE(options$header) && !all(grepl("^(V|[.]{3})[0-9]+$|^$", top))
  header <- header || lost
  top <- c(if (row_names) "", if (lost) names_as_row(columns) else top)
  columns <- unname(c(if (row_names) list(rownames(x)), columns))
  coded <- encode_columns(c(lapply(columns, labelled_cells), list(top), lapply(columns, levels)))
  at <- seq_along(columns)
  cells <- rbind(if (header) coded$codes[[length(at) + 1]], do.call(cbind, coded$codes[at]))
  new_table(
    cells, coded, seq_len(nrow(cells)) - header,
    header = header && !lost, row_names = row_names, columns = columns,
    levels = coded$codes[length(at) + 1 + at]
  )
}

#' Might a frame's row names label a matrix, or be the nodes that name the others in their row?
#' @noRd
has_row_labels <- function(x, columns) {
  labels <- if (.row_names_info(x) > 0) attr(x, "row.names")
  entries <- all(vapply(columns, function(x) is.numeric(x) || is.logical(x), NA)) &&
    (is.character(labels) || any(sub("^X", "", names(columns)) %in% labels))
  survey <- length(columns) > 2 && all(is_headed(names(columns), "nomination"))
  !is.null(labels) && is.null(endpoint_columns(names(x), sure = TRUE)) && (entries || survey)
}

#' Restore the first row of a file, as a character vector, from the names of a list of `columns`
#' @noRd
names_as_row <- function(columns) {
  row <- sub("(.)[.]{3}[0-9]+$", "\\1", names(columns))
  # The second and third 0 of a row became X0.1 and X0.2.
  stems <- sub("[.][0-9]+$", "", row)
  for (k in which(stems != row & stems %in% row)) {
    copies <- sum(row[seq_len(k)] == stems[[k]])
    if (row[[k]] == paste0(stems[[k]], ".", copies)) row[[k]] <- stems[[k]]
  }
  words <- unlist(lapply(Filter(Negate(is.numeric), columns[1:2]), as.character))
  words <- grep("^[^A-WYZa-z]|\\W", unique(words), value = TRUE, perl = TRUE, useBytes = TRUE)
  spelling <- words[match(make.names(row), make.names(words))]
  ifelse(is.na(spelling), sub("^X(?=[0-9.]|$)|^NA[.]$", "", row, perl = TRUE), spelling)
}

#' Refuse a frame whose names may be a link, since `read.csv()` takes any first row for a header
#' @param columns A named list of its columns.
#' @noRd
doubt_lost_row <- function(columns, source) {
  if (is.null(names(columns)) || !is.null(endpoint_columns(names(columns)))) {
    return()
  }
  row <- names_as_row(columns)
  numeric <- vapply(columns, function(x) is.numeric(x) && !all(is.na(x)), NA)
  rows <- length(columns[[1]])
  labels <- all(numeric, rows == length(row), rows > 2, !anyDuplicated(row))
  lost <- if (labels || !all(is_number(row[numeric]) | row[numeric] == "") || row[[1]] == "") {
    FALSE
  } else if (has_automatic_names(names(columns))) {
    # R makes up X1 and X2 too. They matter only if the link 1-2 is not there in any case.
    all(row[1:2] == 1:2, vapply(columns[1:2], is.integer, NA)) &&
      !any(columns[[1]] %in% 1:2 & columns[[1]] + 0 + columns[[2]] == 3, na.rm = TRUE)
  } else {
    ids <- c(as.vector(columns[[1]]), as.vector(columns[[2]]))
    any(numeric) || any(row[1:2] %in% ids & nchar(row[1:2]) > 1)
  }
  reason <- "Its names, such as {.val {names(columns)[1:2]}}, could be the first row of its file."
  if (lost) abort_unclear(source, reason, header = FALSE, header = TRUE)
}
