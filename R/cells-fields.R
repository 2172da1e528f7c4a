#' Split a text into rows of fields, which are codes into a dictionary as in `new_table()`
#'
#' `data.table::fread()` cannot do this job: it takes an open quote to swallow rows in silence, and
#' keeps neither the widths of ragged rows nor their lines.
#' @param text A string.
#' @param sep One character, or `" "` for any run of blanks.
#' @param quotes A flag: do quotation marks keep a field together?
#' @param comments A string of the characters that begin a comment, or `""` for those of tables.
#' @param keep_empty A flag: do empty lines count as rows?
#' @param row_lines A sorted integer vector of lines that are rows although they begin as comments.
#' @return A list: the dictionary's `text` and `number`; `codes` (all fields in a row); per row its
#'   `line`, its `width` and the `start` of its fields, less one; the number of `comments`; those
#'   that hold `sep`, as one string `separated_text` and each one's `separated_line`; and the lines
#'   `open_quote` and `long_quote`, as in `src/read/fields.h`.
#' @noRd
split_fields <- function(text, sep = " ", quotes = FALSE, comments = "%#", keep_empty = FALSE,
                         row_lines = integer()) {
  fields <- split_fields_cpp(text, sep, quotes, comments, row_lines)
  fields$start <- cumsum(fields$width) - fields$width
  if (keep_empty || all(fields$width > 0)) fields else field_rows(fields, fields$width > 0)
}

#' Keep some rows of a split text
#' @param fields A list from `split_fields()`.
#' @param rows An index of rows.
#' @return The same with only those rows.
#' @noRd
field_rows <- function(fields, rows) {
  parts <- c("line", "width", "start")
  fields[parts] <- lapply(fields[parts], `[`, rows)
  fields
}

source_text <- function(source) source$text %||% abort_source(source, "It is not a text file.")

#' Take one field of each row
#' @param position Whole numbers: which field of each row.
#' @return An integer vector of codes, `NA` where a row is too short.
#' @noRd
field_at <- function(fields, position) {
  codes <- fields$codes[fields$start + position]
  short <- fields$width < position
  if (any(short)) replace(codes, short, NA) else codes
}

#' Take every field of every row
#' @return An integer vector: the codes of all fields of the rows.
#' @noRd
all_fields <- function(fields) fields$codes[sequence(fields$width, fields$start + 1L)]

field_lines <- function(fields) rep(fields$line, fields$width)

#' Spell out the fields of one row
#' @param row A whole number.
#' @return A character vector.
#' @noRd
field_words <- function(fields, row) cell_text(fields, all_fields(field_rows(fields, row)))

#' Stop at the first field that is not what it must be
#' @param valid A logical vector like `text`, in which `NA` counts as `FALSE`.
#' @param text A character vector. It and `line` are evaluated only for an error.
#' @param line An integer vector of the lines that they are on.
#' @param what A string: what each must be.
#' @noRd
check_fields <- function(valid, text, line, what, source) {
  if (!isTRUE(all(valid))) {
    wrong <- which(is.na(valid) | !valid)[[1]] # nolint: object_usage_linter.
    abort_source(
      source, "{row_name(source, rep_len(line, length(text))[[wrong]])} has
      {if (is.na(text[[wrong]])) 'nothing' else describe(shorten(text[[wrong]]))} where {what}
      should be."
    )
  }
}

#' Read fields as the numbers of nodes
#' @param codes An integer vector.
#' @param n A whole number of nodes.
#' @return A double vector of vertex ids.
#' @noRd
node_fields <- function(fields, codes, line, n, source) {
  number <- fields$number
  ids <- replace(number, which(number < 1 | number > n | number != trunc(number)), NA)[codes]
  if (anyNA(ids)) {
    what <- paste("a node from 1 to", format_number(n))
    check_fields(!is.na(ids), cell_text(fields, codes), line, what, source)
  }
  ids
}

#' Read one field of each row as the number of a node
#' @return A double vector: the vertex id at one position of each row.
#' @noRd
node_at <- function(fields, position, n, source) {
  node_fields(fields, field_at(fields, position), fields$line, n, source)
}

#' Read a count in a header, and check it before anything is made that large
#' @param text A string.
#' @param limit A string: `"nodes"` or `"links"`.
#' @noRd
promised <- function(text, line, limit, source) {
  count <- as_number(text)
  check_fields(
    count == trunc(count) & count >= 0, text, line, paste("the number of", limit), source
  )
  check_limit(count, limit, limit, paste("The header of", source$name))
  count
}

#' Stop if a file holds more or less than its header promises
#' @param found,stated Whole numbers.
#' @param what A string: what they count, in the plural.
#' @noRd
check_count <- function(found, stated, what, source) {
  if (found != stated) {
    abort_source(
      source,
      "Its header promises {format_number(stated)} {what}, but it has {format_number(found)}.",
      if (found < stated) "Either the file was cut off, or its header is wrong."
    )
  }
}

#' Check the number of links, which some published files count once from each end
#' @noRd
check_link_count <- function(found, stated, source) {
  if (found < 2 || stated != 2 * found) check_count(found, stated, "links", source)
}
