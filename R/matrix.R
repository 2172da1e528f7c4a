#' Read a matrix of entries, in which anything but 0 is a link
#'
#' Its rows and columns are the same nodes, or two kinds of node, or the senders and the receivers
#' of a cross table. The labels tell which.
#' @param x A base matrix or a Matrix.
#' @param format The user's `format`, or `NULL`.
#' @param source An environment from `open_source()` or `object_source()`.
#' @return A list from `new_draft()`.
#' @noRd
read_matrix <- function(x, format, source) {
  check_limit(max(dim(x)), "nodes", "nodes", source$title)
  crossed <- is.table(x) && !setequal(rownames(x), colnames(x))
  if (is.matrix(x)) x <- drop_margins(unclass(x), source)
  source$format <- if (isTRUE(format %in% c("two_mode", "crosstab"))) {
    format
  } else if (crossed) {
    "crosstab"
  } else {
    matrix_kind(x, identical(format, "adjacency"), source)
  }
  nodes <- matrix_nodes(x, source$format)
  x <- fill_missing(x, nodes$columns, source)
  if (source$format == "adjacency" && is.matrix(x) && measures_every_pair(x, nodes$columns)) {
    warn_every_pair(source)
  }
  arcs <- entries_where(x != 0)
  new_draft(
    nodes$n, cbind(nodes$rows[arcs[, 1]] %||% arcs[, 1], nodes$columns[arcs[, 2]]),
    if (!is.null(nodes$names)) list(name = nodes$names),
    source$format == "adjacency" && !is.table(x)
  )
}

entries_where <- function(test) {
  (if (is.matrix(test)) which else Matrix::which)(test, arr.ind = TRUE, useNames = FALSE)
}

#' @param columns,rows Character vectors of labels, or `NULL`.
#' @return An integer vector: the row that has each column's label, or `NA`.
#' @noRd
match_labels <- function(columns, rows) {
  exact <- match(columns, rows)
  if (!anyNA(exact)) {
    return(exact)
  }
  # Reading a table into R turns the heading "1" into "X1", and "Bo Li" into "Bo.Li".
  loose <- match(make.names(trimws(columns)), make.names(trimws(rows), unique = TRUE))
  ifelse(is.na(exact), loose, exact)
}

#' @param x A base matrix.
#' @return The matrix without a last row and a last column that sum the others.
#' @noRd
drop_margins <- function(x, source) {
  if (min(dim(x)) < 3 || !is.numeric(x)) {
    return(x)
  }
  sums <- function(parts, total) {
    isTRUE(all.equal(rowSums(parts, na.rm = TRUE)[!is.na(total)], total[!is.na(total)],
      tolerance = 1e-3, check.attributes = FALSE
    )) && any(total != 0, na.rm = TRUE)
  }
  last <- dim(x)
  titled <- vapply(1:2, function(side) {
    label <- plain_headings(dimnames(x)[[side]][last[[side]]])
    any(grepl("^(grand|row|col|column)?(totals?|sums?|all|margin|(in|out)?degree)$", label))
  }, NA)
  if (!any(titled) && x[last[[1]], last[[2]]] %in% c(0, 1, NA)) {
    return(x)
  }
  holds <- c(
    sums(t(x[-last[[1]], , drop = FALSE]), x[last[[1]], ]),
    sums(x[, -last[[2]], drop = FALSE], x[, last[[2]]])
  )
  margin <- holds & (titled | all(holds))
  note_dropped(source, sum(margin), "margin")
  x[seq_len(last[[1]] - margin[[1]]), seq_len(last[[2]] - margin[[2]]), drop = FALSE]
}

#' @param labels A character vector, or `NULL`.
#' @return A flag: do they only number the rows or the columns?
#' @noRd
are_positions <- function(labels) {
  digits <- sub("^[VX]", "", labels)
  all(digits == seq_along(labels)) || all(digits == seq_along(labels) - 1)
}

#' @param certain A flag: did the user say that it is an adjacency matrix?
#' @return A string: `"adjacency"`, `"two_mode"` or `"crosstab"`.
#' @noRd
matrix_kind <- function(x, certain, source) {
  row <- match_labels(colnames(x), rownames(x))
  square <- nrow(x) == ncol(x)
  labelled <- !is.null(rownames(x)) && !is.null(colnames(x))
  in_order <- all(row == seq_along(row), na.rm = TRUE)
  if (square && any(!labelled, !anyNA(row), certain & in_order)) {
    return("adjacency")
  }
  if (!labelled || certain) {
    abort_source(
      source, "It is not square, or its labels do not match: it has {count_of(nrow(x), 'row')} and
      {count_of(ncol(x), 'column')}.",
      "If its rows and columns are two kinds of node, set {.code format = \"two_mode\"}."
    )
  }
  if (square && in_order) unmatched_square_kind(x, row, source) else two_sided_kind(x, row, source)
}

#' @param row An integer vector from `match_labels()`.
#' @return A string: `"two_mode"` or `"crosstab"`.
#' @noRd
two_sided_kind <- function(x, row, source) {
  if (all(is.na(row))) {
    if (ncol(x) < 3) {
      abort_source(
        source, "Its rows and its columns share no label. {.val {colnames(x)}} could be a second
        kind of node, such as clubs, or attributes of the rows.",
        "If they are nodes, set {.code format = \"two_mode\"}.", "ambiguous"
      )
    }
    return("two_mode")
  }
  # Mostly the same labels in another order, with a few that differ, are slips of the pen.
  if (!anyNA(row) || all(seq_len(nrow(x)) %in% row) || nrow(x) == ncol(x) && is_mirrored(x, row)) {
    abort_unmatched_labels(x, row, source)
  }
  "crosstab"
}

#' @param row An integer vector from `match_labels()`.
#' @return A flag: is the matrix symmetric, once the labels that differ are paired in order?
#' @noRd
is_mirrored <- function(x, row) {
  row[is.na(row)] <- setdiff(seq_along(row), row)[seq_len(sum(is.na(row)))]
  linked <- x[row, , drop = FALSE] != 0
  length(row) > 2 && all(linked == Matrix::t(linked), na.rm = TRUE)
}

#' A square whose labels differ is the same nodes spelled twice if it has the shape of a network.
#' @noRd
unmatched_square_kind <- function(x, row, source) {
  diagonal <- Matrix::diag(x) != 0
  hollow <- !any(diagonal, na.rm = TRUE)
  mirrored <- is_mirrored(x, seq_along(row))
  numbered <- are_positions(rownames(x)) || are_positions(colnames(x))
  if (!any(hollow, mirrored, numbered) && all(is.na(row))) {
    return("two_mode")
  }
  problem <- "Its labels differ: row {at} is {describe(rownames(x)[[at]])}, and column {at} is
    {describe(colnames(x)[[at]])}."
  at <- which(is.na(row))[[1]] # nolint: object_usage_linter.
  remedy <- "Set {.arg format} to {.val adjacency} if they are the same nodes, to {.val two_mode} if
    they are two kinds, or to {.val crosstab} to go by the labels."
  if (!hollow && !(mirrored && (nrow(x) > 3 && all(diagonal, na.rm = TRUE) || numbered))) {
    abort_source(source, problem, remedy, "ambiguous")
  }
  if (!numbered) {
    warn_source(source, "unmatched", paste(problem, "They are read as the same node."), remedy)
  }
  "adjacency"
}

abort_unmatched_labels <- function(x, row, source) {
  odd <- c(colnames(x)[is.na(row)], rownames(x)[-row[!is.na(row)]], rownames(x))[[1]] # nolint
  cut <- identical(row[!is.na(row)], seq_len(nrow(x))) && !is.na(row[[1]])
  abort_source(
    source, "Its labels do not match: {describe(odd)} is on one side only. It has
    {count_of(nrow(x), 'row')} and {count_of(ncol(x), 'column')}.",
    c(
      if (cut && !is.null(source$text)) "Either it was cut off, or that is no node.",
      "If that is no node, remove it. If nodes that send or receive nothing were left out, set
       {.code format = \"crosstab\"}. For two kinds of node, set {.code format = \"two_mode\"}."
    )
  )
}

#' @param kind A string from `matrix_kind()`.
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
  list(
    n = length(names), names = names, rows = match(rows, names),
    columns = match_labels(columns, names)
  )
}

#' @param rows,columns Character vectors of labels, or `NULL`.
#' @param n,m Whole numbers: how many there are of each.
#' @return A character vector in which no row has the name of a column.
#' @noRd
two_mode_names <- function(rows, columns, n, m) {
  rows <- rows %||% as.character(seq_len(n))
  columns <- columns %||% as.character(seq_len(m))
  if (any(columns %in% rows)) c(paste("row", rows), paste("column", columns)) else c(rows, columns)
}

#' `NA` means no link on the diagonal, where it fills one triangle, and where nothing else does.
#' @param columns An integer vector: each column's node.
#' @noRd
fill_missing <- function(x, columns, source) {
  if (!anyNA(x)) {
    return(x)
  }
  off_diagonal <- function(at) at[at[, 1] != columns[at[, 2]], , drop = FALSE]
  unknown <- off_diagonal(entries_where(is.na(x)))
  below <- unknown[, 1] > columns[unknown[, 2]]
  triangle <- length(below) == choose(nrow(x), 2) && length(unique(below)) == 1
  if (nrow(unknown) > 0 && !triangle &&
    (!is.matrix(x) || nrow(off_diagonal(entries_where(x == 0))))) {
    abort_source(
      source, "It has {.code NA} in row {unknown[1, 1]}, column {unknown[1, 2]}.",
      "Put 0 where there is no link."
    )
  }
  if (triangle) x[cbind(unknown[, 1], unknown[, 2])] <- mirror_of(x, unknown, columns)
  replace(x, is.na(x), 0)
}

#' @param at An integer matrix of rows and columns.
#' @return The entries for the same pairs the other way round.
#' @noRd
mirror_of <- function(x, at, columns) {
  if (nrow(x) != ncol(x) || max(columns) > nrow(x)) {
    0
  } else {
    x[cbind(columns[at[, 2]], order(columns)[at[, 1]])]
  }
}

#' Distances and correlations give every pair a value. Two places at no distance have equal rows.
#' @param x A square base matrix with no `NA`.
#' @return A flag.
#' @noRd
measures_every_pair <- function(x, columns) {
  n <- nrow(x)
  if (n < 3 || is.logical(x) || sum(x != 0) < choose(n, 2) / 2) {
    return(is.double(x) && any(is.infinite(x)))
  }
  x <- x[, order(columns)]
  correlations <- all(diag(x) == 1) && any(x < 0)
  diag(x) <- 0
  x <- pmax(abs(x), abs(t(x)))
  twins <- entries_where(x == 0 & upper.tri(x))
  alike <- nrow(twins) <= n && all(x[twins[, 1], ] == x[twins[, 2], ]) &&
    nrow(twins) < choose(n, 2) / 4
  correlations || any(is.infinite(x)) || alike && length(unique(x[x != 0])) > 1
}
