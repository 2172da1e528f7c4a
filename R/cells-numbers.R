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

#' Tell, as a logical vector, which strings can stand in a column of numbers
#' @noRd
is_entry <- function(text) {
  !is.na(text_numbers(text, ".")) | !is.na(text_numbers(text, ",")) | is_missing_word(text)
}

#' Read text as flags if it holds nothing else
#' @param text A character vector.
#' @return A logical vector, or `text`.
#' @noRd
flags_or_text <- function(text) {
  words <- c(true = TRUE, yes = TRUE, false = FALSE, no = FALSE)
  given <- !text %in% c("", "NA")
  if (!any(given) || !tolower(text[given][[1]]) %in% names(words)) {
    return(text)
  }
  flags <- unname(words[tolower(text)])
  if (anyNA(flags[given])) text else flags
}
