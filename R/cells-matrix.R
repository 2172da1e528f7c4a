# The titles, labels and margins of a matrix, for links and distances alike.

#' Count the rows above a matrix and its labels
#' @param table A list from `new_table()`, with the `values` of `entry_values()`.
#' @noRd
matrix_titles <- function(table) {
  Position(function(row) !is_matrix_title(table, row), seq_len(most_titles), nomatch = 1) - 1
}

#' Is a row a title, a lone count of the nodes, or a heading above the row of labels?
#' @noRd
is_matrix_title <- function(table, row) {
  words <- function(k) is.na(table$values[table$cells[row + k, ]])
  labels <- all(table$cells[row, ] %in% c(blank_code, table$cells[-seq_len(row), 1]))
  row + 2 <= nrow(table$cells) && (all(table$cells[row, -1] == blank_code) || any(words(0)) &&
    !labels && (has_title_shape(table)[[row]] ||
    all(ncol(table$cells) > 2, words(1)[-1], !words(2)[-1])))
}

#' Does the first row of a file, the codes `top`, hold labels? Numbers do if its shape shows it.
#' @noRd
has_labels_above <- function(table, top, oblong) {
  n <- nrow(table$cells) - 1
  labels <- top[-1]
  !anyDuplicated(c(blank_code, labels)) && any(
    is.na(table$values[labels]) & !labels %in% codes_of(table, c("x", missing_words)),
    identical(top[1], blank_code), n == length(top) & !oblong,
    n == length(labels) && all(labels %in% table$cells[-1, 1]) &&
      (is.na(table$values[top[1]]) || n > 3 && has_numbered_border(table)),
    oblong && all(table$values[table$cells[-1, -1]] %in% 0:1) && !all(table$values[labels] %in% 0:1)
  )
}

#' Are the first row and column of a square of numbers its labels? They are alike in any symmetric
#' matrix. But labels rise from the corner, and are not one place's distances to the others.
#' @noRd
has_numbered_border <- function(table) {
  size <- seq_len(min(nrow(table$cells), 50))
  x <- matrix(table$values[table$cells[size, size]], length(size))
  ids <- x[1, -1]
  inner <- x[-1, -1]
  metric <- abs(outer(ids, ids, "-")) <= 1.1 * inner & inner <= 1.1 * outer(ids, ids, "+")
  isTRUE(all(ids %% 1 == 0) && !is.unsorted(ids) && mean(metric, na.rm = TRUE) < 0.9) ||
    all(inner %in% c(0, 1, NA))
}

#' Return a base matrix without a last row and a last column that sum the others
#' @noRd
drop_margins <- function(x, source) {
  titled <- is_headed(c(toString(rownames(x)[nrow(x)]), toString(colnames(x)[ncol(x)])), "total")
  if (min(dim(x)) < 3 || !is.numeric(x) || !any(titled) && x[length(x)] %in% c(0, 1, NA)) {
    return(x)
  }
  # Totals may have been rounded to three digits.
  sums <- function(parts, total) {
    any(total != 0, na.rm = TRUE) && all(abs(parts - total) <= 1e-3 * abs(total), na.rm = TRUE)
  }
  above <- sums(colSums(x[-nrow(x), ], na.rm = TRUE), x[nrow(x), ])
  holds <- c(above, sums(rowSums(x[, -ncol(x)], na.rm = TRUE), x[, ncol(x)]))
  margin <- holds & (titled | all(holds))
  note_dropped(source, sum(margin), "margin")
  x[seq_len(nrow(x) - margin[[1]]), seq_len(ncol(x) - margin[[2]]), drop = FALSE]
}

entries_where <- function(test) {
  (if (is.matrix(test)) which else Matrix::which)(test, arr.ind = TRUE, useNames = FALSE)
}

#' Find the row that has each column's label, as an integer vector with `NA` for none
#' @param columns,rows Character vectors of labels, or `NULL`.
#' @noRd
match_labels <- function(columns, rows) {
  at <- match(columns, rows)
  # Reading a table into R turns the heading "1" into "X1", and "Bo Li" into "Bo.Li".
  mangled <- make.names(trimws(columns[is.na(at)]))
  replace(at, is.na(at), match(mangled, make.names(trimws(rows[anyNA(at)]), unique = TRUE)))
}

#' Do some labels only number the rows or the columns?
#' @noRd
are_positions <- function(labels) {
  digits <- sub("^[VX]", "", labels)
  all(digits == seq_along(labels)) || all(digits == seq_along(labels) - 1)
}

#' Reduce labels to what survives `read.csv()`, which turns `01001` into `1001` or `X01001`
#' @param labels A character vector.
#' @noRd
label_keys <- function(labels) {
  tolower(gsub("[[:punct:][:space:]]", "", sub("^X?0*([0-9])", "\\1", labels)))
}
