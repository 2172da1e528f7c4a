# Guesses about cells that stand for no link or for no node.

# Fewer pairs than those of four nodes are all listed by chance.
fewest_pairs <- 6
# A list that holds this share of the pairs, overall or within its groups, may list unlinked ones.
telling_pair_share <- 0.75

#' Choose a column that says which pairs are linked although no rule does, or return `FALSE`
#'
#' This is the one guess that drops links. It does so only where every pair is listed, so that
#' keeping them all would link everybody.
#' @param kind A character vector: each column's kind, as in `marks_column()`.
#' @param body The rows that are no loops, while `edges` has all rows.
#' @noRd
guess_marks <- function(body, kind, edges, source) {
  zeroed <- which(kind %in% c("binary", "ticks", "counts"))
  if (nrow(body$cells) > 2) zeroed <- Filter(function(column) !counts_rows(body, column), zeroed)
  headed <- zeroed[is_headed(body$headings[zeroed], "tie", "relation")]
  columns <- Find(length, list(headed, zeroed[kind[zeroed] == "binary"], zeroed))
  cover <- pair_cover(edges, in_groups = "binary" %in% kind)
  measured <- is.null(columns) & "values" %in% kind
  if (measured && cover$whole) note_every_pair(source, linked = FALSE)
  if (is.null(columns) || all(length(headed) == 0, cover$share < telling_pair_share)) {
    return(FALSE)
  }
  marks <- body$cells[, columns[[1]]]
  edges <- edges[edges[, 1] != edges[, 2], , drop = FALSE]
  # Between two kinds of node, a mark that depends on one end alone describes that node.
  varies <- function(end) any(marks != marks[match(edges[, end], edges[, end])])
  # A zero among other numbers is a quantity, unless the table is a whole matrix in long form.
  drop <- any(cover$whole, cover$crossed & varies(1) & varies(2)) &
    any(kind[columns] != "counts", length(headed) > 0, cover$diagonal)
  readings <- list(linked = FALSE, linked = columns[[1]])[if (drop) 2:1 else 1:2]
  reason <- "{if (drop) 'Every pair is listed, and the' else 'The'} column
    {column_name(body, columns[[1]])} could say which pairs are linked."
  if (drop && length(columns) > 1) abort_unclear(source, reason, !!!readings, linked = columns[[2]])
  note_guess(source, reason, linked = readings[[1]], or = readings[2])
}

#' Measure how nearly an integer matrix of `edges` lists every pair, perhaps only `in_groups`
#' @return A list: the `share` of pairs that it holds, and flags that say whether it holds all pairs
#'   of nodes (`whole`), of senders and receivers (`crossed`), and of nodes with themselves.
#' @noRd
pair_cover <- function(edges, in_groups) {
  loops <- edges[, 1] == edges[, 2]
  sides <- lapply(1:2, function(end) tabulate(edges[!loops, end], max(edges)) > 0)
  nodes <- sum(sides[[1]] | sides[[2]])
  crossed <- prod(vapply(sides, sum, 0)) - choose(sum(sides[[1]] & sides[[2]]) + 1, 2)
  if (!in_groups && nrow(edges) < telling_pair_share * crossed) {
    return(list(share = 0, whole = FALSE, crossed = FALSE))
  }
  links <- simple_links_cpp(list(n = max(edges), edges = edges), FALSE)$edges
  pairs <- nrow(links)
  groups <- if (in_groups) igraph::components(new_graph(max(edges), links[, 1], links[, 2]))$csize
  # A star or a path has too few links to be mistaken for a list of every pair.
  list(
    share = (pairs >= nodes) * pairs / max(min(crossed, if (in_groups) sum(choose(groups, 2))), 1),
    whole = pairs >= fewest_pairs & pairs == choose(nodes, 2),
    crossed = pairs >= fewest_pairs & pairs == crossed, diagonal = sum(loops) >= nodes
  )
}

note_every_pair <- function(source, ...) {
  note_guess(source, every_pair_text[[1]], ..., advice = every_pair_text[[2]], kind = "complete")
}

#' Point out a survey's code for no answer, such as -99, which is named but never names anyone
#' @param nodes A list from `identify_nodes()`.
#' @param survey A flag: are these nominations? There such a code is refused.
#' @noRd
doubt_missing_codes <- function(nodes, survey, source) {
  silent <- nodes$names[tabulate(nodes$edges[, 1], length(nodes$names)) == 0]
  codes <- silent[is_no_answer(silent)]
  # Namibia's code is NA.
  if ("NA" %in% codes && all(grepl("^[A-Z]{2}$", nodes$names))) codes <- setdiff(codes, "NA")
  numbers <- grep("^(0|-[0-9]+|9+[789]|888*|777*)$", silent, value = TRUE, useBytes = TRUE)
  if (length(numbers) > 0 && !all(nodes$number %in% as.double(numbers))) {
    value <- as.double(numbers)
    others <- nodes$number[!nodes$number %in% value]
    # A survey is padded with 0 if a row names it twice, or if all other named nodes were asked.
    named <- if (survey) nodes$names[nodes$edges[, 2]]
    twice <- anyDuplicated(nodes$edges[named %in% "0", 1]) > 0
    padded <- survey & (twice | !any(setdiff(silent, numbers) %in% named))
    apart <- value < 0 & min(others) >= 0 | value > 2 * max(others) | value == 0 & padded
    codes <- c(codes, numbers[which(apart | all(is.na(others)) & (survey | value != 0))])
  }
  if (length(codes) > 0) {
    reason <- "{.val {codes}} {?is/are} named but name{?s/} nobody, like a code for no answer."
    missing <- c(nodes$missing, codes)
    if (survey) abort_unclear(source, reason, na = missing, na = nodes$missing)
    advice <- offer(source, na = missing, also = list(isolated = TRUE))
    note_guess(source, reason, na = nodes$missing, advice = advice, kind = "ids")
  }
}
