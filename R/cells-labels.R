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
