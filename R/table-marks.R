#' Which rows are links, in a table that also lists pairs that are not
#'
#' A column of 0 and 1 says so if its heading does, or if the table lists every pair. In a sparse
#' list it describes the links, as a weight does.
#' @param body A list from `table_body()`.
#' @param ends Two integer positions.
#' @param edges An integer matrix: each row's two nodes.
#' @param linked As users give it.
#' @return A logical vector, or `NULL` if all rows are.
#' @noRd
marked_rows <- function(body, ends, edges, linked, source) {
  others <- setdiff(seq_len(ncol(body$cells)), ends)
  if (isFALSE(linked) || is.null(linked) && (length(others) == 0 || nrow(edges) == 0)) {
    return(NULL)
  }
  column <- if (is.null(linked)) {
    find_marks(body, others, edges, source)
  } else {
    named_columns(body, linked, "linked", source)
  }
  if (is.null(column)) {
    return(NULL)
  }
  marks <- entry_values(body)[body$cells[, column]]
  if (is.null(source$text) && any(marks == 0, na.rm = TRUE)) {
    marks[body$cells[, column] == blank_code] <- NA
  }
  marks[edges[, 1] == edges[, 2] & is.na(marks)] <- 0
  if (anyNA(marks)) {
    abort_source(
      source, "{column_name(body, column)} says which pairs are linked, but
      {tolower(row_name(source, body$line[is.na(marks)][[1]]))} has no 0 or 1 there.",
      "Put 0 where there is no link, or set {.code linked = FALSE} if every row is one."
    )
  }
  note_dropped(source, sum(marks == 0), "unlinked pair")
  marks != 0
}

#' @param table A list from `new_table()`.
#' @return A double vector: what each code means as an entry of a matrix or a mark, else `NA`.
#' @noRd
entry_values <- function(table) {
  values <- table$number
  values[c(blank_code, codes_of(table, c("false", "no")))] <- 0
  values[codes_of(table, c("true", "yes"))] <- 1
  values[codes_of(table, "inf")] <- Inf
  for (pair in list(c("f", "t"), c("n", "y"))) {
    codes <- lapply(pair, codes_of, table = table)
    if (all(lengths(codes) > 0)) values[unlist(codes)] <- rep(0:1, lengths(codes))
  }
  values
}

#' @param others An integer vector: the columns that are not ends.
#' @return An integer position, or `NULL`.
#' @noRd
find_marks <- function(body, others, edges, source) {
  values <- entry_values(body)
  proper <- edges[, 1] != edges[, 2]
  missing <- codes_of(body, missing_words)
  kind <- vapply(others, function(column) {
    rows <- tabulate(body$cells[proper, column], length(values))
    # A few spoilt cells do not change what a column is. They are refused once it is chosen.
    spoilt <- if (sum(rows[is.na(values)]) < sum(rows) / 4) which(is.na(values) & rows > 0)
    mark_kind(values, setdiff(which(rows > 0), c(missing, spoilt)))
  }, "")
  headings <- (body$headings %||% character(ncol(body$cells)))[others]
  kind[vapply(others, is_counter, NA, body = body) & nrow(edges) > 2] <- "none"
  named <- is_tie_heading(headings) & kind %in% c("binary", "counts", "ticks")
  if (sum(named) == 1 && kind[named] == "binary") {
    return(others[named])
  }
  cover <- pair_cover(edges[proper, , drop = FALSE], by_component = any(kind == "binary"))
  if (any(named)) kind[!named] <- "none"
  marks_of_pairs(body, others, kind, cover, source)
}

#' With no heading to go by, a column marks the links only where nearly every pair is listed.
#' @param kind A character vector from `mark_kind()`, for each of `others`.
#' @param cover A list from `pair_cover()`.
#' @noRd
marks_of_pairs <- function(body, others, kind, cover, source) {
  marks <- others[kind == "binary"]
  if (length(marks) == 0 && cover$share == 1) marks <- others[kind %in% c("counts", "ticks")]
  if (length(marks) == 0 || cover$share < (if (cover$pairs >= 10) 0.75 else 1)) {
    if (any(kind == "values") && cover$whole) warn_every_pair(source)
    return(NULL)
  }
  if (length(marks) > 1 || cover$share < 1 || cover$pairs < 3) {
    abort_source(
      source, "It lists {if (cover$share < 1) 'nearly '}every pair.
      {column_name(body, marks[[1]])} could say which of them are linked, or describe the links.",
      "Set {.code linked = {marks[[1]]}}, or {.code linked = FALSE} if every row is a link.",
      "ambiguous"
    )
  }
  marks
}

#' @param values A double vector from `entry_values()`.
#' @param codes An integer vector: a column's distinct codes.
#' @return A string: `"binary"` (0 and perhaps 1), `"ticks"` (1 or nothing), `"counts"` (numbers and
#'   0), `"values"` (several numbers, but no 0) or `"none"`.
#' @noRd
mark_kind <- function(values, codes) {
  given <- values[setdiff(codes, blank_code)]
  if (length(given) == 0 || anyNA(given)) {
    return("none")
  }
  kinds <- c(
    binary = all(given %in% 0:1) & any(given == 0), ticks = all(given == 1) & blank_code %in% codes,
    counts = any(given == 0), values = length(given) > 1, none = TRUE
  )
  names(which(kinds))[[1]]
}

#' How nearly a list holds every pair: of all its nodes, of its two kinds of node, or in each group
#' @param edges An integer matrix with no loops.
#' @param by_component A flag: look for groups, such as the pupils of each school?
#' @return A list: `pairs` (how many it holds), `share` (of those that it could) and `whole` (a
#'   flag: does it hold every pair of four or more nodes?).
#' @noRd
pair_cover <- function(edges, by_component) {
  n <- max(edges, 0)
  first <- tabulate(edges[, 1], n) > 0
  second <- tabulate(edges[, 2], n) > 0
  # Senders need not be receivers, nor the other way round.
  crossed <- if (min(sum(first), sum(second)) > 1) {
    as.double(sum(first)) * sum(second) - choose(sum(first & second) + 1, 2)
  }
  possible <- min(choose(sum(first | second), 2), crossed)
  if (!by_component && nrow(edges) < 0.75 * possible) {
    return(list(pairs = nrow(edges), share = 0, whole = FALSE))
  }
  links <- simple_links_cpp(list(n = n, edges = edges), FALSE)$edges
  whole <- nrow(links) >= 6 && nrow(links) == choose(sum(first | second), 2)
  share <- if (nrow(links) > 1) nrow(links) / possible else 0
  # A short path has as many links as its senders and receivers have pairs, less one or two.
  if (nrow(links) < sum(first | second) && nrow(edges) == nrow(links)) share <- 0
  if (by_component && share < 1) {
    sizes <- igraph::components(new_graph(n, links[, 1], links[, 2]))$csize
    if (max(sizes, 0) > 3) share <- max(share, nrow(links) / sum(choose(sizes, 2)))
  }
  list(pairs = nrow(links), share = share, whole = whole)
}

warn_every_pair <- function(source) {
  warn_source(
    source, "complete",
    "It gives a value for every pair, as distances and correlations do, so all nodes are linked.",
    "Distances need a radius: see {.fn spatial_network}. Other values need a threshold, as in
     {.code x > 0.5}."
  )
}
