# Guesses about which two columns hold the ends of links.

# Only so many columns and rows are weighed.
most_weighed_columns <- 12
most_weighed_rows <- 2e4
# Two attributes of the links, such as the sexes of their ends, have fewer values than this.
fewest_ids <- 8
# The ends of links tell rows apart, so they have at least this share of another pair's values.
least_distinct_share <- 0.8
# Columns of numbers share a few values by chance, but seldom this share of them.
telling_overlap <- 0.2
# Whole numbers under x and y that are this large and never recur are metres on a map.
least_metres <- 1e5

#' Take the ids in some columns as an integer matrix, in which 7 equals 7.0 and no id is `NA`
#' @noRd
id_cells <- function(body, columns, rows = most_weighed_rows) {
  cells <- utils::head(body$cells, rows)[, columns, drop = FALSE]
  same <- match(body$number[cells], body$number[cells], incomparables = NA)
  cells[!is.na(same)] <- cells[same[!is.na(same)]]
  replace(cells, cells %in% c(blank_code, codes_of(body, missing_words)), NA)
}

#' Measure how much a `pair` of columns looks like the ends of links
#' @return A list. `size` and `distinct` count their ids and their pairs, and `shared` is the share
#'   of ids that both have. The flags say whether each row is a loop, all ids are `text`, each arc
#'   has its reverse, the headings are `paired` as in `city1` and `city2`, and both name `roles`.
#' @noRd
pair_evidence <- function(body, pair, cells = id_cells(body, pair)) {
  size <- length(setdiff(cells, NA))
  loops <- all(cells[, 1] == cells[, 2], na.rm = TRUE)
  headings <- body$headings[pair] %||% c("", "")
  words <- strsplit(heading_words(headings), " ", fixed = TRUE)
  list(
    pair = pair, size = size, loops = loops, text = all(is.na(body$number[cells])),
    shared = if (loops) 0 else length(setdiff(intersect(cells[, 1], cells[, 2]), NA)) / size,
    distinct = length(unique(cells[, 1] * (length(body$text) + 1) + cells[, 2])),
    reciprocal = is_reciprocal(cells[, 1], cells[, 2]), roles = all(is_headed(headings, "role")),
    paired = sum(words[[1]] %in% words[[2]]) >= max(lengths(words) - 1, 1)
  )
}

#' Do two integer vectors of ids list several links, each in both directions?
#' @noRd
is_reciprocal <- function(from, to) {
  size <- max(from, to, 0, na.rm = TRUE) + 1
  arcs <- unique((from * size + to)[which(from != to)])
  length(arcs) > 2 && all((arcs %% size * size + arcs %/% size) %in% arcs)
}

counts_rows <- function(body, column) {
  numbers <- body$number[body$cells[, column]]
  isTRUE(numbers[[1]] %in% 0:1 && all(diff(numbers) == 1))
}

#' Choose the two ends among the columns `open`. By rule they are the first two that can hold ids.
#' @noRd
guess_ends <- function(body, open, source) {
  if (length(open) < 2) abort_source(source, "It has no two columns of ids.")
  if (has_row_names(body) && !counts_rows(body, 1) &&
    any(anyDuplicated(body$cells[, 1]) > 0, length(id_columns(body, open)) < 2)) {
    note_guess(source, "The first column could hold row names, or ids.", columns = NA)
    open <- c(1L, open)
  }
  ids <- guess_places(body, id_columns(body, open), source)
  if (!identical(ids[1:2], open[1:2])) ids <- guess_quantities(body, open, ids, source)
  # Row names are sometimes nodes.
  if (!1 %in% open && !isTRUE(body$row_names) && column_types(body, 1) == "text") ids <- c(ids, 1)
  if (length(ids) > 2) weigh_rivals(body, ids, source) else ids
}

#' Where the rules take one of the first two columns for quantities, take it for `ids` after all if
#' its values recur in the other. Otherwise return `ids`, or refuse a table that has no two ends.
#' @noRd
guess_quantities <- function(body, open, ids, source) {
  decimal <- column_types(body, open) == "decimal"
  # A node, then its measures, then some label, is a table of nodes.
  nodes <- length(ids) < 2 || ids[[1]] == open[[1]] && pair_evidence(body, ids[1:2])$shared == 0
  headings <- body$headings[open[1:2]]
  unheaded <- any(decimal[1:2]) && !any(is_measure_heading(headings))
  if (any(unheaded, nodes & !any(is_headed(headings, "role", "ego"), headings %in% first_ends))) {
    reason <- "The first two columns could hold ids, or quantities such as numbers with decimals."
    recur <- pair_evidence(body, open[1:2])$shared >= telling_overlap
    if (recur || all(unheaded, nodes, sum(decimal) == 1)) {
      return(note_guess(source, reason, columns = open[1:2], advice = places_advice, kind = "ids"))
    }
    note_guess(source, reason, columns = NA, or = list(columns = open[1:2]))
  }
  reason <- "The column {column_name(body, setdiff(open, ids)[[1]])} holds quantities, not ids."
  remedy <- c(places_advice[any(decimal)], offer(source, columns = sort(union(ids, open)[1:2])))
  if (nodes) abort_source(source, reason, remedy, if (length(ids) > 1) "ambiguous" else source$kind)
  ids
}

#' Choose the first two of the columns `ids`, unless another pair is more like the ends of links
#' @noRd
weigh_rivals <- function(body, ids, source) {
  cells <- id_cells(body, ids)
  weigh <- function(at) pair_evidence(body, sort(ids[at]), cells[, at, drop = FALSE])
  first <- weigh(1:2)
  first$counter <- any(is_headed(body$headings[ids[[1]]], "id", "counter")) &&
    (first$shared == 0 || counts_rows(body, ids[[1]]))
  if (first$reciprocal || all(first$shared > 0, first$text | first$paired, !first$counter)) {
    return(ids[1:2])
  }
  rivals <- utils::combn(seq(1 + first$counter, length(ids)), 2, weigh, simplify = FALSE)
  rivals <- if (first$counter) rivals else rivals[-1]
  strength <- vapply(rivals, rival_strength, 0, first = first)
  pairs <- list(columns = ids[1:2], columns = rivals[[which.max(strength)]]$pair)
  reason <- "More than one pair of columns could hold the ends of links."
  if (max(strength) >= 2) pairs <- rev(pairs)
  if (floor(max(strength)) == 1 && first$loops) abort_unclear(source, reason, !!!pairs)
  if (max(strength) >= 1) note_guess(source, reason, columns = pairs[[1]], or = pairs[2])
  pairs[[1]]
}

#' Rate a pair of columns against the first pair. From 1 it casts doubt, and from 2 it replaces it.
#' @param rival,first Lists from `pair_evidence()`.
#' @noRd
rival_strength <- function(rival, first) {
  adjoins <- any(rival$pair %in% first$pair)
  linklike <- rival$reciprocal | (first$shared == 0 | first$counter) & (rival$paired | rival$text)
  many <- adjoins | first$counter | rival$reciprocal | rival$size >= min(first$size, fewest_ids)
  # Headings such as student and tutor are not outweighed by headings that name no roles.
  doubt <- (rival$roles | !first$roles | first$counter) & (rival$paired & rival$roles |
    rival$shared > 0 & (rival$paired | many & (linklike | first$counter)) |
    many & rival$shared >= max(telling_overlap, 2 * first$shared))
  # Two later columns that share values, such as two towns, usually describe the first two.
  ends <- adjoins | rival$roles | rival$reciprocal & rival$size >= fewest_ids
  fit <- first$counter | ends & rival$distinct >= least_distinct_share * first$distinct |
    rival$distinct > first$distinct & (rival$paired | rival$reciprocal)
  level <- doubt + (doubt & rival$shared > 0 & linklike & fit)
  # Among equals, mutual links and paired headings decide, and then the number of ids.
  level + (4 * rival$reciprocal + 2 * rival$paired + rival$text * (1 - 1 / (rival$size + 1))) / 8
}

#' Keep the headed `ends`, unless they hold times or are weakly headed and earlier columns hold ids
#' @noRd
guess_headed_ends <- function(body, open, ends, source) {
  earlier <- if (sum(open < min(ends)) > 1) id_columns(body, open[open < min(ends)])
  if (length(earlier) < 2 || any(is_headed(body$headings[earlier[1:2]], "id", "counter"))) {
    return(ends)
  }
  rival <- pair_evidence(body, earlier[1:2])
  weak <- grepl("^(start|.)$", plain_headings(body$headings[ends[[1]]]))
  dated <- all(holds_times(body, ends))
  apart <- rival$distinct >= least_distinct_share * pair_evidence(body, ends)$distinct
  pairs <- list(columns = ends, columns = rival$pair)
  if (apart && (dated || weak && (rival$shared > 0 || rival$roles))) pairs <- rev(pairs)
  reason <- "The columns {.val {body$headings[ends]}} could be ends, or describe the links."
  doubt <- any(dated, weak, rival$roles, rival$text & rival$shared > 0)
  if (doubt) note_guess(source, reason, columns = pairs[[1]], or = pairs[2])
  pairs[[1]]
}

#' Refuse a table of places, or else return the columns of `ids` that are no coordinates
#' @noRd
guess_places <- function(body, ids, source) {
  found <- coordinate_columns(body$headings)$columns
  if (is.null(found) || "text" %in% column_types(body, found)) {
    return(ids)
  }
  # Two columns of ids are often called x and y. Places under them fill a grid, or are in metres.
  bare <- setequal(ids[1:2], found) && identical(tolower(body$headings[found]), c("x", "y"))
  if (!bare) ids <- setdiff(ids, found)
  pair <- if (length(ids) > 1) pair_evidence(body, ids[1:2])
  places <- if (bare) {
    metres <- pair$size == 2 * pair$distinct & max(body$number[body$cells[, found]]) >= least_metres
    metres & pair$distinct > 2 | all(pair$size > 2, dim(body$cells) == c(pair$size^2, 2))
  } else {
    is.null(pair) || all(pair$shared == 0, !pair$roles, !anyDuplicated(body$cells[, ids[[1]]]))
  }
  reason <- "The columns {.val {body$headings[found]}} look like the coordinates of places."
  as_links <- offer(source, columns = pair$pair %||% found)
  if (isTRUE(places)) abort_source(source, reason, c(places_advice, as_links))
  doubt <- pair$shared == 0 || !bare && min(found) < ids[[2]]
  if (doubt) note_guess(source, reason, columns = ids[1:2], advice = places_advice)
  ids
}
