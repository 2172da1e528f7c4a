# Tables in which the links of several networks stand one below the other.

# Under a heading such as `village`, ids begin again if this share of them recurs from one value to
# another. Under an unknown heading it takes the second share, and other signs too.
recurring_share <- c(headed = 0.2, unheaded = 0.5)

#' Take the columns that `by` names out of a table, or refuse one that is plainly stacked
#' @param body A list from `table_body()`.
#' @param options A list of `read_network()`'s arguments.
#' @param source An environment from `open_source()` or `object_source()`.
#' @return The body, with each row's `network`. The columns of `by` are left empty.
#' @noRd
unstack_body <- function(body, options, source) {
  if (is.null(options$by)) doubt_stack(body, options, source)
  at <- if (is.character(options$by)) match_headings(options$by, body$headings)
  # A table of nodes may say to which network each node belongs.
  if (is.null(at) || anyNA(at) && isTRUE(options$has_nodes)) {
    return(body)
  }
  if (anyNA(at)) {
    abort_bestshot("argument", c(
      "{.arg by} names the column {describe(options$by[is.na(at)][[1]])}, which the table lacks.",
      i = if (!is.null(body$headings)) "Its headings are {.val {body$headings}}."
    ))
  }
  columns <- lapply(stats::setNames(at, options$by), function(k) {
    text <- tidy_ids(cell_text(body, body$cells[, k]))
    levels <- cell_text(body, body$levels[[k]])
    if (length(levels) > 0) factor(text, unique(tidy_ids(levels))) else text
  })
  body$network <- network_factor(columns, function(k) row_name(source, body$line[[k]]))
  body$cells[, at] <- blank_code
  body$stack <- at
  # The unused levels of a factor would be isolated nodes of every network.
  body$levels <- NULL
  body
}

#' Refuse a table with a further column, such as `village`, within which the ids begin again
#' @inheritParams unstack_body
#' @noRd
doubt_stack <- function(body, options, source) {
  headings <- body$headings
  if (length(headings) < 3 || length(body$line) < 2) {
    return()
  }
  headed <- is_headed(headings, "network")
  unknown <- seq_along(headings) == 1 + has_row_names(body) & nzchar(headings) &
    !is_measure_heading(headings) & !is_headed(headings, "role", "ego", "id", "name", "link_kind")
  for (column in which(headed | unknown)) {
    ends <- stacked_ends(body, column, options)
    if (length(ends) < 2 || column %in% ends) next
    if (begins_again(body, column, ends, headed[[column]])) {
      abort_unclear(
        source, "Its ids begin again in each {describe(headings[[column]])}, so it may hold several
        networks.", by = headings[[column]], by = FALSE
      )
    }
  }
}

#' Find the columns of ids that a table would have if one `column` told its networks apart
#' @return An integer vector, in which the column of those who name others comes first.
#' @noRd
stacked_ends <- function(body, column, options) {
  if (!is.null(options$columns)) {
    return(find_columns(headings_of(body), options$columns, "columns", NA))
  }
  family <- family_columns(body$headings)
  open <- setdiff(seq_along(body$headings), c(column, family, if (has_row_names(body)) 1))
  open <- open[order(is_headed(body$headings[open], "network"))]
  ego <- c(open[is_headed(body$headings[open], "ego", "id")], open)
  if (is.null(family)) {
    endpoint_columns(body$headings) %||% utils::head(id_columns(body, open), 2)
  } else {
    c(utils::head(ego, 1), family)
  }
}

#' Tell whether the ids in the columns `ends` recur from one value of a `column` to another
#' @param headed A flag: does the heading name a group? Otherwise the rows must also come in blocks,
#'   and each block must number its nodes from near the same start.
#' @noRd
begins_again <- function(body, column, ends, headed) {
  values <- body$cells[, column]
  group <- match(values, unique(values))
  if (max(group) == 1 || !headed && (is.unsorted(group) || max(group) > length(group) / 4)) {
    return(FALSE)
  }
  cells <- body$cells[, ends, drop = FALSE]
  # A column that has one value for each node of one end describes that node.
  describes <- function(ids) all(group == group[match(ids, ids)])
  if (describes(cells[, 1]) || length(ends) == 2 && describes(cells[, 2])) {
    return(FALSE)
  }
  listed <- cells != blank_code & !duplicated(c(cells * as.double(max(group)) + group))
  sizes <- tabulate(group[row(cells)[listed]])
  recurring <- (sum(sizes) - length(unique(cells[listed]))) / max(sum(sizes) - max(sizes), 1)
  if (headed) {
    return(recurring >= recurring_share[["headed"]])
  }
  least <- tapply(body$number[cells[listed]], group[row(cells)[listed]], min)
  recurring >= recurring_share[["unheaded"]] && isTRUE(mean(least <= 2) > 0.5)
}
