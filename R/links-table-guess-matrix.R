# Guesses about matrices whose labels do not settle what they are.

# A damaged matrix has at least this share of 0 and 1, and a weighted one this share of 0.
least_binary_share <- 0.7
least_zero_share <- 0.25
# A square with fewer rows may be symmetric by chance.
fewest_symmetric_rows <- 5

#' Is a square `layout` with labels on one side or none a matrix, although no rule says so?
#' @noRd
guess_square <- function(layout, source) {
  x <- layout$entries
  bare <- is.null(c(layout$down, layout$across, layout$table$header))
  if (nrow(x) == 2 && layout$hollow && bare) doubt_matrix(NA, "adjacency", source)
  decimals <- any(x[, 1:2] != trunc(x[, 1:2]), na.rm = TRUE)
  named <- layout$binary & !all(is_number(c(layout$down, layout$across)))
  likely <- layout$hollow & (nrow(x) > 2 | named) | isSymmetric(x) & nrow(x) + decimals > 3
  (likely | nrow(x) > 3 & 0 %in% x) && doubt_matrix(likely, "adjacency", source)
}

#' Is a `layout` with other labels above it than beside it a matrix?
#' @param unheaded A flag: are the labels above no known headings?
#' @noRd
guess_labelled_matrix <- function(layout, unheaded, source) {
  x <- layout$entries
  cornered <- identical(layout$corner, "")
  shared <- mean(!is.na(match_labels(layout$across, layout$down)))
  matched <- (shared > 0.5 | all(layout$down %in% layout$across)) & (cornered | min(dim(x)) > 1)
  worded <- !all(is_number(layout$down))
  sparse <- all(worded, mean(x %in% 0) >= least_zero_share, x >= 0, na.rm = TRUE)
  # Under "shop, depot, urban", the second column holds ids that happen to be 0 or 1.
  ids <- c(is_headed(layout$across[[1]], "role"), length(unique(x[, 1])) == 1)
  possible <- all(unheaded, !is_measure_heading(layout$across), dim(x) > 1, cornered | !all(ids)) &
    (layout$binary & any(worded, cornered, ncol(x) > 2) | sparse & (cornered | shared > 0))
  named <- all(!is.na(id_column(layout$corner, NA)), grepl("^[A-Z]", layout$across))
  clubs <- !ids[[1]] & (named | ncol(x) > 2 & !ids[[2]])
  likely <- matched | possible & any(cornered, shared > 0, clubs)
  (likely | possible) && doubt_matrix(likely, "two_mode", source)
}

#' Note that a table could be a matrix of some `format`, and return the flag `likely`. `NA` refuses.
#' @noRd
doubt_matrix <- function(likely, format, source) {
  reason <- "Its numbers could be the entries of a matrix, or belong to a link in each row."
  small <- "It could be two links, or a 2 x 2 matrix."
  if (is.na(likely)) abort_unclear(source, small, format = "edgelist", format = format)
  if (likely) note_guess(source, reason, format = NA, or = list(format = "edgelist"))
  if (!likely) note_guess(source, reason, columns = NA, or = list(format = format))
  likely
}

#' Is an unlabelled square base matrix `x` a matrix of entries? Two or three links are square too.
#' @noRd
guess_small_square <- function(x, source) {
  if (nrow(x) == 2) doubt_matrix(NA, "adjacency", source)
  full <- nrow(x) == 3 && isTRUE(all(x[-1] != 0, x[, 1:2] %% 1 == 0, !isSymmetric(unname(x))))
  !full || doubt_matrix(FALSE, "adjacency", source)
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
    min(mean(binary[, 2] %in% TRUE), mean(binary[, -1], na.rm = TRUE)) > least_binary_share
}

#' Choose `"adjacency"`, `"two_mode"` or `"crosstab"` for a matrix whose two sides' labels differ
#' @param row An integer vector from `match_labels()`.
#' @param in_order A flag: is it square, with each shared label at the same place on both sides?
#' @noRd
guess_matrix_kind <- function(x, row, in_order, source) {
  apart <- all(is.na(row))
  mirrored <- in_order && all((x != 0) == Matrix::t(x != 0), na.rm = TRUE) &&
    (nrow(x) >= fewest_symmetric_rows || nrow(x) > 2 && !0 %in% Matrix::diag(x))
  same <- mirrored || in_order && any(!apart, all(Matrix::diag(x) %in% c(0, NA)), is_numbered(x))
  kinds <- unique(c("adjacency"[same], "crosstab"[!apart], "two_mode", "adjacency"[in_order]))
  unclear <- !in_order & (apart & ncol(x) < 3 | !anyNA(row) | all(seq_len(nrow(x)) %in% row))
  readings <- rlang::set_names(as.list(kinds), "format")
  odd <- c(colnames(x)[is.na(row)], setdiff(rownames(x), rownames(x)[row]))
  reason <- as_markup(paste("Its labels do not match:", describe(odd[1]), "is on one side only."))
  if (unclear && apart) abort_unclear(source, reason, !!!readings)
  if (unclear) abort_source(source, reason, c(cut_off_or_wrong, offer(source, !!!readings)))
  note_guess(source, reason, format = kinds[[1]], or = readings[-1], kind = "unmatched")
}

#' Does a square base matrix give every pair a value, as distances and correlations do?
#' @noRd
measures_every_pair <- function(x) {
  n <- nrow(x)
  if (n < 3 || is.logical(x) || sum(x != 0) < choose(n, 2) / 2 || any(is.infinite(x))) {
    return(any(is.infinite(x)))
  }
  x <- `diag<-`(pmax(abs(x), abs(t(x))), 0)
  # Two places at no distance have equal rows.
  twins <- entries_where(x == 0 & upper.tri(x))
  nrow(twins) < min(n + 1, least_zero_share * choose(n, 2)) &&
    all(x[twins[, 1], ] == x[twins[, 2], ]) && length(unique(x[x != 0])) > 1
}
