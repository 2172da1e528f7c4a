# The rules for comments, titles and the header.

#' Return the table without rows such as `#note` that differ from the links in type or in shape
#' @noRd
drop_stuck_comments <- function(table, format, source) {
  stuck <- grep("^([#%]+|//+)[^ #%/]", table$text, perl = TRUE, useBytes = TRUE)
  marked <- if (length(stuck) > 0) table$cells[, 1] %in% stuck[!is_error_cell(table$text[stuck])]
  if (!any(marked) || all(marked) || ncol(table$cells) < 2) {
    return(table)
  }
  width <- row_widths(table$cells)
  unlike <- width < 2 | table$spaced & width != which.max(tabulate(width[!marked])) |
    !"text" %in% column_types(keep_rows(table, !marked), 1:2)
  comment <- guess_comments(table, marked & unlike, format, source)
  note_dropped(source, sum(comment), "comment line")
  keep_rows(table, !comment)
}

#' Take the rows of a table that lie below its titles and its header
#' @return The table with only those rows, and any header as `headings` and as their codes `top`.
#' @noRd
table_body <- function(table, options, source) {
  titles <- if (is.null(options$skip)) guess_titles(table, options) else 0
  rest <- skip_rows(table, titles)
  header <- options$header %||% guess_header(rest, options, source)
  unlike <- header || !is.na(rest$number[rest$cells[1, 1]]) && !isTRUE(options$isolated)
  if (titles > 0 && !(unlike && all(has_title_shape(table)[seq_len(titles)]))) {
    skip <- table$line[[titles]] + isTRUE(table$header)
    keep <- offer(source, skip = 0, also = list(header = FALSE))
    note_guess(source, "{first_row(table, source)} looks like a title.", skip = skip, advice = keep)
  }
  note_dropped(source, titles, "title line")
  body <- skip_rows(rest, header)
  if (length(body$line) == 0) abort_source(source, "It has a header, but no rows below it.")
  if (!header) {
    return(body)
  }
  body$top <- rest$cells[1, ]
  body$headings <- source$headings <- row_text(rest, 1)
  source$dropped <- c(source$dropped, paste("the header", first_cells(rest)))
  # Files that were joined end to end repeat their header. But its words may also be nodes.
  copies <- which(body$cells[, 1] == body$top[[1]] & body$cells[, 2] == body$top[[2]])
  words <- length(copies) %in% seq_along(body$line[-1]) && anyNA(body$number[body$top[1:2]])
  if (!words || recurs(rest, 1)) copies <- NULL
  note_dropped(source, length(copies), "repeated header")
  if (length(copies) > 0) keep_rows(body, -copies) else body
}

#' Does a row hold the headings that the user has named in `wanted`, or known headings of ids?
#' @noRd
has_known_headings <- function(table, row, wanted) {
  text <- row_text(table, row)
  if (is.character(wanted)) {
    return(all(tolower(wanted) %in% tolower(text)))
  }
  # The words "from" and "to" also occur in sentences, which are longer than the rows below them.
  below <- utils::tail(table$cells, min(most_titles, nrow(table$cells) - row))
  sentence <- table$spaced && sum(nzchar(text)) > max(row_widths(below), 2)
  !sentence && !all(is_number(text)) && !is.null(known_columns(text))
}

#' Tell which of the first rows have one cell, or in spaced text an unusual number of cells
#' @noRd
has_title_shape <- function(table) {
  filled <- rowSums(utils::head(table$cells, most_titles) != blank_code)
  last <- utils::tail(table$cells, max(1, min(nrow(table$cells) %/% 2, most_titles)))
  if (table$spaced) filled != which.max(tabulate(row_widths(last))) else filled < 2
}

#' Does text in the first row stand above a column of numbers, or of `TRUE` and `FALSE`?
#' @noRd
has_text_above_values <- function(table) {
  values <- c("", "true", "false", "yes", "no", "inf", "unknown", missing_words)
  is_text <- replace(is.na(table$number), codes_of(table, values), FALSE)
  any(vapply(which(is_text[table$cells[1, ]]), function(column) {
    below <- setdiff(distinct_codes(table$cells[, column]), table$cells[1, column])
    length(below) > 0 && !any(is_text[below])
  }, NA))
}
