#' Read a data frame, a base matrix or a Matrix `x`, as a list from `new_draft()`
#' @noRd
read_object <- function(x, options, source) {
  ends <- endpoint_columns(colnames(x))
  layer <- inherits(x, "sf") && is.null(options$columns %||% ends)
  if (layer) abort_source(source, "It is a layer of places.", places_advice)
  if (inherits(x, "edgelist") && !is.null(attr(x, "n"))) {
    return(read_statnet_edgelist(x, source))
  }
  if (!is.data.frame(x) && holds_entries(x, options, source)) {
    return(read_matrix(x, options$format, source))
  }
  if (!is.data.frame(x)) x <- as.data.frame(unclass(x), stringsAsFactors = FALSE)
  if (nrow(x) == 0 && (ncol(x) == 2 || !is.null(ends))) {
    names <- unique(c(character(), unlist(lapply(x[ends %||% 1:2], levels))))
    source$format <- "edgelist"
    return(new_draft(length(names), matrix(0L, 0, 2), list(name = names)))
  }
  table <- frame_table(x, source, options)
  source$offset <- table$row_names
  interpret_table(skip_lines(table, options$skip, source), options, source)
}

#' Is a base matrix or a Matrix an array of entries, rather than rows of ids?
#' @noRd
holds_entries <- function(x, options, source) {
  if (!is.matrix(x) || is.table(x) && !is.character(x) || is.logical(x)) {
    return(TRUE)
  }
  labelled <- !is.null(rownames(x)) && setequal(rownames(x), colnames(x))
  headed <- endpoint_columns(colnames(x), sure = ncol(x) > 2) %||% coordinate_columns(colnames(x))
  all(is.numeric(x), !wants_rows(options), nrow(x) == ncol(x), labelled | is.null(headed)) &&
    (labelled || !is.null(options$format) || guess_small_square(x, source))
}

#' Turn a data frame into the table that its file would give
#'
#' Reading a file into R turns its first row into names, and may move its first column into the row
#' names. Both are undone here, so that one interpreter judges the frame and its file.
#' @param options `NULL` takes the names for headings, with no guess.
#' @return A list from `new_table()`, with the flags `header` and `row_names` (are they the first
#'   row and column?) and two lists: `columns` from `column_values()`, and their factors' `levels`.
#' @noRd
frame_table <- function(x, source, options = NULL) {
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
  kept <- any(is.null(options), options$header, options$skip > 0)
  lost <- all(header, !row_names, !kept, nzchar(top[[1]])) &&
    (isFALSE(options$header) || is.null(endpoint_columns(top)) && guess_lost_row(columns, source))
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
