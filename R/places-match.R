# Distances that the user has measured, joined to her tables or layers of places and sites.
#
# A *side* is a list for the rows, columns, origins or destinations: their number `n`, their
# `labels` or `NULL`, any `attributes` that the distances came with, and the flag `whole`, which
# says that no place can be missing from it, as from a list of the near pairs.

matrix_sides <- c("rows", "columns")
pair_sides <- c("from", "to")

#' Find the side that `sites` names, by itself or as the name of a list of one table
#' @param sites As users give it.
#' @return A string, or `NULL`.
#' @noRd
named_side <- function(sites) {
  side <- if (is.list(sites) && !is.object(sites) && length(sites) == 1) names(sites) else sites
  if (rlang::is_string(side) && side %in% c(matrix_sides, pair_sides)) side
}

has_sites <- function(sites) !is.null(sites) && !isFALSE(sites)

#' Describe a network of one set of places whose distances the user has measured
#' @param side A side.
#' @param links A list of `from`, `to` and `distance`, in its positions.
#' @param options A list of `spatial_network()`'s arguments.
#' @param measured All the distances, as `R/places-beyond.R` describes them.
#' @param ... `kind` and `reach`, as for `place_draft()`.
#' @return A list from `place_draft()`.
#' @noRd
one_set_draft <- function(side, links, measured, options, ...) {
  places <- side_places(side, open_described(options))
  ends <- lapply(links[c("from", "to")], function(ids) places$rows[ids])
  if (is.null(links$direction)) ends <- list(pmin(ends$from, ends$to), pmax(ends$from, ends$to))
  links[c("from", "to")] <- ends
  trips <- list(
    measured = measured, rows = places$rows, columns = places$rows, direction = options$direction
  )
  c(place_draft(places, links, ...), list(trips = trips))
}

#' Describe a network of places and sites whose distances the user has measured
#' @param sides A named list of two sides, under `matrix_sides` or `pair_sides`.
#' @param links A list: a `from` on the first side, a `to` on the second, and a `distance`.
#' @param input A list from `open_places()`.
#' @inheritParams one_set_draft
#' @noRd
two_set_draft <- function(sides, links, measured, input, options, ...) {
  described <- open_described(options)
  side <- named_side(options$sites)
  if (!is.null(side)) check_choice(side, "sites", names(sides))
  table <- if (is.null(side)) options$sites else if (is.list(options$sites)) options$sites[[1]]
  if (!is.null(table)) table <- open_sites(described %||% input, NULL, options, table)
  side <- match(side %||% site_side(sides, table, described, input$source), names(sides))
  demand <- side_places(sides[[3 - side]], described)
  sites <- side_places(sides[[side]], table)
  ends <- links[c("from", "to")]
  links[c("from", "to")] <- list(
    demand$rows[ends[[3 - side]]], sites$rows[ends[[side]]] + count_places(demand)
  )
  nodes <- list(sites$rows + count_places(demand), demand$rows)[c(side, 3 - side)]
  links <- lapply(links, `[`, order(links$from, links$to))
  trips <- list(measured = measured, rows = nodes[[1]], columns = nodes[[2]])
  c(place_draft(join_places(demand, sites), links, ...), list(trips = trips))
}

open_described <- function(options) {
  if (!is.null(options$places)) {
    open_places(options$places, "places", options[c("id", "coords", "encoding")])
  }
}

#' Find which side of some distances a table of sites describes
#' @param sites,described Lists from `open_places()` for the sites and the places. The second may be
#'   `NULL`.
#' @return A string.
#' @noRd
site_side <- function(sides, sites, described, source) {
  fit <- function(input) {
    vapply(sides, function(side) mean(!is.na(c(match_side(side, input), NA))), 0)
  }
  misses <- function(input) vapply(sides, function(side) anyNA(match_side(side, input)), NA)
  fits <- !misses(sites)
  if (all(fits) && !is.null(described)) fits <- !rev(misses(described))
  if (all(fits)) fits <- vapply(sides, `[[`, 0, "n") == NROW(sites$x)
  if (sum(fits) == 1) {
    return(names(which(fits)))
  }
  # The side that fits better is taken, so that its labels with no row can be listed.
  if (all(misses(sites))) {
    return(names(which.max(fit(sites))))
  }
  code <- str2lang(source$call$arguments[["sites"]])
  readings <- lapply(names(sides), function(name) {
    list(sites = as.call(c(quote(list), stats::setNames(list(code), name))))
  })
  names(readings) <- vapply(names(sides), describe_setting, "", name = "sites", source = source)
  abort_unclear(source, "The table of sites fits both of its sides.", !!!readings)
}

#' Find the row of a table that has each label of a side
#'
#' The ids are in the column `id`, or else in the one that has most of the labels. A side with no
#' labels goes by order.
#' @param input A list from `open_places()`.
#' @return An integer vector, with `NA` for a label that has no row.
#' @noRd
match_side <- function(side, input) {
  x <- input$x
  labels <- side$labels
  in_order <- if (side$n == NROW(x)) seq_len(side$n) else rep(NA_integer_, side$n)
  if (is.null(labels) || !is.data.frame(x)) {
    return(in_order)
  }
  columns <- if (is.null(input$id)) {
    plain <- which(vapply(x, function(column) is.atomic(column) && NCOL(column) == 1, NA))
    c(plain[order(!is_headed(names(x)[plain], "id", "name"))], 0)
  } else {
    find_columns(names(x), input$id, "id", 1)
  }
  rows <- lapply(columns, function(column) {
    ids <- if (column == 0) rownames(x) else tidy_ids(trimws(column_labels(x, column)))
    ids[ids %in% ids[duplicated(ids)]] <- NA
    # Reading a table into R drops the leading zeros of its ids.
    at <- match_labels(labels, ids)
    at[is.na(at)] <- match(as_number(labels[is.na(at)]), as_number(ids), incomparables = NA)
    replace(at, duplicated(at), NA)
  })
  best <- which.max(vapply(rows, function(at) sum(!is.na(at)), 0L))
  if (anyNA(rows[[best]]) && is_numbering(labels, FALSE)) {
    return(in_order)
  }
  rows[[best]]
}

#' Give one side of some distances its attributes, and its coordinates or shapes if a table has any
#' @param input A list from `open_places()` for that table, or `NULL`.
#' @return A set of places, with the `rows` of it that the side's positions stand for.
#' @noRd
side_places <- function(side, input) {
  own <- named_attributes(side$labels, as.list(side$attributes))
  if (is.null(input)) {
    return(list(n = side$n, attributes = own, rows = seq_len(side$n)))
  }
  rows <- match_side(side, input)
  check_matched(side, rows, input)
  located <- inherits(input$x, c("sf", "sfc")) || !is.null(input$coords) ||
    length(coordinate_candidates(colnames(input$x))) > 0 || is.matrix(input$x)
  places <- if (located) {
    locate_places(input, rough = TRUE)
  } else {
    list(n = nrow(input$x), attributes = place_attributes(input$x, input))
  }
  own <- lapply(own, `[`, match(seq_len(count_places(places)), rows))
  own <- own[setdiff(names(own), c(names(places$attributes), if (anyNA(own[["name"]])) "name"))]
  places$attributes <- c(places$attributes, own)
  c(places, list(rows = rows))
}

#' Refuse labels that have no row, and the rows of places that a matrix has no distances for
#' @param rows An integer vector from `match_side()`.
#' @noRd
check_matched <- function(side, rows, input) {
  unmatched <- which(is.na(rows))
  unmeasured <- if (input$arg == "places" && side$whole) setdiff(seq_len(NROW(input$x)), rows)
  if (length(unmatched) + length(unmeasured) > 0) {
    abort_bestshot("argument", ids = side$labels[unmatched], rows = unmeasured, c(
      "The ids in {.arg {input$arg}} do not match those on one side of {.arg x}.",
      x = if (is.null(side$labels)) {
        "That side has no labels, and {side$n} entries for {count_of(NROW(input$x), 'row')}."
      } else if (length(unmatched) > 0) {
        "These have no row, or several: {format_nodes(unmatched, side$labels, 200)}."
      } else {
        "These rows have no distances: {format_nodes(unmeasured, NULL, 200)}."
      },
      i = "Mend the ids, or give their column as {.arg id}."
    ))
  }
}

#' Tell whether labels are missing, or only count the rows or columns as R and pandas do
#' @param labels A character vector, or `NULL`.
#' @param bare A flag: do plain numbers count too, or only such as `V1`?
#' @noRd
is_numbering <- function(labels, bare) {
  counts <- function(stem, from) identical(labels, paste0(stem, seq_along(labels) + from - 1L))
  stems <- c("V", "...", if (bare) c("", "X"))
  is.null(labels) || any(outer(stems, 0:2, Vectorize(counts)))
}

#' Refuse distances whose two sides are evidently different sets
#' @param sides A character vector: what the user calls them.
#' @param reason A string of cli markup, interpolated in `env`.
#' @noRd
abort_two_sets <- function(source, sides, reason, env = parent.frame()) {
  readings <- settings_of("sites", c(as.list(rev(sides)), FALSE))
  abort_unclear(source, paste(reason, "One side may hold {.arg sites}."), !!!readings, env = env)
}
