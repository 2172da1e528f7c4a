# Guesses about comments, titles and the first row.

# Above more links than this, a first row that counts the nodes and the links is no coincidence.
most_chance_links <- 6

#' Return the logical vector `comment`, less the rows whose first word is also named as a node
#' @noRd
guess_comments <- function(table, comment, format, source) {
  named <- comment & table$cells[, 2] != blank_code & table$cells[, 1] %in% table$cells[, 2]
  reason <- "{first_row(keep_rows(table, named), source)} names a node, so it is no comment."
  if (any(named) && is.null(format)) note_guess(source, reason, format = NA)
  comment & !named
}

#' Count the rows at the top that are titles, and so name no node
#' @noRd
guess_titles <- function(table, options) {
  top <- seq_len(min(nrow(table$cells) - 1, most_titles))
  known <- Position(function(row) has_known_headings(table, row, options$columns), top)
  if (!is.na(known) && !isFALSE(options$header) && (known == 1 || !recurs(table, known))) {
    return(known - 1)
  }
  numbered <- !is.na(table$number[table$cells[, 1]])
  above_numbers <- all(any(numbered), !is.unsorted(numbered), !isFALSE(options$header))
  odd <- has_title_shape(table) & !identical(options$format, "adjlist")
  is_title <- function(row) {
    above_header <- above_numbers && all(is.na(table$number[table$cells[row + 1, 1:2]]))
    all(is.null(table$header), !numbered[[row]], odd[[row]] | above_header) &&
      !recurs(table, row, TRUE) && !spelled_alike(table, row)
  }
  Position(Negate(is_title), top, nomatch = length(top) + 1) - 1
}

#' Do the words that could head a row's ids occur in `columns` of rows that are no copies of it?
#' @noRd
recurs <- function(table, row, columns = heads) {
  heads <- (known_columns(row_text(table, row)) %||% 1:2)[1:2]
  own <- table$cells[row, heads]
  others <- table$cells[, heads[[1]]] != own[[1]] | table$cells[, heads[[2]]] != own[[2]]
  any(setdiff(own, blank_code) %in% distinct_codes(table$cells[others, columns]))
}

#' Is a row spelled like the ids below it, as `n12` is above `n3`, or `FR` above `DE`?
#' @noRd
spelled_alike <- function(table, row) {
  first <- setdiff(row_text(table, row)[1:2], "")
  below <- utils::head(distinct_codes(table$cells[-seq_len(row), 1:2]), most_weighed_rows)
  words <- c(first, cell_text(table, below))
  if (all(nchar(words) <= 3)) words <- gsub("[A-Z]", "A", gsub("[a-z]", "a", words))
  words <- gsub("[0-9]+", "0", words, perl = TRUE)
  all(words[seq_along(first)] %in% words[-seq_along(first)])
}

#' Is the first row a header? One that the rules find is doubted if its words look like nodes.
#' @noRd
guess_header <- function(table, options, source) {
  top <- row_text(table, 1)
  known <- has_known_headings(table, 1, options$columns)
  if (is.character(options$columns) || isTRUE(table$header)) {
    return(known || isTRUE(table$header))
  }
  typed <- !known && !any(is_number(top[1:2])) && has_text_above_values(table)
  worded <- all(is_headed(top[1:2], "role", "nomination")) | has_automatic_names(top[1:2])
  ruled <- any(typed, worded & !any(is_number(top)), !nzchar(top[[1]]) & sum(nzchar(top)) > 1)
  if (known || all(ruled, is.null(table$header), nrow(table$cells) > 1)) {
    link <- recurs(table, 1) || !(known | typed) && spelled_alike(table, 1)
    !all(link, top[[1]] != "", !is_measure_heading(top[-(1:2)])) || doubt_row(table, FALSE, source)
  } else if (all(is_number(top[1:2]) | !nzchar(top[1:2]))) {
    !identical(options$format, "adjlist") && guess_first_numbers(table, source)
  } else {
    is.null(table$header) && guess_first_words(table, top, source)
  }
}

#' Is a first row of words, the character vector `top`, a header although no rule says so?
#' @noRd
guess_first_words <- function(table, top, source) {
  below <- table$cells[-1, , drop = FALSE]
  if (all(nrow(below) == 0, sum(nzchar(top)) > 2, !is_number(top))) {
    abort_source(source, "It looks like a header with no rows.", offer(source, header = FALSE))
  }
  if (any(nrow(below) == 0, is_number(top), setdiff(table$cells[1, ], blank_code) %in% below)) {
    return(FALSE)
  }
  # The first sign that holds decides, and without one the table is refused.
  signs <- c(
    header = has_text_above_values(keep_rows(table, 1:2)), link = spelled_alike(table, 1),
    header = any(endpoint_columns(top) > 0, is_headed(top, "role", "nomination")),
    header = all(grepl("^[a-z]", top[1:2]), grepl("^[A-Z]|^$", cell_text(table, below[, 1:2])))
  )
  doubt_row(table, names(which(signs))[1] == "header", source)
}

#' Is a first row of numbers a header? It may count the nodes and links, or hold years.
#' @noRd
guess_first_numbers <- function(table, source) {
  sizes <- table$number[table$cells[1, table$cells[1, ] != blank_code]]
  ids <- table$number[distinct_codes(table$cells[-1, 1:2])]
  rows <- nrow(table$cells) - 1
  if (any(rows < 2, length(ids) == 0, length(sizes) == 0, anyNA(ids) & !all(is.na(ids)))) {
    return(FALSE)
  }
  spans <- isTRUE(sizes[[1]] >= max(ids, length(ids)))
  counts <- isTRUE(sizes[[length(sizes)]] == rows & (spans | sizes[[1]] == sum(!is.na(ids))))
  sure <- all(source$kind == "file", sizes[[1]] == length(ids), rows > most_chance_links)
  if (length(sizes) == 1 && any(spans, counts) && length(unique(row_widths(table$cells))) == 2) {
    remedy <- "Set {.code header = TRUE} to skip it, or {.code header = FALSE} to read it."
    abort_source(source, "{first_row(table, source)} could be a count.", remedy, "ambiguous")
  } else if (counts && length(sizes) == 3) {
    doubt_row(table, spans & sizes[[1]] %in% sizes[[2]], source, "a line of sizes")
  } else if (all(counts, length(sizes) == 2, rows > 2)) {
    doubt_row(table, if (sure) NA else FALSE, source, "the numbers of nodes and links")
  } else {
    signs <- c(!lie_among(utils::head(sizes, 2), ids), has_text_above_values(table))
    any(signs) && doubt_row(table, all(signs), source)
  }
}

#' Note that the first row could be `what`, and return the flag `header`. If that is `NA`, refuse.
#' @noRd
doubt_row <- function(table, header, source, what = "a header") {
  reason <- "{first_row(table, source)} could be {what}, or a row like the others."
  if (is.na(header)) abort_unclear(source, reason, header = TRUE, header = FALSE)
  note_guess(source, reason, header = header, or = list(header = !header))
}

#' Point out rows that are wider than the header, since a separator may have split a name
#' @return The body. If `write.table()` left its row names unheaded, the headings are moved right.
#' @noRd
guess_wide_rows <- function(body, options, source) {
  width <- max(which(nzchar(body$headings)), 0)
  if (width %in% c(0, ncol(body$cells)) || is.null(source$text) || "adjlist" %in% options$format) {
    return(body)
  }
  wide <- keep_rows(body, row_widths(body$cells) > width)
  shift <- all(width == ncol(body$cells) - 1, width > 1, nzchar(body$headings[[1]])) &&
    length(wide$line) == length(body$line)
  if (is.numeric(options$columns)) {
    shift <- shift && !1 %in% options$columns
  } else if (length(wide$line) > 0) {
    type <- column_types(body, c(1, 2, width + 1))
    keyed <- all(type[1:2] == c("whole", "text"), !anyDuplicated(body$cells[, 1]))
    weighted <- type[[3]] == "decimal" & !is_measure_heading(body$headings[[width]])
    shift <- shift & (keyed | counts_rows(body, 1)) & !weighted
    reason <- "{first_row(wide, source)} has more cells than the header."
    if (all(shift, type == "whole")) abort_unclear(source, reason, columns = 2:3, columns = 1:2)
    source$headings <- NULL
    quote <- "If a name holds the separator, put it in quotation marks."
    note_guess(source, reason, columns = NA, or = list(columns = if (shift) 1:2), advice = quote)
  }
  if (shift) body$headings <- c("", utils::head(body$headings, -1))
  body
}
