# The rules for which columns hold ids.

#' Choose the two columns of ends, or a column of nodes and then those of the nodes that they name
#' @noRd
choose_columns <- function(body, options, source) {
  open <- setdiff(seq_len(ncol(body$cells)), c(body$stack, if (has_row_names(body)) 1))
  ends <- endpoint_columns(body$headings)
  family <- if (is.null(options$format)) family_columns(body$headings)
  if (!is.null(options$columns)) {
    named_columns(body, options$columns, "columns")
  } else if (identical(options$format, "adjlist")) {
    open
  } else if (!is.null(family) && (is.null(ends) || any(ends %in% family))) {
    c(ego_column(body, setdiff(open, family), ends, family, source), family)
  } else if (!is.null(ends)) {
    guess_headed_ends(body, open, ends, source)
  } else if (is.null(options$format) && guess_nominations(body, open, source)) {
    open
  } else {
    guess_ends(body, utils::head(open, most_weighed_columns), source)
  }
}

#' Check the columns that the user has named, by heading or position, and return their positions
#' @param arg A string: `"columns"`, which takes two or more, or `"linked"`, which takes one.
#' @noRd
named_columns <- function(body, wanted, arg) {
  find <- function(spell) match(spell(wanted), spell(body$headings))
  at <- if (is.character(wanted)) ifelse(is.na(find(c)), find(tolower), find(c)) else wanted
  enough <- if (arg == "columns") length(at) >= 2 else length(at) == 1
  if (!is.numeric(at) || !enough || anyDuplicated(at) || !all(at %in% seq_len(ncol(body$cells)))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {if (arg == 'columns') 'two or more' else 'one'} of the table's
       {ncol(body$cells)} columns, by heading or position.",
      i = if (!is.null(body$headings)) "The headings are {.val {body$headings}}."
    ))
  }
  as.integer(at)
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
  if (length(headed) > 0) headed[[1]] else guess_ego(body, others, family, source)
}

#' Select from the columns `open` those whose heading and type let them hold ids
#' @noRd
id_columns <- function(body, open) {
  headings <- (body$headings %||% "")[open]
  type <- column_types(body, open)
  measure <- is_measure_heading(headings) & !(open == 1 & is_headed(headings, "counter"))
  measure[measure] <- type[measure] != "text" | holds_times(body, open[measure])
  tie <- is_headed(headings, "tie") & type == "whole"
  measure[tie] <- vapply(open[tie], function(k) all(body$number[body$cells[, k]] %in% 0:1), NA)
  ids <- open[!(measure | type == "decimal" | type == "empty" & seq_along(open) > 2)]
  unnumbered <- setdiff(ids, open[is_headed(headings, "link_number")])
  if (length(unnumbered) > 1) unnumbered else ids
}

#' Tell, as a logical vector, which columns hold years, dates or times of day
#' @noRd
holds_times <- function(body, columns) {
  times <- "^((19|20)[0-9]{2}|[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}.*|[0-9]+:[0-9]{2}.*|NA|)$"
  spelled <- function(column) cell_text(body, distinct_codes(body$cells[, column]))
  vapply(columns, function(column) all(grepl(times, spelled(column), perl = TRUE)), NA)
}
