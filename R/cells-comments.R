# A line that begins with #, % or // and a blank is a comment. But a shop may be called "% Coffee",
# so a comment with the shape of the rows around it is looked at again here.

# How many rows, from the end of the file, show what shape its rows have.
rows_that_show_shape <- 200

#' Find the comment lines of delimited text that are rows after all
#'
#' A line has the shape of a row if it is as wide as some row, and has numbers where all rows do. It
#' is a row if its first field, mark and all, is named elsewhere in the file. It is also one if the
#' mark is `%`, which tables seldom use for comments, and its numbers or its other fields tie it to
#' the rows. Any other line stays a comment, but one with a row's numbers is refused, unless it is
#' clearly a row that has been commented out.
#' @param fields A list from `split_fields()`.
#' @param sep One character.
#' @param source An environment from `open_source()`.
#' @return A sorted integer vector of lines.
#' @noRd
rows_among_comments <- function(fields, sep, source) {
  if (length(fields$separated_line) == 0 || length(fields$width) == 0) {
    return(integer())
  }
  # No line of these begins with a line break, so none is skipped as a comment.
  marked <- split_fields(fields$separated_text, sep, quotes = TRUE, comments = "\n")
  marked$line <- fields$separated_line[marked$line]
  shape <- row_shape(fields)
  shaped <- marked$width %in% shape$widths & !1 %in% shape$numbers
  for (column in shape$numbers) shaped <- shaped & !is.na(marked$number[field_at(marked, column)])
  if (!any(shaped)) {
    return(integer())
  }
  marked <- field_rows(marked, shaped)
  first <- cell_text(marked, field_at(marked, 1))
  known <- setdiff(fields$text, c("", NA))
  measured <- length(shape$numbers) > 0
  possible <- (measured | marked$line > fields$line[[1]]) & !sub("^\\S+\\s*", "", first) %in% known
  tied <- measured | cell_text(marked, field_at(marked, 2)) %in% known
  row <- first %in% known | possible & tied & startsWith(first, "%")
  doubtful <- marked$line[possible & measured & !row]
  if (length(doubtful) > 0) {
    abort_unclear(
      source, "{row_name(source, doubtful[[1]])} begins as a comment, but has the shape of a row.",
      remedy = "If it is a row, put its first field in quotation marks. If not, delete it."
    )
  }
  marked$line[row]
}

#' Describe the last rows of a text, which lie below any titles and header
#' @param fields A list from `split_fields()`, with at least one row.
#' @return A list of two integer vectors: the `widths` of the rows, and the columns that hold
#'   `numbers` in all of them.
#' @noRd
row_shape <- function(fields) {
  n <- length(fields$width)
  rows <- field_rows(fields, seq(max(n - rows_that_show_shape, n %/% 2) + 1, n))
  holds_numbers <- function(column) !anyNA(rows$number[field_at(rows, column)])
  list(widths = unique(rows$width), numbers = Filter(holds_numbers, seq_len(min(rows$width))))
}
