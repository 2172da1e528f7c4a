#' Whether each row is a node and then those that it names: a wide survey, or an adjacency list
#'
#' @param body A list from `table_body()`.
#' @param open An integer vector: the columns that may hold ids.
#' @param ends The two columns that the headings name as ends, or `NULL`.
#' @return An integer vector of columns with the naming node's first, or `NULL`.
#' @noRd
find_nominations <- function(body, open, ends, source) {
  family <- family_columns(body$headings)
  if (!is.null(family) && (is.null(ends) || any(ends %in% family))) {
    ego <- setdiff(ends, family)[1]
    if (!isTRUE(ego > 0)) ego <- ego_column(body, setdiff(open, family), family)
    if (!is.na(ego)) {
      return(c(ego, family))
    }
  }
  if (!is.null(ends) || length(open) < 3 || !is.null(coordinate_columns(body$headings))) {
    return(NULL)
  }
  verdict <- if (is.null(body$headings)) {
    bare_list_verdict(body)
  } else {
    headed_list_verdict(body, open)
  }
  advice <- "Set {.code format = \"adjlist\"} if they all do, or name the two ends in
             {.arg columns}."
  if (verdict == "maybe") {
    abort_source(
      source, "The columns after the second could name more neighbours, or describe a link.",
      advice, "ambiguous"
    )
  }
  if (verdict == "hardly") {
    warn_source(source, "columns", "Further columns are left out, but may name neighbours.", advice)
  }
  if (verdict == "yes") open
}

#' @param headings A character vector, or `NULL`.
#' @return The integer positions of two or more headings such as `friend1`, or `NULL`.
#' @noRd
family_columns <- function(headings) {
  columns <- which(is_nomination_heading(headings))
  stems <- gsub("[0-9]+", "", plain_headings(headings[columns]))
  ranked <- grepl("[0-9]|first|second|best| [a-j]$", heading_words(headings[columns]))
  columns <- columns[ranked | stems %in% stems[ranked] | stems %in% stems[duplicated(stems)]]
  if (length(columns) > 1) columns
}

#' @param others,family Integer vectors of columns.
#' @return The column whose ids the family names most, else the first that holds ids, else `NA`.
#' @noRd
ego_column <- function(body, others, family) {
  headings <- body$headings[others]
  # A row number or a year beside `friend1` and `friend2` leaves them the ends of one link.
  others <- others[!is_measure_heading(headings) & !(length(family) == 2 & numbers_links(headings))]
  named <- id_set(body, family)
  shared <- vapply(others, function(column) sum(id_set(body, column) %in% named), 0)
  before <- others < family[[1]]
  if (!any(before)) {
    before <- shared > 0 & grepl("^(ego|respondent|name|id)", tolower(body$headings[others]))
  }
  if (!any(before) || length(family) == 2 && max(shared[before]) == 0 &&
    overlap(body, family) > 0) {
    return(NA)
  }
  others[before][[which.max(shared[before])]]
}

numbers_links <- function(headings) {
  is_counter_heading(headings) & plain_headings(headings) != "id" & nzchar(headings)
}

#' @param open An integer vector of three or more columns.
#' @return A list that describes the cells after the second column: `egos` (a flag: is no node first
#'   in two rows?), `words` (a flag), `known` (the share that are ids of the first two columns),
#'   `spread` (their distinct values as a share of those ids), `widths` (the rows' distinct widths),
#'   `repeats` (a flag: does some row hold an id twice?) and `reciprocal` (a flag).
#' @noRd
list_evidence <- function(body, open) {
  cells <- body$cells[, open, drop = FALSE]
  cells[cells %in% codes_of(body, missing_words)] <- blank_code
  filled <- cells != blank_code
  later <- cells[, -(1:2)][filled[, -(1:2)]]
  ids <- distinct_codes(cells[, 1:2])
  named <- filled & col(cells) > 1
  list(
    egos = !anyDuplicated(cells[, 1]), words = all(is.na(body$number[later])),
    alike = length(later) > 0 && !any(body$number[later] %% 1 != 0, na.rm = TRUE) &&
      anyNA(body$number[later]) == anyNA(body$number[ids]),
    known = mean(later %in% ids), spread = length(unique(later)) / length(ids),
    widths = unique(rowSums(filled)),
    repeats = anyDuplicated(row(cells)[filled] + cells[filled] * as.double(nrow(cells))) > 0,
    reciprocal = is.null(body$overflow) && is_reciprocal(cells[row(cells)[named], 1], cells[named])
  )
}

#' @return A string: `"yes"`, `"maybe"`, `"hardly"` or `"no"`.
#' @noRd
bare_list_verdict <- function(body) {
  # Most tables end here, before any work on their cells.
  width <- row_widths(body$cells)
  if (anyDuplicated(body$cells[, 1]) && length(unique(width)) < 3) {
    return("no")
  }
  found <- list_evidence(body, seq_len(ncol(body$cells)))
  if (!found$alike) {
    return("no")
  }
  ragged <- length(found$widths) > 1
  very_ragged <- length(found$widths) > 2 || ragged && diff(range(found$widths)) > 1
  among_ids <- found$known >= 0.5
  shifted <- found$words && overlap(body, 1:2) == 0 && !ragged
  verdicts <- c(
    no = shifted && !found$reciprocal,
    yes = found$egos & (found$reciprocal | among_ids & (found$words | very_ragged)),
    maybe = very_ragged & (among_ids | !found$words & !found$repeats),
    maybe = found$egos & !found$repeats & found$known >= 0.9 &
      (ragged | nrow(body$cells) >= 5 & found$spread >= 0.4),
    no = TRUE
  )
  names(which(verdicts))[[1]]
}

#' @return As for `bare_list_verdict()`.
#' @noRd
headed_list_verdict <- function(body, open) {
  headings <- body$headings[open]
  if (anyDuplicated(body$cells[, open[[1]]]) || any(is_measure_heading(headings)) ||
    numbers_links(headings[[1]])) {
    return("no")
  }
  found <- list_evidence(body, open)
  # Such as q1, q2 and q3; or one heading above them all.
  stems <- unique(gsub("[0-9]+", "", plain_headings(headings[-1])))
  family <- length(stems) == 1 || !any(nzchar(headings[-(1:2)])) && length(found$widths) > 1
  egos <- found$alike && overlap(body, open[1:2]) > 0 &&
    mean(body$cells[, open[[1]]] == body$cells[, open[[2]]]) < 0.5
  among_ids <- egos && found$known >= 0.5
  verdicts <- c(
    yes = egos & found$reciprocal,
    yes = among_ids & family & (found$words | length(open) > 3 | length(found$widths) > 1),
    maybe = among_ids & family,
    hardly = among_ids & (found$words | !found$repeats & found$known == 1 & found$spread >= 0.4 &
      nrow(body$cells) >= 8),
    no = TRUE
  )
  names(which(verdicts))[[1]]
}

#' In an adjacency list, a first line with one word is a node with no links, not a title.
#' @param body A list from `table_body()`.
#' @param table The whole table.
#' @noRd
restore_lone_nodes <- function(body, table, source) {
  titles <- utils::head(table$cells, body$titles)
  if (body$titles == 0 || !is.null(body$headings) || any(row_widths(titles) > 1)) {
    return(body)
  }
  lone <- cell_text(table, titles[, 1])
  if (!spelled_alike(lone, cell_text(body, body$cells[, 1]))) {
    abort_source(
      source, "Its first line, {describe(shorten(lone[[1]]))}, could be a title or a node.",
      "Set {.code format = \"adjlist\"} if it is a node. If it is a title, put # and a space
       first.",
      "ambiguous"
    )
  }
  source$dropped <- grep("title line", source$dropped, value = TRUE, invert = TRUE)
  table
}

#' @param columns An integer vector, with the naming node's column first.
#' @return A list from `new_draft()`.
#' @noRd
read_nominations <- function(body, columns, options, source) {
  source$format <- "adjlist"
  ego <- body$cells[, columns[[1]]]
  named <- t(body$cells[, columns[-1], drop = FALSE])
  ends <- cbind(rep(ego, each = nrow(named)), c(named))
  line <- rep(body$line, each = nrow(named))
  if (!is.null(body$overflow) && is.null(options$columns)) {
    rows <- match(body$overflow$line, body$line)
    ends <- rbind(ends, cbind(ego[rows], body$overflow$codes)[!is.na(rows), ])
    line <- c(line, body$overflow$line[!is.na(rows)])
  }
  nodes <- identify_nodes(body, ends, columns, options, source)
  unnamed <- which(is.na(nodes$edges[, 1]) & !is.na(nodes$edges[, 2]))
  if (length(unnamed) > 0) {
    abort_source(source, "{row_name(source, line[[unnamed[[1]]]])} names neighbours, but no node.")
  }
  if (is.null(options$na)) flag_missing_codes(nodes, TRUE, source)
  edges <- nodes$edges[!is.na(nodes$edges[, 2]), , drop = FALSE]
  new_draft(length(nodes$names), edges, list(name = nodes$names))
}
