# Guesses about rows that list a node and then several of its neighbours.

# Cells are taken for neighbours if at least this share of them are ids that occur elsewhere.
least_known_share <- 0.5
# Small whole numbers may be ids or weights, and raise a doubt only if nearly all are known ids.
least_known_numbers <- 0.9

#' Choose the column that names a `family`. By rule it is the first of `others`, if it comes before.
#' @return A position, or none if the family's two columns are the ends of one link.
#' @noRd
guess_ego <- function(body, others, family, source) {
  ego <- utils::head(others[others < family[[1]]], 1)
  others <- others[others < family[[1]] | is_headed(body$headings[others], "name", "id")]
  cells <- id_cells(body, c(family, others), Inf)
  named <- setdiff(cells[, seq_along(family)], NA)
  shared <- vapply(length(family) + seq_along(others), function(k) sum(named %in% cells[, k]), 0)
  link <- length(family) == 2 && pair_evidence(body, family)$shared > 0
  best <- if (any(shared > 0)) others[[which.max(shared)]] else if (!link) ego
  reason <- "It is unclear who names the nodes in {.val {body$headings[family]}}."
  or <- list(columns = c(ego, family))
  if (!setequal(best, ego)) note_guess(source, reason, columns = c(best, family), or = or)
  best
}

#' Do all the columns `open`, after the first, name its neighbours?
#' @noRd
guess_nominations <- function(body, open, source) {
  headings <- body$headings[open]
  once <- has_row_each(body, open[[1]])
  possible <- once || is.null(headings) && length(unique(row_widths(body$cells))) > 2
  if (!possible || length(open) < 3 || !is.null(coordinate_columns(headings)) ||
    any(body$cells[, setdiff(open, id_columns(body, open))] != blank_code)) {
    return(FALSE)
  }
  signs <- list_signs(body, open, headings)
  listed <- once && signs$likely
  reason <- "The columns after the second could name more neighbours, or describe a link."
  if (listed) {
    note_guess(source, reason, format = "adjlist", or = list(columns = open[1:2]), kind = "columns")
  } else if (signs$possible) {
    note_guess(source, reason, columns = NA, or = list(format = "adjlist"))
  }
  listed
}

#' Weigh whether the cells after the second column name neighbours
#' @return A list of two flags: `likely` and `possible`.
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
    (pair_evidence(body, open[1:2])$shared > 0 | is.null(headings) & ragged > 0)
  # Headings such as q1, q2 and q3 are a family, and so is one heading above several columns.
  family <- length(setdiff(gsub("[0-9]+", "", plain_headings(headings[-1])), "")) == 1
  shaped <- text | ragged > 1 | family & (ragged > 0 | ncol(cells) > 3)
  mutual <- is.null(body$overflow) && known == 1 && is_reciprocal(cells[, 1], c(cells[, -1]))
  numbers <- !repeats & (among & known >= least_known_numbers | ragged > 1 & !text)
  list(
    likely = mutual | among & shaped & (family | is.null(headings)),
    possible = numbers | among & (shaped | family)
  )
}

#' Split the cells of a survey that puts all of a node's answers in one, as in `Ann,"Bo; Cy"`
#' @return A table with a row for each answer, or `NULL` if each cell names one node.
#' @noRd
guess_packed_cells <- function(body, columns, format, source) {
  if (length(columns) != 2 || any(format != "adjlist") || !has_row_each(body, columns[[1]])) {
    return(NULL)
  }
  egos <- cell_text(body, body$cells[, columns[[1]]])
  cells <- gsub("^[[({]|[])}]$|'", "", cell_text(body, body$cells[, columns[[2]]]), perl = TRUE)
  mark <- Find(function(x) any(grepl(x, cells)) && !any(grepl(x, egos)), c("[,;| ]", "[,;|]"))
  pieces <- if (!is.null(mark)) strsplit(cells, paste0("\\s*", mark, "+\\s*"))
  if (isTRUE(mean(unlist(pieces[lengths(pieces) > 1]) %in% egos) > least_known_share)) {
    reason <- "Cells in the column {column_name(body, columns[[2]])} seem to name several nodes."
    or <- list(format = "edgelist")
    if (is.null(format)) note_guess(source, reason, format = "adjlist", columns = columns, or = or)
    coded <- encode_columns(list(rep(egos, lengths(pieces) + 1), unlist(lapply(pieces, c, ""))))
    rows <- rep(seq_along(egos), lengths(pieces) + 1)
    new_table(do.call(cbind, coded$codes), coded, body$line[rows], network = body$network[rows])
  }
}
