# The two columns that hold the ends of links, where no known headings say so.

# Columns of numbers share a few values by chance, but seldom this share of them.
telling_overlap <- 0.2

#' Choose the two ends among the columns `open`: the first two that can hold ids
#'
#' A pair such as `firm1` and `firm2` comes before one other column.
#' @noRd
unheaded_ends <- function(body, open, source) {
  if (has_row_names(body) && !counts_rows(body, 1) && (length(id_columns(body, open)) < 2 ||
    anyDuplicated(body$cells[, 1]) > 0)) {
    open <- c(1L, open)
  }
  ids <- doubt_places(body, id_columns(body, open), source)
  if (!identical(ids[1:2], open[1:2])) doubt_quantities(body, open, ids, source)
  if (length(ids) > 2 && are_twin_headings(body, ids[2:3]) && !are_twin_headings(body, ids[1:2])) {
    return(ids[2:3])
  }
  if (length(ids) > 2) doubt_rivals(body, ids, source)
  ids[1:2]
}

#' Do the headings of a `pair` of columns differ only as `firm1` and `firm2` do?
#' @noRd
are_twin_headings <- function(body, pair) {
  words <- heading_words(headings_of(body)[pair])
  all(grepl(".[ ][12abij]$", words)) && length(unique(sub(".$", "", words))) == 1
}

#' Measure the share of the ids in two sets of columns that both have
#' @param first,second Integer vectors of positions.
#' @return A number. It is 0 if one column only repeats the other.
#' @noRd
shared_ids <- function(body, first, second) {
  cells <- id_cells(body, c(first, second))
  own <- seq_along(first)
  if (ncol(cells) == 2 && all(cells[, 1] == cells[, 2], na.rm = TRUE)) {
    return(0)
  }
  length(setdiff(intersect(cells[, own], cells[, -own]), NA)) / length(setdiff(cells, NA))
}

#' Refuse a table whose first columns hold quantities, unless two later ones are plainly the ends
#' @noRd
doubt_quantities <- function(body, open, ids, source) {
  skipped <- setdiff(open, ids)[1]
  decimal <- column_types(body, open[1:2]) == "decimal"
  linked <- length(ids) > 1 && (ids[[1]] > open[[1]] || shared_ids(body, ids[1], ids[2]) > 0)
  recur <- length(open) > 1 && shared_ids(body, open[1], open[2]) >= telling_overlap
  if (!linked || recur && !any(is_measure_heading(body$headings[open[1:2]]))) {
    if (is.na(skipped)) abort_source(source, "It has no two columns of ids.")
    abort_unclear(
      source, "The column {column_name(body, skipped)} holds quantities, not ids.",
      columns = if (length(ids) > 1) ids[1:2], columns = if (length(open) > 1) open[1:2],
      remedy = if (any(decimal, na.rm = TRUE)) places_advice
    )
  }
}

#' Refuse a table in which two later columns of `ids` look more like the ends than the first two
#' @noRd
doubt_rivals <- function(body, ids, source) {
  is_mutual <- function(pair) is_reciprocal(id_cells(body, pair))
  first <- ids[1:2]
  shared <- shared_ids(body, ids[[1]], ids[[2]])
  counter <- is_headed(headings_of(body)[ids[[1]]], "id", "counter") && counts_rows(body, ids[[1]])
  if (!counter && (all(is_headed(headings_of(body)[first], "role")) || is_mutual(first) ||
    are_twin_headings(body, first))) {
    return()
  }
  rivals <- utils::combn(ids, 2, sort, simplify = FALSE)[-1]
  if (counter) rivals <- Filter(function(pair) !ids[[1]] %in% pair, rivals)
  strength <- vapply(rivals, function(pair) {
    overlap <- shared_ids(body, pair[[1]], pair[[2]])
    telling <- overlap >= telling_overlap && (counter || shared == 0)
    (telling || is_mutual(pair) && overlap > shared) * overlap
  }, 0)
  if (any(strength > 0)) {
    abort_unclear(
      source, "More than one pair of columns could hold the ends of links.",
      columns = rivals[[which.max(strength)]], columns = first
    )
  }
}

#' Return the headed `ends`, unless they may be times and two earlier columns hold ids
#' @noRd
doubt_headed_ends <- function(body, open, ends, source) {
  earlier <- if (sum(open < min(ends)) > 1) id_columns(body, open[open < min(ends)])
  if (length(earlier) < 2 || any(is_headed(body$headings[earlier[1:2]], "id", "counter"))) {
    return(ends)
  }
  weak <- grepl("^(start|.)$", plain_headings(body$headings[ends[[1]]]))
  if (weak || all(holds_times(body, ends)) || all(is_headed(body$headings[earlier[1:2]], "role"))) {
    reason <- "The columns {.val {body$headings[ends]}} could be ends, or describe the links."
    abort_unclear(source, reason, columns = earlier[1:2], columns = ends)
  }
  ends
}

#' Refuse a table of places, or else return the columns of `ids` that are no coordinates
#' @noRd
doubt_places <- function(body, ids, source) {
  found <- coordinate_candidates(body$headings)[1][[1]]$columns
  if (is.null(found) || "text" %in% column_types(body, found)) {
    return(ids)
  }
  # Two columns of ids are often called x and y. Places under them fill a grid, or share no value.
  bare <- setequal(ids[1:2], found) && identical(tolower(body$headings[found]), c("x", "y"))
  if (!bare) ids <- setdiff(ids, found)
  apart <- length(ids) < 2 || shared_ids(body, ids[[1]], ids[[2]]) == 0
  size <- length(distinct_codes(body$cells[, found]))
  places <- if (bare) {
    apart && size > 4 || size > 2 && all(dim(body$cells) == c(size^2, 2))
  } else {
    length(ids) < 2 || apart && !all(is_headed(body$headings[ids[1:2]], "role"))
  }
  if (places) {
    abort_source(
      source, "The columns {.val {body$headings[found]}} look like the coordinates of places.",
      c(places_advice, offer(source, columns = if (length(ids) > 1) ids[1:2] else found))
    )
  }
  ids
}

#' Select from the columns `open` those whose heading and type let them hold ids
#' @noRd
id_columns <- function(body, open) {
  headings <- (body$headings %||% "")[open]
  type <- column_types(body, open)
  measure <- is_measure_heading(headings) & !(open == 1 & is_headed(headings, "counter"))
  measure[measure] <- type[measure] != "text" | holds_times(body, open[measure])
  tie <- (is_headed(headings, "tie") | seq_along(open) > 2) & type == "whole" & !measure
  measure[tie] <- vapply(open[tie], function(k) {
    all(body$number[distinct_codes(body$cells[, k])] %in% 0:1)
  }, NA)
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

#' Take the ids in some columns as an integer matrix, in which 7 equals 7.0 and no id is `NA`
#' @noRd
id_cells <- function(body, columns, rows = 2e4) {
  cells <- utils::head(body$cells, rows)[, columns, drop = FALSE]
  same <- match(body$number[cells], body$number[cells], incomparables = NA)
  cells[!is.na(same)] <- cells[same[!is.na(same)]]
  replace(cells, cells %in% c(blank_code, codes_of(body, missing_words)), NA)
}

#' Do the two columns of an integer matrix of ids list several links, each in both directions?
#' @noRd
is_reciprocal <- function(cells) {
  from <- cells[, 1]
  to <- cells[, 2]
  size <- max(from, to, 0, na.rm = TRUE) + 1
  arcs <- unique((from * size + to)[which(from != to)])
  length(arcs) > 2 && all((arcs %% size * size + arcs %/% size) %in% arcs)
}
