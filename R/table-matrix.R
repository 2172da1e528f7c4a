#' Whether a table is a matrix, and where its parts lie
#'
#' @param table A list from `new_table()`.
#' @param format The user's `format`: `NULL`, or one of a matrix.
#' @return `NULL`, or a list: `rows` and `columns` (the integer positions of the entries),
#'   `row_labels` and `column_labels` (character, or `NULL`) and `titles` (a whole number of rows).
#' @noRd
find_matrix <- function(table, format, source) {
  cells <- table$cells
  certain <- !is.null(format)
  if (all(ncol(cells) <= 2, nrow(cells) > 2 + most_titles, !certain) || !is.null(table$overflow)) {
    return(NULL)
  }
  table$values <- entry_values(table)
  for (first in seq_len(min(nrow(cells), most_titles))) {
    layout <- if (!is_count_line(table, first)) matrix_layout(table, first, format, source)
    if (!is.null(layout)) {
      return(c(layout, list(titles = first - 1)))
    }
    if (!is_matrix_title(table, first)) break
  }
  if (certain || resembles_matrix(table)) {
    abort_source(
      source, "It looks like an adjacency matrix, but is not square: it has
      {count_of(nrow(cells), 'row')} and {count_of(ncol(cells), 'column')}.",
      "If it is whole, and its rows and columns are two kinds of node, set
       {.code format = \"two_mode\"}."
    )
  }
  NULL
}

#' @param first A whole number: the row to try as the first.
#' @noRd
matrix_layout <- function(table, first, format, source) {
  cells <- table$cells
  oblong <- isTRUE(format %in% c("two_mode", "crosstab"))
  near_square <- nrow(cells) - first <= ncol(cells) && !oblong
  headed <- c(FALSE, TRUE)
  if (first == 1 && !is.null(table$header)) headed <- table$header
  layout <- if (any(headed)) labelled_layout(table, first, oblong)
  for (with_header in headed[near_square]) {
    layout <- layout %||% plain_layout(table, first, with_header, !is.null(format), source)
  }
  layout %||% if (oblong && is_entry_row(table, cells[first, -1])) bare_layout(table, first)
}

#' A title has another shape than the rows below it, or stands above the row of labels.
#' @param row A whole number.
#' @noRd
is_matrix_title <- function(table, row) {
  cells <- table$cells[row:min(nrow(table$cells), row + most_titles), , drop = FALSE]
  width <- row_widths(cells)
  if (nrow(cells) < 3) {
    return(FALSE)
  }
  if (is_entry_row(table, cells[1, ])) {
    return(is_count_line(table, row))
  }
  odd <- if (table$spaced) width[[1]] != max(width[-1]) else sum(cells[1, ] != blank_code) < 2
  odd || width[[2]] > 2 && !is_entry_row(table, cells[2, -1]) && is_entry_row(table, cells[3, -1])
}

#' Stata's `spmat` writes the number of nodes first.
#' @noRd
is_count_line <- function(table, row) {
  below <- nrow(table$cells) - row
  below > 1 && isTRUE(table$number[table$cells[row, 1]] == below) &&
    all(table$cells[row, -1] == blank_code) && ncol(table$cells) >= below
}

#' @param codes An integer vector.
#' @noRd
is_entry_row <- function(table, codes) !anyNA(table$values[codes])

#' A damaged matrix must not pass for a list of links between the nodes 0 and 1.
#' @return A flag.
#' @noRd
resembles_matrix <- function(table) {
  cells <- utils::tail(table$cells, 200)
  if (nrow(cells) < 2 || ncol(cells) < 3 || !is.null(endpoint_columns(row_text(table, 1), TRUE))) {
    return(FALSE)
  }
  entries <- cells[-1, -1, drop = FALSE]
  binary <- matrix(table$values[entries] %in% 0:1, nrow(entries))
  given <- entries != blank_code
  wide <- max(row_widths(cells[-1, , drop = FALSE])) > 3 ||
    nrow(cells) > 2 && all(table$number[cells[-1, 1]] %in% 0:1) && all(binary)
  isTRUE(wide && mean(binary[given]) > 0.7 && mean(binary[, 1]) > 0.7)
}

#' A row of labels above, and a column of labels beside. The corner may lack its cell.
#' @param certain A flag: did the user say that the two sets of labels may differ?
#' @noRd
labelled_layout <- function(table, first, certain) {
  cells <- table$cells
  rows <- seq_len(nrow(cells))[-seq_len(first)]
  top <- cells[first, seq_len(row_widths(cells[first, , drop = FALSE]))]
  if (length(rows) == 0 || anyDuplicated(cells[rows, 1]) || any(cells[rows, 1] == blank_code)) {
    return(NULL)
  }
  cornered <- top[[1]] == blank_code
  short <- length(top) == ncol(cells) - 1 && !cornered
  across <- if (short) top else top[-1]
  # One column beside the labels is a list of links, unless the corner is empty.
  if (length(across) < 2 - (cornered || certain) || anyDuplicated(c(blank_code, across))) {
    return(NULL)
  }
  layout <- list(
    rows = rows, columns = seq_along(across) + 1,
    row_labels = tidy_ids(cell_text(table, cells[rows, 1])),
    column_labels = tidy_ids(cell_text(table, across))
  )
  if (has_matrix_evidence(table, layout, top, cornered, certain)) layout
}

#' @param layout A list, as for `find_matrix()`.
#' @param top An integer vector: the codes of the first row.
#' @param cornered A flag: is the corner empty?
#' @noRd
has_matrix_evidence <- function(table, layout, top, cornered, certain) {
  down <- layout$row_labels
  across <- layout$column_labels
  codes <- table$cells[layout$rows, layout$columns, drop = FALSE]
  values <- table$values[codes[codes != blank_code & !codes %in% codes_of(table, missing_words)]]
  ticks <- length(values) > 0 && all(codes %in% c(blank_code, codes_of(table, "x")))
  if (!ticks && isTRUE(mean(is.na(values)) > 0.3)) {
    return(FALSE)
  }
  shared <- mean(!is.na(match_labels(across, down)))
  marks <- ticks || all(values %in% 0:1)
  # A short row of ids that recur below is more likely a link, perhaps with a weight.
  if (is_entry_row(table, top[-1]) && !cornered) {
    same <- shared == 1 && length(down) == length(across)
    told <- all(certain, length(top) > 2, !all(table$values[top[-1]] %in% 0:1))
    return(told || same && any(length(down) > 3, !is_entry_row(table, top)))
  }
  headed_as_links <- !is.null(endpoint_columns(cell_text(table, top), sure = TRUE)) ||
    !is.null(family_columns(across))
  sparse <- mean(table$values[codes] %in% 0) >= 0.25 && all(values >= 0, na.rm = TRUE)
  worded <- anyNA(table$number[table$cells[layout$rows, 1]])
  signs <- c(
    certain, all(down %in% across) & length(down) > 1 - cornered,
    shared > 0.5 & (length(down) > 1 | cornered) & (length(across) > 1 | cornered),
    !headed_as_links & length(across) > 1 & length(down) > 1 &
      is.null(coordinate_columns(across)) & !any(is_measure_heading(across)) &
      (marks & (worded | cornered | length(across) > 2) | worded & sparse & (cornered | shared > 0))
  )
  any(signs)
}

#' A square of numbers, with labels on one side or on none
#' @param headed A flag: does the first row hold labels?
#' @noRd
plain_layout <- function(table, first, headed, certain, source) {
  cells <- table$cells
  rows <- which(seq_len(nrow(cells)) >= first + headed)
  n <- length(rows)
  width <- max(row_widths(cells[first:nrow(cells), , drop = FALSE]))
  if (!is.null(table$header)) width <- ncol(cells)
  side <- cells[rows, 1]
  beside <- all(width == n + 1, !anyDuplicated(side), !all(table$number[side] %in% 0:1))
  if (n == 0 || width != n + beside) {
    return(NULL)
  }
  columns <- seq_len(n) + beside
  # The labels above may lack the corner's cell.
  shift <- beside && cells[first, width] == blank_code
  above <- if (headed) cell_text(table, cells[first, columns - shift])
  entries <- matrix(table$values[cells[rows, columns]], n)
  if (n > 2 || certain) entries[cells[rows, columns] %in% codes_of(table, "na")] <- 0
  if (anyDuplicated(c(above, "")) || !certain && !is_plain_matrix(entries, beside, above, source)) {
    return(NULL)
  }
  list(
    rows = rows, columns = columns,
    row_labels = if (beside) tidy_ids(cell_text(table, cells[rows, 1])),
    column_labels = if (headed) tidy_ids(above)
  )
}

#' Entries of any shape with no header, for a user who has said that it is a matrix
#' @noRd
bare_layout <- function(table, first) {
  rows <- first:nrow(table$cells)
  beside <- !is_entry_row(table, table$cells[rows, 1])
  list(
    rows = rows, columns = seq_len(ncol(table$cells) - beside) + beside,
    row_labels = if (beside) tidy_ids(cell_text(table, table$cells[rows, 1]))
  )
}

#' Small squares of numbers are also short lists of links.
#' @param entries A square double matrix.
#' @param beside A flag: is there a column of labels?
#' @param above A character vector of headings, or `NULL`.
#' @noRd
is_plain_matrix <- function(entries, beside, above, source) {
  n <- nrow(entries)
  diag(entries)[is.na(diag(entries))] <- 0
  mostly_numbers <- !anyNA(entries[1, ]) && mean(is.na(entries)) <= 0.1
  listed <- endpoint_columns(above, sure = TRUE) %||% family_columns(above) %||%
    coordinate_columns(above)
  binary <- all(entries %in% c(0, 1, NA))
  hollow <- all(diag(entries) == 0)
  if (n < 2 || !mostly_numbers || !is.null(listed) && !(binary && hollow)) {
    return(FALSE)
  }
  labelled <- beside | !all(is_number(as.character(above)))
  symmetric <- isSymmetric(entries)
  measured <- symmetric && any(entries[, 1:2] %% 1 != 0, na.rm = TRUE)
  # The fewer the nodes, the more it takes to be sure.
  sure <- c(
    all(labelled, binary, hollow), any(binary, hollow, measured), any(binary, hollow, symmetric)
  )
  ids <- !any(entries[, 1:2] == entries[, 2:1] & entries[, 1:2] != 0, na.rm = TRUE)
  possible <- c(any(binary, hollow) & !beside & is.null(above) & ids, FALSE, any(entries %in% 0))
  size <- min(n - 1, 3)
  if (possible[[size]] && !sure[[size]]) {
    abort_source(
      source, "Its {n} x {n} numbers could be a list of links, or an adjacency matrix.",
      "Set {.arg format} to {.val edgelist} or {.val adjacency}.", "ambiguous"
    )
  }
  sure[[size]]
}

#' @param layout A list from `find_matrix()`.
#' @return A double matrix with the labels as its dimnames.
#' @noRd
matrix_entries <- function(table, layout, source) {
  note_dropped(source, layout$titles, "title line")
  codes <- table$cells[layout$rows, layout$columns, drop = FALSE]
  lines <- table$line[layout$rows]
  # If all other rows are full, diagonal and all, a short last one has lost entries.
  last <- nrow(codes)
  if (last > 1 && all(codes[-last, ] != blank_code) && codes[last, ncol(codes)] == blank_code) {
    abort_source(source, "{row_name(source, lines[[last]])} has too few entries.")
  }
  beyond <- which(row_widths(table$cells[layout$rows, , drop = FALSE]) > max(layout$columns))
  if (length(beyond) > 0) {
    abort_source(source, "{row_name(source, lines[[beyond[[1]]]])} has more entries than labels.")
  }
  values <- entry_values(table)
  ticks <- codes_of(table, "x")
  if (all(codes %in% c(blank_code, ticks))) values[ticks] <- 1
  if (!is.null(table$header)) values[[blank_code]] <- NA
  entries <- matrix(values[codes], last, dimnames = list(layout$row_labels, layout$column_labels))
  # Anything may stand on the diagonal.
  own <- match_labels(layout$column_labels, layout$row_labels)
  if (length(own) != last || anyNA(own)) own <- seq_len(ncol(codes))
  valid <- !is.na(entries) | codes %in% c(blank_code, codes_of(table, "na")) |
    row(codes) == own[col(codes)] & last == ncol(codes)
  check_fields(valid, cell_text(table, codes), lines, "a number", source)
  entries
}
