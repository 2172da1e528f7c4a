# Numbers in text, with a decimal point or a decimal comma, and with their thousands set off by the
# other mark, a space or an apostrophe.

#' Make the pattern of a number that is written with one decimal mark
#' @param mark A string: `"."` or `","`.
#' @return A regular expression. It allows India's groups of two, as in `12,34,567`.
#' @noRd
number_pattern <- function(mark) {
  other <- setdiff(c(".", ","), mark)
  grouped <- sprintf("[1-9]\\d{0,2}(?:[%s ']\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}", other)
  digits <- sprintf("(?:(?:\\d+|%s)(?:[%s]\\d*)?|[%s]\\d+)(?:[eE][-+]?\\d+)?", grouped, mark, mark)
  sprintf("^[-+]?(?:%s|[Ii]nf(?:inity)?)$", digits)
}

#' Find the decimal marks with which some text can be read as numbers
#' @param text A character vector with no missing values.
#' @return A character vector: none, one or both of `"."` and `","`. Both fit `12` and `32,530`.
#' @noRd
decimal_marks <- function(text) {
  fits <- function(mark, text) all(grepl(number_pattern(mark), text, perl = TRUE, useBytes = TRUE))
  # Words, and the wrong mark, usually show within the first few cells.
  Filter(function(mark) fits(mark, utils::head(text, 20)) && fits(mark, text), c(".", ","))
}

#' Read text as numbers
#' @param text A character vector.
#' @param mark A string: the decimal mark.
#' @return A double vector, which is `NA` where the text is no number with that mark.
#' @noRd
text_numbers <- function(text, mark) {
  valid <- grepl(number_pattern(mark), text, perl = TRUE, useBytes = TRUE)
  thousands <- sprintf("[%s ']", setdiff(c(".", ","), mark))
  digits <- where_matching(text[valid], thousands, function(x) gsub(thousands, "", x))
  if (mark == ",") digits <- chartr(",", ".", digits)
  replace(rep(NA_real_, length(text)), valid, as.double(digits))
}

# What programs write in a column of numbers where one is missing.
missing_numbers <- c("", "NA", "NaN", "nan", "N/A", "n/a", "#N/A", "NULL", "null", "-", ".")

#' Tell which cells can stand in a column of numbers
#' @param text A character vector.
#' @param missing A flag: do missing values count?
#' @return A logical vector.
#' @noRd
is_entry <- function(text, missing = TRUE) {
  !is.na(text_numbers(text, ".")) | !is.na(text_numbers(text, ",")) |
    missing & text %in% missing_numbers
}
