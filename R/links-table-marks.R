# Tables that also list pairs which are not linked.

# Fewer pairs than those of four nodes are all listed by chance.
fewest_pairs <- 6
# A list that holds this share of the pairs, overall or within its groups, may list unlinked ones.
telling_pair_share <- 0.75

#' Tell which rows are links
#' @param edges An integer matrix: each row's two nodes, from the columns `ends`.
#' @param linked As users give it.
#' @return A logical vector, or `NULL` if all rows are links.
#' @noRd
marked_rows <- function(body, ends, edges, linked, source) {
  if (isFALSE(linked) || is.null(linked) && (ncol(body$cells) == 2 || nrow(edges) == 0)) {
    return(NULL)
  }
  values <- entry_values(body)
  # Anything may stand beside a pair of a node with itself.
  proper <- edges[, 1] != edges[, 2]
  column <- if (is.null(linked)) {
    marks_column(keep_rows(body, proper), ends, edges[proper, , drop = FALSE], values, source)
  } else {
    find_columns(headings_of(body), linked, "linked", 1)
  }
  if (is.null(column)) {
    return(NULL)
  }
  marks <- values[body$cells[, column]]
  # Beside zeros, a gap is an unknown answer.
  blank <- body$cells[, column] == blank_code
  if (0 %in% marks[!blank]) marks[blank] <- NA
  unknown <- body$line[proper & is.na(marks)]
  reason <- "The column {column_name(body, column)} says which pairs are linked, but
    {tolower(row_name(source, unknown[[1]]))} has no 0 or 1 there. Put 0 where there is no link."
  if (length(unknown) > 0) abort_source(source, reason, offer(source, linked = FALSE))
  note_dropped(source, sum(marks %in% c(0, NA)), "unlinked pair")
  !marks %in% c(0, NA)
}

#' Find the column that says which pairs are linked, or refuse if one might
#' @param body,edges The rows that are no loops.
#' @param values A double vector from `entry_values()`.
#' @return A position, or `NULL`.
#' @noRd
marks_column <- function(body, ends, edges, values, source) {
  headings <- headings_of(body)
  kind <- mark_kinds(body, setdiff(seq_along(headings), c(ends, body$stack)), values)
  kind[is_headed(headings, "trait", "counter") & !is_headed(headings, "tie")] <- "none"
  marks <- kind %in% c("binary", "ticks")
  counted <- headings == "Freq" & (marks | kind == "counts")
  tied <- which(is_headed(headings, "tie") & marks | counted)
  if (length(tied) == 1) {
    return(tied)
  }
  if (all(kind == "none")) {
    return(NULL)
  }
  cover <- pair_cover(edges, body$network, in_groups = any(marks))
  measures <- seq_along(headings) %in% distance_columns(headings)
  weights <- is_headed(headings, "weight", "tie", "relation") | !any(nzchar(headings))
  zeroed <- which((marks | kind == "counts") & !measures & (weights | marks & cover$most))
  if (any(weights[zeroed])) zeroed <- zeroed[weights[zeroed]]
  if (length(zeroed) == 1 && cover$all && varies_by_pair(body$cells[, zeroed], edges)) {
    return(zeroed)
  }
  if (length(zeroed) > 0) {
    abort_unclear(
      source, "The column {column_name(body, zeroed[[1]])} could say which pairs are linked.",
      !!!settings_of("linked", zeroed), linked = FALSE
    )
  }
  valued <- kind %in% c("counts", "values", "decimals")
  everywhere <- measures & cover$most | (weights | kind != "values") & cover$whole
  if (any(valued & everywhere)) abort_every_pair(source)
}

#' Say what some `columns` hold, and `"none"` for the others
#' @return A character vector: `"binary"` (0 and perhaps 1), `"ticks"` (1 or nothing), `"counts"` (0
#'   and other numbers), or with no 0 `"decimals"` or other `"values"`.
#' @noRd
mark_kinds <- function(body, columns, values) {
  unknown <- c(blank_code, codes_of(body, missing_words))
  replace(rep("none", ncol(body$cells)), columns, vapply(columns, function(column) {
    given <- values[setdiff(body$cells[, column], unknown)]
    numbers <- length(given) > 1 && !anyNA(given)
    names(which.max(c(
      binary = all(given %in% c(0, 1, NA), 0 %in% given, mean(is.na(given)) < 0.5),
      ticks = identical(unique(given), 1) && blank_code %in% body$cells[, column] &&
        !is.null(body$headings),
      counts = 0 %in% given, decimals = numbers && any(given %% 1 != 0, na.rm = TRUE),
      values = numbers, none = TRUE
    )))
  }, ""))
}

#' Does a vector of `marks` depend on both ends? Otherwise it may describe one of them.
#' @noRd
varies_by_pair <- function(marks, edges) {
  varies <- function(end) any(marks != marks[match(edges[, end], edges[, end])])
  any(edges[, 1] %in% edges[, 2]) || varies(1) && varies(2)
}

#' Measure how nearly some rows list every pair
#' @param edges An integer matrix with no loops.
#' @param network A factor with each row's network, or `NULL`.
#' @param in_groups A flag: does it count if they do so within each component?
#' @return A list of flags: do they list the `whole` of the pairs of nodes, `all` of those or of the
#'   pairs of a sender and a receiver, or `most`?
#' @noRd
pair_cover <- function(edges, network, in_groups) {
  n <- max(edges, 0)
  group <- replace(integer(n), c(edges), as.integer(network %||% 1))
  sides <- lapply(1:2, function(end) tabulate(edges[, end], n) > 0)
  count <- function(nodes) as.double(tabulate(group[nodes], max(group, 1)))
  nodes <- count(sides[[1]] | sides[[2]])
  both <- count(sides[[1]] & sides[[2]])
  crossed <- sum(count(sides[[1]]) * count(sides[[2]]) - choose(both + 1, 2))
  if (!in_groups && nrow(edges) < telling_pair_share * crossed) {
    return(list(whole = FALSE, all = FALSE, most = FALSE))
  }
  links <- simple_links_cpp(list(n = n, edges = edges), FALSE)$edges
  pairs <- nrow(links)
  groups <- if (in_groups) igraph::components(new_graph(n, links[, 1], links[, 2]))$csize
  # A star or a path has too few links to be mistaken for a list of every pair.
  enough <- pairs >= max(fewest_pairs, sum(nodes))
  possible <- min(crossed, if (in_groups) sum(choose(groups, 2)))
  list(
    whole = enough && pairs == sum(choose(nodes, 2)), all = enough && pairs == crossed,
    most = enough && pairs >= telling_pair_share * possible
  )
}
