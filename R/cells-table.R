#' Make a table of cells, which every parser yields and `interpret_table()` reads
#'
#' Cells hold codes into a dictionary of their distinct values, so that a million rows are compared
#' as integers. The code 1 is the empty cell.
#' @param cells An integer matrix of codes.
#' @param dictionary A list: `text` (character; `NA` where the number says it all) and `number`
#'   (double; `NA` for words).
#' @param line An integer vector: where each row stands in the file or the object.
#' @param spaced A flag: were the columns split at blanks?
#' @param ... What else the parser knows: `overflow` (a list: the `line` and `codes` of cells that
#'   lie beyond the last column), and what `frame_table()` adds.
#' @noRd
new_table <- function(cells, dictionary, line, spaced = FALSE, ...) {
  list(
    cells = cells, text = dictionary$text, number = dictionary$number, line = line,
    spaced = spaced, ...
  )
}

blank_code <- 1L

#' Spell an integer vector of codes as a character vector, or a matrix as a matrix
#' @noRd
cell_text <- function(table, codes) {
  text <- table$text[codes]
  plain <- which(is.na(text) & !is.na(codes))
  text[plain] <- as_labels(table$number[codes[plain]])
  `dim<-`(text, dim(codes))
}

row_text <- function(table, row) cell_text(table, table$cells[row, ])

#' Return a table with only the rows that an index selects
#' @noRd
keep_rows <- function(table, rows) {
  table$cells <- table$cells[rows, , drop = FALSE]
  table$line <- table$line[rows]
  table$network <- table$network[rows]
  table
}

skip_rows <- function(table, n) if (n > 0) keep_rows(table, -seq_len(n)) else table

#' Find the last column that each row of a matrix of codes fills, as an integer vector
#' @noRd
row_widths <- function(cells) {
  width <- integer(nrow(cells))
  for (column in seq_len(ncol(cells))) width[cells[, column] != blank_code] <- column
  width
}

distinct_codes <- function(codes) which(tabulate(codes)[-blank_code] > 0) + 1L

#' Find the integer codes of the cells that spell any of `words`, in upper or lower case
#' @noRd
codes_of <- function(table, words) {
  short <- which(nchar(table$text, "bytes") <= max(nchar(words, "bytes")))
  short[tolower(table$text[short]) %in% words]
}

#' Give each code its value as an entry of a matrix: a double vector, with `NA` for other words
#' @noRd
entry_values <- function(table) {
  words <- c(false = 0, f = 0, no = 0, n = 0, true = 1, t = 1, yes = 1, y = 1, inf = Inf)
  codes <- codes_of(table, names(words))
  replace(table$number, c(blank_code, codes), c(0, words[tolower(table$text[codes])]))
}

#' Name the type of most of each column's values: `"empty"`, `"text"`, `"whole"` or `"decimal"`
#' @noRd
column_types <- function(table, columns) {
  vapply(columns, function(column) {
    numbers <- table$number[distinct_codes(table$cells[, column])]
    names(which.max(c(
      empty = length(numbers) == 0, text = mean(is.na(numbers)) > 0.5,
      decimal = any(numbers != trunc(numbers), na.rm = TRUE), whole = TRUE
    )))
  }, "")
}

#' Encode a list of atomic vectors with one dictionary. `NA` becomes the empty cell.
#' @return A list: the `text` and `number` of the dictionary, and each vector's `codes`.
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

#' Drop the first `skip` lines of a table from `new_table()`, or none if that is `NULL`
#' @noRd
skip_lines <- function(table, skip, source) {
  if (!isTRUE(skip > 0)) {
    return(table)
  }
  # The names of a data frame are its row 0.
  kept <- table$line + (table$line[[1]] == 0) > skip
  if (!any(kept)) abort_source(source, "It has nothing below the {skip} line{?s} to {.arg skip}.")
  note_dropped(source, sum(!kept), "title line")
  table$header <- NULL
  keep_rows(table, kept)
}

most_titles <- 30

#' Show the first row of a table in a message, as a string such as `"Line 4 (Ann, Bo)"`
#' @noRd
first_row <- function(table, source) paste(row_name(source, table$line[[1]]), first_cells(table))

first_cells <- function(table) {
  text <- row_text(table, 1)
  paste0("(", shorten(toString(text[nzchar(text)])), ")")
}

#' Does a column number the rows, from 0 or from 1?
#' @noRd
counts_rows <- function(body, column) {
  numbers <- body$number[body$cells[, column]]
  isTRUE(numbers[[1]] %in% 0:1 && all(diff(numbers) == 1))
}

headings_of <- function(body) body$headings %||% character(ncol(body$cells))
