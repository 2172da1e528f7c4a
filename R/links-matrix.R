#' Read a base matrix or a Matrix `x`, in which anything but 0 is a link
#' @param options A list of `read_network()`'s arguments.
#' @return A list from `new_draft()`.
#' @noRd
read_matrix <- function(x, options, source) {
  format <- options$format
  codes <- as_number(options$na %||% character())
  for (code in codes[!is.na(codes) & codes != 0]) x[entries_where(x == code)] <- 0
  check_limit(max(dim(x)), "nodes", "nodes", source$title)
  if (is.table(x) && !setequal(rownames(x), colnames(x))) format <- format %||% "crosstab"
  if (is.matrix(x)) x <- drop_margins(unclass(x), source)
  kind <- source$format <- matrix_kind(x, format, source)
  nodes <- matrix_nodes(x, kind)
  triangle <- anyNA(x) && check_missing_entries(x, nodes$columns, source)
  if (anyNA(x)) x <- replace(x, is.na(x), 0)
  if (all(is.null(format), !isFALSE(options$linked), kind == "adjacency", is.matrix(x)) &&
    measures_every_pair(x[, order(nodes$columns), drop = FALSE])) {
    abort_every_pair(source)
  }
  arcs <- entries_where(x != 0)
  edges <- cbind(nodes$rows[arcs[, 1]] %||% arcs[, 1], nodes$columns[arcs[, 2]])
  new_draft(nodes$n, edges, list(name = nodes$names), kind != "two_mode" && !triangle)
}

is_numbered <- function(x) are_positions(rownames(x)) || are_positions(colnames(x))

#' Tell what a matrix is: `"adjacency"`, `"two_mode"` or `"crosstab"`
#' @noRd
matrix_kind <- function(x, format, source) {
  row <- match_labels(colnames(x), rownames(x))
  labelled <- !is.null(rownames(x)) && !is.null(colnames(x))
  in_order <- nrow(x) == ncol(x) && all(row == seq_along(row), na.rm = TRUE)
  numbered <- in_order && is_numbered(x) && all(Matrix::diag(x) %in% c(0, NA))
  same <- nrow(x) == ncol(x) & !anyNA(row[labelled]) | in_order & !is.null(format) | numbered
  if (isTRUE(format %in% c("two_mode", "crosstab"))) {
    format
  } else if (same) {
    "adjacency"
  } else if (labelled && is.null(format)) {
    unlike_sides(x, row, in_order, source)
  } else {
    abort_oblong(dim(x), source)
  }
}

abort_oblong <- function(size, source, ...) {
  reason <- "As an adjacency matrix it is not square, or its labels do not match: it has
    {count_of(size[[1]], 'row')} and {count_of(size[[2]], 'column')}."
  abort_source(source, reason, offer(source, format = "two_mode", ...))
}

#' Find the nodes that the rows and columns of a matrix of some `kind` stand for
#' @return A list: `n`, `names` (character or `NULL`) and `columns` (each column's node). Row `k` is
#'   node `k`, unless `rows` says otherwise.
#' @noRd
matrix_nodes <- function(x, kind) {
  row <- match_labels(colnames(x), rownames(x))
  if (kind == "adjacency") {
    matched <- length(row) == nrow(x) && !anyNA(row) && !anyDuplicated(row)
    by_column <- !matched && are_positions(rownames(x)) && !are_positions(colnames(x))
    names <- if (by_column) colnames(x) else rownames(x) %||% colnames(x)
    return(list(n = nrow(x), names = names, columns = if (matched) row else seq_len(nrow(x))))
  }
  if (kind == "two_mode") {
    names <- two_mode_names(rownames(x), colnames(x), nrow(x), ncol(x))
    return(list(n = length(names), names = names, columns = nrow(x) + seq_len(ncol(x))))
  }
  rows <- tidy_ids(trimws(rownames(x) %||% seq_len(nrow(x))))
  columns <- tidy_ids(trimws(colnames(x) %||% seq_len(ncol(x))))
  # A table that was read into R has an X before each number.
  if (!anyNA(as_number(rows))) columns <- sub("^X(?=[0-9]+$)", "", columns, perl = TRUE)
  names <- union(rows, columns[is.na(match_labels(columns, rows))])
  columns <- match_labels(columns, names)
  list(n = length(names), names = names, rows = match(rows, names), columns = columns)
}

#' Name two kinds of node, as a character vector in which no row has the name of a column
#' @param rows,columns Character vectors of labels, or `NULL` for `n` and `m` numbers.
#' @noRd
two_mode_names <- function(rows, columns, n, m) {
  rows <- rows %||% as.character(seq_len(n))
  columns <- columns %||% as.character(seq_len(m))
  if (any(columns %in% rows)) c(paste("row", rows), paste("column", columns)) else c(rows, columns)
}

#' Refuse `NA`, unless it is on the diagonal, fills one triangle, or stands where others put 0
#' @param columns An integer vector: each column's node.
#' @return A flag: does it fill one triangle?
#' @noRd
check_missing_entries <- function(x, columns, source) {
  off_diagonal <- function(at) at[at[, 1] != columns[at[, 2]], , drop = FALSE]
  unknown <- off_diagonal(entries_where(is.na(x)))
  below <- unknown[, 1] > columns[unknown[, 2]]
  triangle <- length(below) == choose(nrow(x), 2) && length(unique(below)) == 1
  zeros <- !is.matrix(x) || nrow(off_diagonal(entries_where(x == 0))) > 0
  reason <- "It has {.code NA} in row {unknown[1, 1]}, column {unknown[1, 2]}."
  if (length(below) > 0 && !triangle && zeros) abort_source(source, reason, "Put 0 for no link.")
  triangle
}

#' Read a matrix whose two sides share no label as two kinds of node, and refuse any other
#' @param row An integer vector from `match_labels()`.
#' @param in_order A flag: is it square, with each shared label at the same place on both sides?
#' @noRd
unlike_sides <- function(x, row, in_order, source) {
  apart <- all(is.na(row))
  # A square that is symmetric or has an empty diagonal may spell the same nodes in two ways.
  alike <- in_order && (all((x != 0) == Matrix::t(x != 0), na.rm = TRUE) || is_numbered(x) ||
    all(Matrix::diag(x) %in% c(0, NA)))
  if (apart && !alike) {
    return("two_mode")
  }
  odd <- c(colnames(x)[is.na(row)], setdiff(rownames(x), rownames(x)[row])) # nolint
  abort_unclear(
    source, "Its labels do not match: {describe(odd[1])} is on one side only.",
    format = if (in_order) "adjacency", format = if (!apart) "crosstab", format = "two_mode",
    remedy = if (!in_order) cut_off_or_wrong
  )
}

#' Does a square base matrix give every pair a value, as distances and correlations do?
#' @noRd
measures_every_pair <- function(x) {
  n <- nrow(x)
  if (n < 3 || is.logical(x) || sum(x != 0) < choose(n, 2) / 2 || any(is.infinite(x))) {
    return(any(is.infinite(x)))
  }
  x <- `diag<-`(pmax(abs(x), abs(t(x))), 0)
  # Two places at no distance have equal rows.
  twins <- entries_where(x == 0 & upper.tri(x))
  nrow(twins) < min(n + 1, 0.25 * choose(n, 2)) &&
    all(x[twins[, 1], ] == x[twins[, 2], ]) && length(unique(x[x != 0])) > 1
}

abort_every_pair <- function(source) {
  abort_unclear(
    source, "It gives a value for every pair, as distances and correlations do.",
    remedy = "Distances need a radius: see {.fn spatial_network}. Other values need a threshold, as
      in {.code x > 0.5}.",
    linked = FALSE
  )
}
