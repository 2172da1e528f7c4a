# The rules for which columns hold ids.

#' Choose the two columns of ends, or a column of nodes and then those of the nodes that they name
#' @noRd
choose_columns <- function(body, options, source) {
  open <- setdiff(seq_len(ncol(body$cells)), c(body$stack, if (has_row_names(body)) 1))
  ends <- endpoint_columns(body$headings)
  family <- if (is.null(options$format)) family_columns(body$headings)
  if (!is.null(options$columns)) {
    find_columns(headings_of(body), options$columns, "columns", NA)
  } else if (identical(options$format, "adjlist")) {
    open
  } else if (!is.null(family) && (is.null(ends) || any(ends %in% family))) {
    c(ego_column(body, setdiff(open, family), ends, family, source), family)
  } else if (!is.null(ends)) {
    doubt_headed_ends(body, open, ends, source)
  } else if (is.null(options$format) && lists_neighbours(body, open, source)) {
    open
  } else {
    unheaded_ends(body, utils::head(open, 12), source)
  }
}

#' Does the first column hold row names, which R and pandas write under an empty heading?
#' @noRd
has_row_names <- function(body) {
  headings <- body$headings
  length(headings) > 2 && headings[[1]] %in% c("", "#", "X", "Unnamed: 0") &&
    !1 %in% coordinate_columns(headings)$columns && !all(is_headed(headings[-1], "nomination"))
}

#' Find among the columns `others` the one that names a `family`, such as `friend1` and `friend2`
#' @param ends The two columns that are headed as ends, or `NULL`.
#' @return A position, or none if the family's two columns are the ends of one link.
#' @noRd
ego_column <- function(body, others, ends, family, source) {
  headings <- body$headings[others]
  headed <- c(setdiff(ends, family), others[is_headed(headings, "ego")])
  numbering <- length(family) == 2 & is_headed(headings, "counter", "link_number")
  others <- others[!is_measure_heading(headings) & !numbering]
  if (length(headed) > 0) {
    return(headed[[1]])
  }
  identifies <- is_headed(body$headings[others], "name", "id")
  others <- c(others[identifies], others[!identifies & others < family[[1]]])
  shared <- vapply(others, function(column) shared_ids(body, column, family), 0)
  # Another column may be the one whose ids are named. Or two of a family may be one link.
  rival <- if (any(shared > 2 * shared[1])) {
    c(others[[which.max(shared)]], family)
  } else if (length(family) == 2 && shared[1] %in% 0 &&
    shared_ids(body, family[[1]], family[[2]]) > 0) {
    family
  }
  reason <- "It is unclear who names the nodes in {.val {body$headings[family]}}."
  ego <- utils::head(others, 1)
  if (!is.null(rival)) abort_unclear(source, reason, columns = rival, columns = c(ego, family))
  ego
}
