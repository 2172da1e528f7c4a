# Where the rows of a table begin: comments, titles and the header. Links, places and tables of
# nodes share these rules.
#
# `options` is a list with the user's `header` and `skip`, and the `columns` that she has named by
# heading or position. Any of them may be `NULL`.

#' Take the rows of a table that lie below its titles and its header
#' @param table A list from `new_table()`.
#' @param source An environment from `open_source()` or `object_source()`.
#' @param is_header A function of the table below its titles, for a first row that is not known.
#' @return The table with only those rows, and any header as `headings` and as their codes `top`.
#' @noRd
table_body <- function(table, options, source, is_header = has_header) {
  titles <- if (is.null(options$skip) && is.null(table$header)) count_titles(table, options) else 0
  note_dropped(source, titles, "title line")
  rest <- skip_rows(table, titles)
  header <- options$header %||% rest$header %||% if (has_known_headings(rest, 1, options$columns)) {
    is.character(options$columns) || !recurs(rest, 1) || has_text_above_values(rest) ||
      abort_first_row(rest, source)
  } else {
    !is.character(options$columns) && is_header(rest, options, source)
  }
  if (!header) {
    return(rest)
  }
  body <- skip_rows(rest, 1)
  if (length(body$line) == 0) abort_source(source, "It has a header, but no rows below it.")
  body$top <- rest$cells[1, ]
  body$headings <- row_text(rest, 1)
  source$dropped <- c(source$dropped, paste("the header", first_cells(rest)))
  body <- align_headings(drop_header_copies(body, rest, source), options, source)
  source$headings <- body$headings
  body
}

#' Count the rows at the top that are titles
#'
#' These are the rows above known headings. Otherwise they are rows of words that name no node, and
#' either stand above numbers or have the shape of a title.
#' @noRd
count_titles <- function(table, options) {
  top <- seq_len(min(nrow(table$cells) - 1, most_titles))
  # A title may use the same words as the header, but has no numbers right below it.
  above_number <- vapply(top, function(row) any(!is.na(table$number[table$cells[row + 1, ]])), NA)
  known <- Find(function(row) has_known_headings(table, row, options$columns), order(!above_number))
  if (!is.null(known) && !isFALSE(options$header) && (known == 1 || !recurs(table, known))) {
    return(known - 1)
  }
  count_shaped_titles(table, top, options)
}

#' Count the titles among the rows `top` by their shape, where no known headings show the header
#' @noRd
count_shaped_titles <- function(table, top, options) {
  numbered <- !is.na(table$number[table$cells[, 1]])
  above_numbers <- any(numbered) && !is.unsorted(numbered)
  odd <- has_title_shape(table)
  is_title <- function(row) {
    words <- lengths(strsplit(paste(row_text(table, row), collapse = " "), " +"))
    below <- skip_rows(table, row)
    shaped <- odd[[row]] & !identical(options$format, "adjlist") & (words > 2 || above_numbers ||
      !isTRUE(options$isolated) && (odd[[row + 1]] %in% TRUE || looks_like_header(below)))
    above_header <- above_numbers && !isFALSE(options$header) &&
      all(is.na(table$number[below$cells[1, 1:2]]))
    !numbered[[row]] && (shaped || above_header) && !recurs(table, row, TRUE)
  }
  Position(Negate(is_title), utils::head(top, most_titles - 1), nomatch = length(top) + 1) - 1
}

#' Does a row hold the headings that the user has named in `wanted`, or known headings?
#' @noRd
has_known_headings <- function(table, row, wanted) {
  text <- row_text(table, row)
  if (is.character(wanted)) {
    return(!anyNA(match_headings(wanted, text)))
  }
  # The words "from" and "to" also occur in sentences, which are longer than the rows below them.
  below <- utils::tail(table$cells, min(most_titles, nrow(table$cells) - row))
  sentence <- table$spaced && sum(nzchar(text)) > max(row_widths(below), 2)
  words <- replace(text, is_number(text), "")
  !sentence && sum(nzchar(words)) > 1 && (!is.null(known_columns(words)) ||
    length(coordinate_candidates(words)) > 0 || names_pairs(words))
}

#' Do the words that could head a row's ids occur in `columns` of rows that are no copies of it?
#' @noRd
recurs <- function(table, row, columns = heads) {
  heads <- (known_columns(row_text(table, row)) %||% 1:2)[1:2]
  own <- table$cells[row, heads]
  others <- table$cells[, heads[[1]]] != own[[1]] | table$cells[, heads[[2]]] != own[[2]]
  any(setdiff(own, blank_code) %in% distinct_codes(table$cells[others, columns]))
}

#' Tell whether a first row with no known headings is a header, or refuse if that is unclear
#' @noRd
has_header <- function(table, options, source) {
  top <- row_text(table, 1)
  if (all(is_number(top[1:2]) | !nzchar(top[1:2]), any(nzchar(top[[1]]), is_number(top)))) {
    if (!identical(options$format, "adjlist")) doubt_first_numbers(table, source)
    return(FALSE)
  }
  if (nrow(table$cells) == 1 && sum(nzchar(top) & !is_number(top)) > 2) {
    abort_source(source, "It looks like a header with no rows.", offer(source, header = FALSE))
  }
  if (looks_like_header(table)) {
    return(TRUE)
  }
  alike <- function() all(spelling_kinds(top[1:2]) %in% c("code 0", "AA"))
  nrow(table$cells) > 1 && !any(is_number(top)) && !recurs(table, 1, TRUE) && !alike() &&
    abort_first_row(table, source)
}

#' Is a first row spelled unlike the rows below it, or headed by roles or an empty corner?
#' @noRd
looks_like_header <- function(table) {
  top <- row_text(table, 1)
  if (nrow(table$cells) < 2 || any(is_number(top[1:2]))) {
    return(FALSE)
  }
  ids <- cell_text(table, utils::head(distinct_codes(table$cells[-1, 1:2]), 1000))
  !nzchar(top[[1]]) && sum(nzchar(top)) > 1 || has_text_above_values(table) ||
    !recurs(table, 1) && (all(is_headed(top[1:2], "role", "nomination")) ||
      has_automatic_names(top[1:2]) || !any(spelling_kinds(top[1:2]) %in% spelling_kinds(ids)))
}

#' Sort a character vector by how it is spelled: as a code with digits, in capitals, and so on
#' @noRd
spelling_kinds <- function(x) {
  kinds <- c("code 0" = "[0-9]", AA = "^[A-Z]{2,3}$", Aa = "^(\\p{Lu}|[^\\p{Ll}]*$)", aa = "")
  names(kinds)[max.col(matrix(vapply(kinds, grepl, x == "", x, perl = TRUE), length(x)), "first")]
}

#' Refuse a first row of numbers that may count the nodes and the links, or be headings
#' @noRd
doubt_first_numbers <- function(table, source) {
  sizes <- table$number[table$cells[1, table$cells[1, ] != blank_code]]
  rows <- nrow(table$cells) - 1
  ids <- if (rows > 1) table$number[distinct_codes(table$cells[-1, 1:2])]
  if (any(length(ids) == 0, length(sizes) == 0, anyNA(ids) & !all(is.na(ids)))) {
    return()
  }
  if (could_be_sizes(sizes, ids, table)) abort_first_row(table, source, "a line of sizes")
  # Headings that are numbers lie far above the ids, or are years that lie above them at all.
  margin <- if (all(sizes[1:2] %in% 1900:2100)) 0 else 3 * (max(ids) - min(ids) + 1)
  far <- all(is.na(ids)) | isTRUE(min(utils::head(sizes, 2)) > max(ids) + margin)
  if (far && length(sizes) > 1 || !any(sizes[1:2] %in% ids) && has_text_above_values(table)) {
    abort_first_row(table, source)
  }
}

#' Could the `sizes` in the first row count the `ids` below it, and the rows?
#' @noRd
could_be_sizes <- function(sizes, ids, table) {
  rows <- nrow(table$cells) - 1
  spans <- isTRUE(sizes[[1]] >= length(ids) && (length(sizes) > 1 || sizes[[1]] >= max(ids)))
  counts <- isTRUE(rows %in% (sizes[[length(sizes)]] * 1:2)) &&
    (length(sizes) == 2 || length(sizes) == 3 && isTRUE(sizes[[1]] == sizes[[2]]))
  lone <- length(sizes) == 1 && length(unique(row_widths(table$cells))) == 2
  spans && (counts || lone)
}

abort_first_row <- function(table, source, what = "a header") {
  reason <- "{first_row(table, source)} could be {what}, or a row like the others."
  abort_unclear(source, reason, header = TRUE, header = FALSE)
}

#' Drop the copies of the header that files have when they were joined end to end
#' @param body,rest The table without its header, and with it.
#' @noRd
drop_header_copies <- function(body, rest, source) {
  copies <- which(body$cells[, 1] == body$top[[1]] & body$cells[, 2] == body$top[[2]])
  words <- length(copies) %in% seq_along(body$line[-1]) && anyNA(body$number[body$top[1:2]])
  if (!words || recurs(rest, 1)) {
    return(body)
  }
  note_dropped(source, length(copies), "repeated header")
  keep_rows(body, -copies)
}

#' Move the headings past the row names that `write.table()` leaves unheaded
#'
#' Any other row that is wider than the header is refused, since a separator may have split a name.
#' @return The body.
#' @noRd
align_headings <- function(body, options, source) {
  width <- max(which(nzchar(body$headings)), 0)
  if (width %in% c(0, ncol(body$cells)) || is.null(body[["sep"]]) ||
    identical(options$format, "adjlist")) {
    return(body)
  }
  wide <- keep_rows(body, row_widths(body$cells) > width)
  named <- length(wide$line) == length(body$line) && begins_with_row_names(body, width)
  if (named && !1 %in% options$columns) {
    body$headings <- c("", utils::head(body$headings, -1))
  } else if (length(wide$line) > 0 && !is.numeric(options$columns)) {
    abort_unclear(
      source, "{first_row(wide, source)} has more cells than the header.",
      !!!if (source$arg == "file") list(columns = 1:2, columns = 2:3),
      remedy = "If a name or a number holds the separator, put it in quotation marks. Otherwise give
        every column a heading."
    )
  }
  body
}

#' Does the first column name the rows, in a body whose header has `width` cells?
#' @noRd
begins_with_row_names <- function(body, width) {
  rows <- length(body$line)
  square <- rows == width && (width > 2 || all(body$cells[, 1] %in% body$top))
  ncol(body$cells) == width + 1 && !anyDuplicated(body$cells[, 1]) && any(
    square, counts_rows(body, 1) & rows > 2, identical(column_types(body, 1:2), c("whole", "text"))
  )
}

#' Return the table without rows such as `#note` that differ from the links in type or in shape
#' @noRd
drop_stuck_comments <- function(table, source) {
  stuck <- grep("^([#%]+|//+)[^ #%/]", table$text, perl = TRUE, useBytes = TRUE)
  marked <- if (length(stuck) > 0) table$cells[, 1] %in% stuck[!is_error_cell(table$text[stuck])]
  if (!any(marked) || all(marked) || ncol(table$cells) < 2) {
    return(table)
  }
  width <- row_widths(table$cells)
  unlike <- width < 2 | table$spaced & width != which.max(tabulate(width[!marked])) |
    !"text" %in% column_types(keep_rows(table, !marked), 1:2)
  # A word that another row names is a node, such as a hashtag.
  comment <- marked & unlike & !(width > 1 & table$cells[, 1] %in% table$cells[, 2])
  note_dropped(source, sum(comment), "comment line")
  keep_rows(table, !comment)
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
