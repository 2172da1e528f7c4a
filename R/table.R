#' A table of cells: what every parser of files and R objects yields, and `interpret_table()` reads
#'
#' Cells hold codes into a dictionary of their distinct values, so that a million rows are compared
#' as integers. The code 1 is the empty cell.
#' @param cells An integer matrix of codes.
#' @param dictionary A list: `text` (character; `NA` where the number says it all) and `number`
#'   (double; `NA` for words).
#' @param line An integer vector: where each row stands in the file or the object.
#' @param ... What else the parser knows: `spaced` (a flag: were columns split at blanks?), `header`
#'   (a flag: does the first row hold headings?), `levels` (a list of codes per column, which are
#'   nodes even if unused) and `overflow` (a list: the `line` and `codes` of cells that lie beyond
#'   the last column).
#' @return A list with all of these.
#' @noRd
new_table <- function(cells, dictionary, line, spaced = FALSE, ...) {
  list(
    cells = cells, text = dictionary$text, number = dictionary$number, line = line,
    spaced = spaced, ...
  )
}

blank_code <- 1L

#' @param table A list from `new_table()` or `split_fields()`.
#' @param codes An integer vector or matrix.
#' @return A character vector or matrix like `codes`.
#' @noRd
cell_text <- function(table, codes) {
  text <- table$text[codes]
  plain <- which(is.na(text) & !is.na(codes))
  text[plain] <- as_labels(table$number[codes[plain]])
  `dim<-`(text, dim(codes))
}

#' @return A double vector or matrix like `codes`.
#' @noRd
cell_number <- function(table, codes) `dim<-`(table$number[codes], dim(codes))

#' @param row A whole number.
#' @return A character vector.
#' @noRd
row_text <- function(table, row) cell_text(table, table$cells[row, ])

#' @param rows An index of rows.
#' @return The table with only those.
#' @noRd
keep_rows <- function(table, rows) {
  table$cells <- table$cells[rows, , drop = FALSE]
  table$line <- table$line[rows]
  table
}

#' @param n A whole number.
#' @return The table without its first `n` rows.
#' @noRd
skip_rows <- function(table, n) if (n > 0) keep_rows(table, -seq_len(n)) else table

#' @param cells An integer matrix of codes.
#' @return An integer vector: the last column that each row fills.
#' @noRd
row_widths <- function(cells) {
  width <- integer(nrow(cells))
  for (column in seq_len(ncol(cells))) width[cells[, column] != blank_code] <- column
  width
}

most_common <- function(x) which.max(tabulate(x))

#' @param codes An integer vector or matrix.
#' @return An integer vector: the distinct codes other than the empty cell's.
#' @noRd
distinct_codes <- function(codes) which(tabulate(codes)[-blank_code] > 0) + 1L

#' @param words A character vector.
#' @return An integer vector: the codes of the cells that are spelled so, in any case.
#' @noRd
codes_of <- function(table, words) {
  short <- which(nchar(table$text, "bytes") <= max(nchar(words, "bytes")))
  short[tolower(table$text[short]) %in% words]
}

#' @param columns A list of atomic vectors of one length, with `NA` for an empty cell.
#' @return A list: the `text` and `number` of a dictionary, and each column's `codes`.
#' @noRd
encode_columns <- function(columns) {
  numeric <- vapply(columns, function(x) is.numeric(x) && !is.object(x), NA)
  columns[!numeric] <- lapply(columns[!numeric], as.character)
  spellings <- unique(c("", unlist(lapply(columns[!numeric], unique), use.names = FALSE)))
  words <- enc2utf8(replace(spellings, is.na(spellings), ""))
  words <- where_matching(words, "^\\s|\\s$|\\xc2\\xa0|\\xe2\\x80|\\xef\\xbb", function(x) {
    valid <- validUTF8(x)
    replace(x, valid, trimws(tidy_text(x[valid])))
  })
  plain <- grepl("^(0|[1-9][0-9]{0,14})$", words, perl = TRUE, useBytes = TRUE)
  text <- unique(words[!plain])
  numbers <- unique(c(as.double(words[plain]), unlist(columns[numeric], use.names = FALSE)))
  numbers <- numbers[!is.na(numbers)]
  code_number <- function(x) {
    codes <- match(x, numbers) + length(text)
    replace(codes, is.na(codes), blank_code)
  }
  word_codes <- replace(match(words, text), plain, code_number(as.double(words[plain])))
  codes <- vector("list", length(columns))
  codes[numeric] <- lapply(columns[numeric], code_number)
  # One match for all columns, because each call hashes the whole dictionary.
  found <- word_codes[match(unlist(columns[!numeric], use.names = FALSE), spellings)]
  size <- lengths(columns[!numeric])
  codes[!numeric] <- Map(function(n, end) found[seq_len(n) + (end - n)], size, cumsum(size))
  list(
    text = c(text, rep(NA_character_, length(numbers))), number = c(as_number(text), numbers),
    codes = codes
  )
}
