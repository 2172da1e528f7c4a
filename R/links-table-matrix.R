# The rules for whether a table is a matrix, and where its entries and labels lie.

#' Find the matrix in a table, as a list from `matrix_layout()`, or return `NULL`
#' @noRd
find_matrix <- function(table, options, source) {
  format <- options$format
  size <- dim(table$cells)
  if (all(is.null(format), size[[2]] <= 2, size[[1]] > most_titles) || !is.null(table$overflow)) {
    return(NULL)
  }
  table$values <- entry_values(table)
  titles <- Position(function(row) !is_matrix_title(table, row), seq_len(most_titles), nomatch = 1)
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

#' Is a row a title, a lone count of the nodes, or a heading above the row of labels?
#' @noRd
is_matrix_title <- function(table, row) {
  words <- function(k) is.na(table$values[table$cells[row + k, ]])
  row + 2 <= nrow(table$cells) && (all(table$cells[row, -1] == blank_code) || any(words(0)) &&
    (has_title_shape(table)[[row]] || all(ncol(table$cells) > 2, words(1)[-1], !words(2)[-1])))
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

#' Does the first row of a file, the codes `top`, hold labels? Numbers do if its shape shows it.
#' @noRd
has_labels_above <- function(table, top, oblong) {
  n <- nrow(table$cells) - 1
  labels <- top[-1]
  !anyDuplicated(c(blank_code, labels)) && any(
    is.na(table$values[labels]) & !labels %in% codes_of(table, c("x", missing_words)),
    identical(top[1], blank_code), n == length(top) & !oblong,
    n == length(labels) && all(labels %in% table$cells[-1, 1], n > 3 | is.na(table$values[top[1]])),
    oblong && all(table$values[table$cells[-1, -1]] %in% 0:1) && !all(table$values[labels] %in% 0:1)
  )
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

#' Is a list from `matrix_layout()` a matrix, by rule or else by a guess, and no list of links?
#' @noRd
is_matrix <- function(layout, source) {
  n <- nrow(layout$entries)
  top <- c(layout$corner, layout$across)
  unheaded <- is.null(known_columns(top) %||% coordinate_columns(top))
  if (!is.null(layout$down) && !is.null(layout$across)) {
    same <- layout$same | layout$hollow & are_positions(layout$across)
    same & any(n > 1, layout$corner == "") || guess_labelled_matrix(layout, unheaded, source)
  } else {
    ruled <- layout$binary & n > 2 & (unheaded | layout$hollow) | layout$hollow & n > 3 & unheaded
    ruled || n > 1 && unheaded && guess_square(layout, source)
  }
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
