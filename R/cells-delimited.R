#' Read a file of any kind that holds a table
#'
#' @param source An environment from `open_source()`.
#' @param sep,sheet As users give them.
#' @return A list from `new_table()`.
#' @noRd
read_table_file <- function(source, sep = NULL, sheet = NULL) {
  if (!is.null(sep) &&
    !(rlang::is_string(sep) && grepl("^[^\"\n\r.[:alnum:]]$", sep) && nchar(sep, "bytes") == 1)) {
    abort_argument("sep", "one punctuation mark, a tab or a space", sep)
  }
  switch(source$container %||% "text",
    workbook = read_workbook(source, sheet),
    stata = frame_table(read_stata(source), list(header = TRUE), source),
    text = read_delimited(source, sep)
  )
}

#' Split delimited text into a table
#' @return A list from `new_table()`, with no empty rows or columns.
#' @noRd
read_delimited <- function(source, sep) {
  text <- source$text
  # NetworkX ends each link with its attributes, as in "1 2 {'weight': 3}".
  if (grepl("(?m)^\\S+ \\S+ \\{'.*\\}$", text_opening(text, 2e5), perl = TRUE)) {
    text <- replace_in(text, "(?m) \\{('.*)?\\}$", "")
  }
  opening <- blank_comments(text_opening(text, 2e5))
  # As in "a: b, c".
  listed <- is.null(sep) && has_colon_lists(opening)
  if (listed) opening <- replace_in(opening, "(?m)^[^:\\n]*:", "")
  sep <- sep %||% if (listed && grepl(",", opening, fixed = TRUE)) {
    ","
  } else {
    detect_separator(opening)
  }
  if (listed) text <- replace_in(text, "(?m)^([^:\\n#%]*):", paste0("\\1", sep))
  fields <- split_fields(text, sep, quotes = TRUE, comments = "")
  rows <- rows_among_comments(fields, sep, source)
  if (length(rows) > 0) {
    fields <- split_fields(text, sep, quotes = TRUE, comments = "", row_lines = rows)
  }
  if (fields$open_quote > 0) {
    abort_source(
      source, "A quotation mark on line {fields$open_quote} never closes.", "Close it or remove it."
    )
  }
  if (fields$long_quote > 0) {
    abort_unclear(
      source, "A quotation that opens on line {fields$long_quote} takes in later lines, which look
      like rows.",
      remedy = "If they are, close it. If they are not, read the file and pass the data frame."
    )
  }
  if (length(fields$codes) == 0) abort_source(source, "It holds no data.")
  note_dropped(source, fields$comments, "comment line")
  fields$spaced <- sep == " "
  c(fields_table(fields, source), list(listed = listed, sep = sep))
}

#' Tell whether each line begins with a node and a colon
#' @param opening A string.
#' @return A flag.
#' @noRd
has_colon_lists <- function(opening) {
  lines <- utils::head(grep("\\S", split_lines(opening), value = TRUE), 200)
  length(lines) > 1 && all(grepl("^[^:,;|\t]+:([ \t][^:]*)?$", lines))
}

#' Lay rows of fields out as a table
#'
#' One hub in an adjacency list would make every row as long as its own, so there the cells past
#' `kept_columns` overflow.
#' @param fields A list from `split_fields()`.
#' @return A list from `new_table()`. Empty columns are left out, and `positions` says where the
#'   others stand in the file.
#' @noRd
fields_table <- function(fields, source) {
  kept_columns <- 32L
  rows <- length(fields$width)
  width <- max(fields$width)
  overflow <- NULL
  if (as.double(rows) * width > max(3e7, 8 * length(fields$codes)) && width > kept_columns) {
    width <- kept_columns
    beyond <- pmax(fields$width - width, 0L)
    overflow <- list(
      line = rep(fields$line, beyond),
      codes = fields$codes[sequence(beyond, fields$start + width + 1L)]
    )
  }
  check_limit(as.double(rows) * width, "cells", "cells", source$name)
  cells <- matrix(blank_code, rows, width)
  used <- logical(width)
  for (column in seq_len(width)) {
    filled <- which(fields$width >= column)
    cells[filled, column] <- codes <- fields$codes[fields$start[filled] + column]
    used[[column]] <- max(codes) > blank_code
  }
  if (!all(used)) cells <- cells[, used, drop = FALSE]
  new_table(cells, fields, fields$line, fields$spaced, overflow = overflow, positions = which(used))
}

#' Empty the lines that are comments
#'
#' A mark that is stuck to a word may begin a name, such as a hashtag, so such lines stay.
#' @param text A string.
#' @noRd
blank_comments <- function(text) replace_in(text, "(?m)^[ \\t]*(?:[#%]+|//+)(?:[ \\t].*)?$", "")

#' Find the character that separates the columns of a text
#' @param text A string.
#' @return One character.
#' @noRd
detect_separator <- function(text) {
  lines <- utils::head(split_lines(text), 2000)
  lines <- trimws(
    gsub("\"[^\"]*\"", "q", utils::head(lines[grepl("\\S", lines)], 1000)),
    whitespace = " "
  )
  # In an adjacency list, a node with no links has a line with no separator.
  several <- grepl("[\t;|, ]", lines)
  if (any(several) && mean(several) < 0.6) lines <- lines[several]
  marks <- c("\t", ";", "|", ",")
  share <- vapply(marks, function(mark) mean(grepl(mark, trimws(lines), fixed = TRUE)), 0)
  last_has <- vapply(
    marks, function(mark) any(grepl(mark, utils::tail(lines, 2), fixed = TRUE)), NA
  )
  if (has_only_decimal_commas(lines)) share[[","]] <- 0
  # Titles have no separator, and in a short file they may outnumber the rows.
  fits <- share * last_has >= 0.5 | share > 0 & last_has & length(lines) < 10
  if (!isTRUE(any(fits))) {
    return(" ")
  }
  mark <- marks[fits][[which.max(share[fits] >= 0.9 * max(share[fits]))]]
  if (mark == "\t" && tabs_only_align(lines)) " " else mark
}

#' Tell whether all commas lie in numbers after the second column of spaced text, as in `a b 0,5`
#' @param lines A character vector.
#' @noRd
has_only_decimal_commas <- function(lines) {
  lines <- grep(",", lines, value = TRUE, fixed = TRUE)
  all(grepl("^\\S+\\s+\\S+\\s.*\\d,\\d", lines) & !grepl("\\D,|,\\D|^\\S*,", lines))
}

#' Tell whether rows of numbers mix tabs and spaces, or double their tabs, only to line up
#' @noRd
tabs_only_align <- function(lines) {
  rows <- lines[cumsum(grepl("^\\s*\\d", lines)) > 0]
  all(grepl("^\\s*\\d+\\s+\\d+(\\s+[-0-9.,]+)?\\s*$", rows)) && !all(grepl("^\\d+ *\t *\\d", rows))
}
