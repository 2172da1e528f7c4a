# The rules for whether a table is a matrix, and where its entries and labels lie.

#' Find the matrix in a table, as a list from `matrix_layout()`, or return `NULL`
#' @noRd
find_matrix <- function(table, options, source) {
  format <- options$format
  size <- dim(table$cells)
  narrow <- all(is.null(format), size[[2]] <= 2, size[[1]] > most_titles)
  if (any(narrow, !is.null(table$overflow))) {
    return(NULL)
  }
  table$values <- entry_values(table)
  if (length(options$na) > 0) {
    table$values[cell_text(table, seq_along(table$text)) %in% options$na] <- 0
  }
  titles <- matrix_titles(table) + 1
  counted <- isTRUE(titles > 1 & table$number[table$cells[1, 1]] == size[[1]] - 1)
  for (first in unique(c(1[!counted], titles))) {
    header <- if (first == 1) options$header %||% table$header
    layout <- matrix_layout(skip_rows(table, first - 1), header, format)
    if (!is.null(layout) && (!is.null(format) || is_matrix(layout, source))) {
      note_dropped(source, first - 1, "title line")
      return(layout)
    }
  }
  if (!is.null(format) || resembles_matrix(table)) abort_oblong(size, source, format = "edgelist")
}

#' Split a table into a block of entries and its labels, by their types and their shape
#' @param header A flag: are there labels above? `NULL` if that is not known.
#' @return `NULL` if they do not fit. Otherwise a list: the `table` below the labels, the `columns`
#'   of the entries, the labels `down` and `across` and the `corner` (character, or `NULL`), and all
#'   that `with_entries()` adds.
#' @noRd
matrix_layout <- function(table, header, format) {
  oblong <- isTRUE(format %in% c("two_mode", "crosstab"))
  top <- table$cells[1, seq_len(row_widths(table$cells[1, , drop = FALSE]))]
  above <- header %||% has_labels_above(table, top, oblong)
  body <- skip_rows(table, above)
  side <- body$cells[, 1]
  n <- length(side)
  distinct <- !anyDuplicated(c(blank_code, side))
  # More rows than columns need labels on both sides, and no ids beside the second row's label.
  long <- n > ncol(body$cells) && !oblong && (!all(above, distinct, ncol(body$cells) > 1) ||
    !is.null(known_columns(cell_text(table, top))) ||
    is.na(table$values[body$cells[2, 2]]) && !tolower(row_text(body, 2)[[2]]) %in% c("x", "na"))
  if (any(n == 0, length(top) == 0, long)) {
    return(NULL)
  }
  width <- max(row_widths(body$cells), length(top), if (!is.null(header)) ncol(body$cells))
  open_corner <- top[[1]] == blank_code
  beside <- distinct & !all(table$number[side] %in% 0:1, !above | width != n + 1) &
    any(all(is.na(table$values[side])), width == n + 1, above & (width != n | open_corner))
  # The labels above may lack the corner's cell.
  cornered <- above & beside & (length(top) != width - 1 | open_corner)
  across <- if (above) top[seq_along(top) > cornered]
  m <- if (above) length(across) else width - beside
  fits <- m > 0 & m + beside <= width & (n == m | oblong | above & beside)
  if (fits && !anyDuplicated(c(blank_code, across))) {
    with_entries(list(
      table = body, columns = seq_len(m) + beside, corner = cell_text(table, top[1][cornered]),
      down = if (beside) tidy_ids(cell_text(table, side)),
      across = if (above) tidy_ids(cell_text(table, across))
    ))
  }
}

#' Add to a layout its `entries` (a double matrix), which are `valid`, and the flags `same` (are the
#' labels the same on both sides?), `binary` and `hollow` (is the diagonal empty?)
#' @return `NULL` if the entries are mostly words.
#' @noRd
with_entries <- function(layout) {
  table <- layout$table
  codes <- table$cells[, layout$columns, drop = FALSE]
  ticks <- all(codes %in% c(blank_code, codes_of(table, "x")))
  entries <- matrix(if (ticks) as.double(codes != blank_code) else table$values[codes], nrow(codes))
  own <- match_labels(layout$across, layout$down)
  square <- nrow(codes) == ncol(codes)
  same <- all(square, length(own) > 0, !is.na(own))
  # Anything may stand on the diagonal.
  diagonal <- square & row(codes) == (if (same) own else seq_len(ncol(codes)))[col(codes)]
  valid <- !is.na(entries) | diagonal | codes %in% codes_of(table, "na")
  numeric <- all(valid) || mean(valid[!diagonal & codes != blank_code]) > 0.5
  if (numeric && (same || all(valid[1, ], valid[, 1]))) {
    c(layout, list(
      entries = entries, valid = valid, same = same, binary = all(valid, entries %in% c(0, 1, NA)),
      hollow = all(square, entries[diagonal] %in% c(0, NA), codes[diagonal] == codes[diagonal][1])
    ))
  }
}

#' Is a list from `matrix_layout()` a matrix, and no list of links? If it could be both, refuse.
#' @noRd
is_matrix <- function(layout, source) {
  top <- c(layout$corner, layout$across)
  unheaded <- is.null(known_columns(top) %||% coordinate_columns(top))
  both_sides <- !is.null(layout$down) && !is.null(layout$across)
  verdict <- (if (both_sides) labelled_verdict else square_verdict)(layout, unheaded)
  if (is.na(verdict)) {
    abort_unclear(
      source, "Its numbers could be the entries of a matrix, or belong to a link in each row.",
      format = if (both_sides) "two_mode" else "adjacency", format = "edgelist"
    )
  }
  verdict
}

#' Judge a square with labels on one side or none
#' @param unheaded A flag: are the labels above no known headings?
#' @return `TRUE` for a matrix, `FALSE` for links, and `NA` if it could be either.
#' @noRd
square_verdict <- function(layout, unheaded) {
  x <- layout$entries
  n <- nrow(x)
  symmetric <- isSymmetric(x)
  marked <- layout$binary && (unheaded || layout$hollow)
  regular <- unheaded && layout$hollow + symmetric + (n > 3) > 1
  if (n > 2 && any(marked, regular)) {
    return(TRUE)
  }
  n > 1 && unheaded && any(layout$hollow, n > 4, n > 3 & 0 %in% x, n > 2 & symmetric) && NA
}

#' Judge a block of numbers with labels above it and beside it
#' @inherit square_verdict
#' @noRd
labelled_verdict <- function(layout, unheaded) {
  x <- layout$entries
  cornered <- identical(layout$corner, "")
  shared <- mean(!is.na(match_labels(layout$across, layout$down)))
  if (has_like_sides(layout, shared, cornered)) {
    return(TRUE)
  }
  worded <- !all(is_number(layout$down))
  sparse <- all(worded, mean(x %in% 0) >= 0.25, x >= 0, na.rm = TRUE)
  # Under "shop, depot, urban", the second column holds ids that happen to be 0 or 1.
  ids <- is_headed(layout$across[[1]], "role") || length(unique(x[, 1])) == 1 && !cornered
  possible <- all(unheaded, !is_measure_heading(layout$across), dim(x) > 1, cornered | !ids) &
    (layout$binary & any(worded, cornered, ncol(x) > 2) | sparse & (cornered | shared > 0))
  headed <- !is.na(id_column(layout$corner, NA)) && ncol(x) > 2
  possible && if (cornered || shared > 0 || headed) TRUE else NA
}

#' Do the two sides of a layout have the same labels, or a telling share of them?
#' @param shared A number: the share of the columns' labels that are also those of rows.
#' @param cornered A flag: is the corner empty?
#' @noRd
has_like_sides <- function(layout, shared, cornered) {
  size <- dim(layout$entries)
  same <- layout$same || layout$hollow && are_positions(layout$across)
  most <- shared > 0.5 || all(layout$down %in% layout$across)
  same && any(cornered, size[[1]] > 1) || most && any(cornered, min(size) > 1)
}

#' Check a layout's entries, and return them as a double matrix with the labels as its dimnames
#' @noRd
matrix_entries <- function(layout, source) {
  table <- layout$table
  codes <- table$cells[, layout$columns, drop = FALSE]
  # If all other rows are full, diagonal and all, a short last one has lost entries.
  last <- nrow(codes)
  cut <- last > 1 && all(codes[-last, ] != blank_code) && codes[length(codes)] == blank_code
  wrong <- table$line[c(which(row_widths(table$cells) > max(layout$columns)), last[cut])]
  reason <- "{row_name(source, wrong[[1]])} has too many or too few entries."
  if (length(wrong) > 0) abort_source(source, reason)
  check_fields(layout$valid, cell_text(table, codes), table$line, "a number", source)
  entries <- replace(layout$entries, !is.null(table$header) & codes == blank_code, NA)
  `dimnames<-`(entries, list(layout$down, layout$across))
}

#' Is a table so full of 0 and 1 that it is a damaged matrix, and no list of links?
#' @noRd
resembles_matrix <- function(table) {
  top <- row_text(table, 1)
  cells <- utils::tail(table$cells, min(most_titles, nrow(table$cells) - 1))
  values <- matrix(table$values[replace(cells, cells == blank_code, NA)], nrow(cells))
  binary <- values == 0 | values == 1
  all(dim(cells) > c(0, 2), !is_headed(top[2], "role"), is.null(endpoint_columns(top, TRUE))) &&
    (max(row_widths(cells)) > 3 | nrow(cells) > 1 & all(binary %in% TRUE)) && 0 %in% values[, 2] &&
    (all(binary[, 1] %in% TRUE) | !anyDuplicated(cells[, 1])) &&
    min(mean(binary[, 2] %in% TRUE), mean(binary[, -1], na.rm = TRUE)) > 0.7
}
