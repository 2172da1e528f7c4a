#' Read a matrix that is written out entry by entry, row after row
#' @param shape A string: `"full"`, `"upper"` or `"lower"`.
#' @param diagonal A flag: is the diagonal written too?
#' @param names A character vector, or `NULL`.
#' @return A list from `new_draft()`.
#' @noRd
read_entries <- function(fields, codes, line, n, shape, diagonal, source, names = NULL) {
  check_count(length(codes), count_entries(n, shape, diagonal), "entries", source)
  node <- seq_len(n)
  width <- switch(shape,
    full = rep(n, n),
    upper = rev(node),
    lower = node
  ) - !diagonal
  values <- entry_fields(fields, codes, line, source)
  linked <- which(values != 0)
  from <- rep(node, width)[linked]
  to <- sequence(width)[linked] + if (shape == "upper") from - 1 else 0
  if (!diagonal) to <- to + (to >= from)
  pairs <- values[linked][from != to]
  if (n > 2 && length(pairs) == count_entries(n, shape, FALSE) && any(pairs != pairs[[1]]) &&
    !isFALSE(source$linked)) {
    abort_every_pair(source)
  }
  new_draft(n, cbind(from, to), list(name = names), shape == "full")
}

#' Read fields as the entries of a matrix
#' @return A double vector.
#' @noRd
entry_fields <- function(fields, codes, line, source) {
  values <- fields$number[codes]
  check_fields(!is.na(values), cell_text(fields, codes), line, "a number", source)
  values
}

count_entries <- function(n, shape, diagonal) {
  (if (shape == "full") n * n else n * (n + 1) / 2) - if (diagonal) 0 else n
}

#' Read a matrix of two kinds of node, row after row
#' @param rows,n Whole numbers: the nodes of the first kind, and of both.
#' @return A list from `new_draft()`.
#' @noRd
read_two_mode_entries <- function(fields, codes, line, rows, n, source, names = NULL) {
  check_count(length(codes), rows * (n - rows), "entries", source)
  at <- which(entry_fields(fields, codes, line, source) != 0) - 1
  new_draft(n, cbind(at %/% (n - rows) + 1, at %% (n - rows) + rows + 1), list(name = names))
}
