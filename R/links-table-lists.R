# Rows that list a node and then several of its neighbours, under no known headings.

# Cells are taken for neighbours if at least this share of them are ids that occur elsewhere.
least_known_share <- 0.5
# Small whole numbers may be ids or weights, and raise a doubt only if nearly all are known ids.
least_known_numbers <- 0.9

#' Do all the columns `open`, after the first, name its neighbours? If that is unclear, refuse.
#' @noRd
lists_neighbours <- function(body, open, source) {
  headings <- body$headings[open]
  once <- has_row_each(body, open[[1]])
  possible <- once || is.null(headings) && length(unique(row_widths(body$cells))) > 2
  if (!possible || length(open) < 3 || !is.null(coordinate_columns(headings)) ||
    any(is_measure_heading(headings[-1]), column_types(body, open) == "decimal")) {
    return(FALSE)
  }
  signs <- list_signs(body, open, headings)
  reason <- "The columns after the second could name more neighbours, or describe a link."
  once && signs$certain ||
    signs$possible && abort_unclear(source, reason, format = "adjlist", columns = open[1:2])
}

#' Weigh whether the cells after the second column name neighbours
#' @return A list of two flags: `certain` and `possible`.
#' @noRd
list_signs <- function(body, open, headings) {
  cells <- id_cells(body, open, Inf)
  later <- cells[!is.na(cells) & col(cells) > 2]
  text <- length(later) > 0 & all(is.na(body$number[later]))
  known <- sum(later %in% cells[, 1:2]) / max(length(later), 1)
  ragged <- diff(range(rowSums(!is.na(cells))))
  repeats <- anyDuplicated(c(row(cells) + cells * as.double(nrow(cells))), incomparables = NA) > 0
  # The first two columns of "Ann likes Bo" share no id.
  among <- known >= least_known_share && all(is.na(body$number[c(later, cells[, 1])]) == text) &&
    (shared_ids(body, open[[1]], open[[2]]) > 0 | is.null(headings) & ragged > 0)
  # Headings such as q1, q2 and q3 are a family, and so is one heading above several columns.
  family <- length(setdiff(gsub("[0-9]+", "", plain_headings(headings[-1])), "")) == 1
  shaped <- text | ragged > 1 | family & (ragged > 0 | ncol(cells) > 3)
  mutual <- is.null(body$overflow) && known == 1 &&
    is_reciprocal(cbind(cells[, 1], c(cells[, -1])))
  numbers <- !repeats & (among & known >= least_known_numbers | ragged > 1 & !text)
  list(
    certain = mutual | among & shaped & (text | !repeats) & (family | is.null(headings)),
    possible = numbers | among & (shaped | family)
  )
}

#' Split the cells of a survey that puts all of a node's answers in one, as in `Ann,"Bo; Cy"`
#' @return A table with a row for each answer, or `NULL` if each cell names one node.
#' @noRd
split_packed_cells <- function(body, columns, format) {
  if (length(columns) != 2 || any(format != "adjlist") || !has_row_each(body, columns[[1]])) {
    return(NULL)
  }
  egos <- cell_text(body, body$cells[, columns[[1]]])
  cells <- gsub("^[[({]|[])}]$|'", "", cell_text(body, body$cells[, columns[[2]]]), perl = TRUE)
  mark <- Find(function(x) any(grepl(x, cells)) && !any(grepl(x, egos)), c("[,;| ]", "[,;|]"))
  pieces <- if (!is.null(mark)) strsplit(cells, paste0("\\s*", mark, "+\\s*"))
  if (isTRUE(mean(unlist(pieces[lengths(pieces) > 1]) %in% egos) > least_known_share)) {
    coded <- encode_columns(list(rep(egos, lengths(pieces) + 1), unlist(lapply(pieces, c, ""))))
    rows <- rep(seq_along(egos), lengths(pieces) + 1)
    new_table(do.call(cbind, coded$codes), coded, body$line[rows], network = body$network[rows])
  }
}
