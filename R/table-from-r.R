#' A data frame as the table that its file would give
#'
#' Reading a file into R mangles its first row into names, and may move its first column into the
#' row names. Both are undone here, so that one interpreter judges the frame and its file.
#' @param x A data frame.
#' @param source An environment from `object_source()` or `open_source()`.
#' @return A list from `new_table()`.
#' @noRd
frame_table <- function(x, source) {
  columns <- lapply(x, plain_column)
  names(columns) <- names(x) %||% character(length(x))
  columns <- columns[!vapply(columns, is.null, NA)]
  if (length(columns) < 2) {
    abort_source(
      source, "It has no two columns of numbers, text or factors, such as {.field from} and
      {.field to}."
    )
  }
  headings <- sub("^(X|Unnamed[:.][ .]0|[.]{3}1|row.names|rowname|rn)$", "", names(columns)[[1]])
  headings <- c(headings, names(columns)[-1])
  if (length(columns) == 2 || tolower(headings[[2]]) == "y") headings[[1]] <- names(columns)[[1]]
  header <- !has_automatic_names(names(columns))
  # fread() calls an empty corner V1.
  if (header && headings[[1]] == "V1" && !"V2" %in% headings) headings[[1]] <- ""
  if (has_row_labels(x, columns, header)) {
    columns <- c(list(rownames(x)), columns)
    headings <- c("", headings)
  }
  lost <- if (header) lost_first_row(headings, columns, source)
  known <- lapply(columns, levels)
  top <- if (header) lost %||% headings else character()
  coded <- encode_columns(c(unname(columns), list(top), unname(known)))
  width <- length(columns)
  cells <- rbind(
    if (header) coded$codes[[width + 1]], matrix(unlist(coded$codes[seq_len(width)]), ncol = width)
  )
  new_table(
    cells, coded, seq_len(nrow(cells)) - header,
    header = header && is.null(lost), levels = coded$codes[width + 1 + seq_len(width)]
  )
}

#' @param x A column.
#' @return An atomic vector, or `NULL` for a column of lists, matrices or shapes.
#' @noRd
plain_column <- function(x) {
  if (!is.atomic(x) || NCOL(x) != 1) {
    return(NULL)
  }
  # Stata and SPSS number the values of each column apart, so only their labels can be compared.
  labels <- attr(x, "labels", exact = TRUE)
  if (inherits(x, c("haven_labelled", "AsIs", "units", "difftime"))) x <- as.vector(unclass(x))
  if (!is.null(names(labels)) && all(x %in% c(labels, NA))) names(labels)[match(x, labels)] else x
}

#' @param names A character vector.
#' @return A flag: are these the names that R gives to columns that had none?
#' @noRd
has_automatic_names <- function(names) {
  all(grepl("^(V|[.]{3})[0-9]+$|^$", names)) || identical(names, paste0("X", seq_along(names)))
}

#' Row names matter where they label a matrix, or are the nodes that name the others in their row.
#' @param columns A list of the frame's columns.
#' @param header A flag: do the columns have names of their own?
#' @noRd
has_row_labels <- function(x, columns, header) {
  if (.row_names_info(x) <= 0 || !is.null(endpoint_columns(names(columns), sure = TRUE))) {
    return(FALSE)
  }
  labels <- attr(x, "row.names")
  entries <- all(vapply(columns, function(x) is.numeric(x) || is.logical(x), NA))
  square <- nrow(x) == length(columns) && nrow(x) > 2
  marks <- function() all(unlist(columns, use.names = FALSE) %in% c(0, 1, NA))
  all(is_nomination_heading(names(columns))) && length(columns) > 2 || entries && (
    header && mean(make.names(names(columns)) %in% make.names(labels)) > 0.5 ||
      is.character(labels) && (square || marks())
  )
}

#' `read.csv()` takes the first row for a header even where it is data.
#' @param headings A character vector.
#' @return The row as it stood in the file, or `NULL` if the headings are headings.
#' @noRd
lost_first_row <- function(headings, columns, source) {
  if (length(columns) < 2 || !nzchar(headings[[1]]) || !is.null(endpoint_columns(headings))) {
    return(NULL)
  }
  row <- unmangle(headings)
  numeric <- vapply(columns, function(x) is.numeric(x) && !all(is.na(x)), NA)
  if (!all(is_number(row[numeric]) | row[numeric] == "")) {
    return(NULL)
  }
  if (all(numeric[1:2])) {
    return(lost_numbers(row, headings, columns, source))
  }
  ids <- unique(c(as_labels(unique(columns[[1]])), as_labels(unique(columns[[2]]))))
  spelling <- ids[match(make.names(headings), make.names(ids))]
  row <- ifelse(is.na(spelling), row, spelling)
  recurs <- any(!is.na(spelling[1:2]) & nchar(headings[1:2]) > 1)
  bare_matrix <- numeric[[2]] && length(columns) == length(columns[[1]]) + 2
  if (!numeric[[2]] && any(recurs, numeric[-(1:2)])) {
    warn_source(
      source, "header", "Its names, {.val {headings[1:2]}}, look like a link and are read as one.",
      "Read its file with {.code header = FALSE}, or name the columns {.field from} and
       {.field to}."
    )
    row
  } else if (bare_matrix) {
    row
  }
}

#' @param row A character vector: the headings, read as numbers.
#' @return As for `lost_first_row()`.
#' @noRd
lost_numbers <- function(row, headings, columns, source) {
  rows <- length(columns[[1]])
  if (rows == length(columns) && rows > 2 && !anyDuplicated(row)) {
    return(NULL)
  }
  # Such are also the names of some columns taken from a frame with automatic names.
  if (length(row) <= 3 && all(headings %in% paste0("X", 1:9))) {
    warn_source(
      source, "header", "Its names, {.val {headings}}, could be a first row that became a header.",
      "If so, read its file with {.code header = FALSE}. If not, name the columns {.field from} and
       {.field to}."
    )
    return(NULL)
  }
  row
}

#' Undo `make.names(unique = TRUE)`, and readr's repair of names, for numbers
#' @param names A character vector.
#' @noRd
unmangle <- function(names) {
  names <- sub("(.)[.]{3}[0-9]+$", "\\1", names)
  stems <- sub("[.][0-9]+$", "", names)
  copies <- rep(0, length(names))
  original <- match(stems, names)
  for (k in which(original < seq_along(names))) {
    if (names[[k]] == paste0(stems[[k]], ".", copies[[original[[k]]]] + 1)) {
      copies[[original[[k]]]] <- copies[[original[[k]]]] + 1
      names[[k]] <- stems[[k]]
    }
  }
  sub("^X(?=[0-9.]|$)|^NA[.]$", "", names, perl = TRUE)
}

#' @param x A data frame, a base matrix or a Matrix.
#' @param options A list of `read_network()`'s arguments.
#' @return A list from `new_draft()`.
#' @noRd
read_object <- function(x, options, source) {
  if (inherits(x, "sf") && is.null(options$columns) && is.null(endpoint_columns(names(x)))) {
    abort_places(source, "It is a layer of places.")
  }
  if (inherits(x, "edgelist") && !is.null(attr(x, "n"))) {
    return(read_statnet_edgelist(x, source))
  }
  if (!is.data.frame(x)) {
    if (is_surely_matrix(x, options)) {
      return(read_matrix(x, options$format, source))
    }
    x <- matrix_frame(x, options, source)
  }
  if (nrow(x) == 0 && (ncol(x) == 2 || !is.null(endpoint_columns(names(x))))) {
    names <- unique(c(character(), unlist(lapply(x[endpoint_columns(names(x)) %||% 1:2], levels))))
    source$format <- "edgelist"
    return(new_draft(length(names), matrix(0L, 0, 2), list(name = names)))
  }
  interpret_table(frame_table(x, source), options, source)
}

#' @param x A base matrix or a Matrix.
#' @return A flag: is it an array of entries, rather than rows of ids?
#' @noRd
is_surely_matrix <- function(x, options) {
  if (!is.matrix(x) || is.table(x) && !is.character(x) || is.logical(x)) {
    return(TRUE)
  }
  labelled <- !is.null(rownames(x)) && setequal(rownames(x), colnames(x))
  listed <- wants_rows(options) || !labelled && has_row_headings(x)
  if (any(!is.numeric(x), listed, nrow(x) != ncol(x))) {
    return(FALSE)
  }
  # Three links with a weight each are square too.
  weighted_links <- function() {
    all(x[row(x) != col(x)] != 0, x[, 1:2] %% 1 == 0, diag(x)[-1] != 0, !isSymmetric(unname(x)))
  }
  labelled || !nrow(x) %in% 2:3 || nrow(x) == 3 && !isTRUE(weighted_links())
}

#' @return A flag: are the matrix's columns headed as a link's ends, or as coordinates?
#' @noRd
has_row_headings <- function(x) {
  !is.null(endpoint_columns(colnames(x), sure = ncol(x) > 2)) ||
    !is.null(coordinate_columns(colnames(x)))
}

#' @param x A base matrix.
#' @return A data frame.
#' @noRd
matrix_frame <- function(x, options, source) {
  undecided <- is.null(options$format) && is.null(options$columns)
  named <- endpoint_columns(colnames(x)) %||% coordinate_columns(colnames(x))
  if (undecided && is.numeric(x) && all(dim(x) == 2) && is.null(named)) {
    abort_source(
      source, "It is a 2 x 2 matrix, which could be two links or an adjacency matrix.",
      "For links, give a data frame. For an adjacency matrix, give {.code graph != 0}.", "ambiguous"
    )
  }
  as.data.frame(unclass(x), stringsAsFactors = FALSE)
}

#' statnet's `as.edgelist()` holds positions, and keeps the nodes in attributes.
#' @noRd
read_statnet_edgelist <- function(x, source) {
  n <- attr(x, "n")
  ends <- if (is.data.frame(x)) cbind(x[[1]], x[[2]]) else unclass(x)[, 1:2, drop = FALSE]
  if (!rlang::is_scalar_integerish(n, finite = TRUE) || !is.numeric(ends) ||
    !isTRUE(all(ends >= 1 & ends <= n & ends %% 1 == 0))) {
    abort_source(source, "It is a statnet edge list whose ends are not positions of its nodes.")
  }
  names <- attr(x, "vnames")
  source$format <- "edgelist"
  new_draft(
    n, ends, if (length(names) == n) list(name = as_labels(names)), isTRUE(attr(x, "directed"))
  )
}
