# Distances that the user has measured: a `dist` object, a square matrix, or one with sites.

#' Link the places of a `dist` object or a matrix of distances
#' @param input A list from `open_places()`.
#' @param options A list of `spatial_network()`'s arguments.
#' @return A list from `place_draft()`.
#' @noRd
link_matrix <- function(input, options) {
  x <- input$x
  unit <- unit_of(if (is.data.frame(x) && ncol(x) > 0) x[[ncol(x)]] else x)
  radius <- check_radius(options$radius, unit)
  reach <- describe_reach(radius, unit)
  if (!is.null(options$sites)) {
    return(link_site_matrix(input, radius, reach, options))
  }
  found <- if (inherits(x, "dist")) {
    dist_links(x, radius, input$source)
  } else if (is.matrix(x) && nrow(x) != ncol(x)) {
    abort_source(
      input$source, "It has {count_of(nrow(x), 'row')} and {count_of(ncol(x), 'column')}.", c(
        "If one side holds sites, set {.arg sites} to {.val rows} or {.val columns}.",
        "If it was made from a table with a row per pair of places, give that table."
      )
    )
  } else {
    square_links(unclass(square_numbers(input)), radius, options$direction, input$source)
  }
  attributes <- if (!is.null(found$names)) list(name = as_labels(found$names))
  place_draft(found$n, found$links, attributes, "distances", reach)
}

#' Tell whether an input that no other rule has taken is a matrix of distances
#' @param sites As users give it. Only with sites may the matrix have any shape.
#' @noRd
holds_distances <- function(input, sites) {
  x <- input$x
  if (!is.null(sites)) {
    return(is.matrix(x) && all(lengths(dimnames(x)[1:2]) > 0) ||
      is.data.frame(x) && is.null(pair_ends(names(x))) && !is.null(frame_numbers(x, TRUE)))
  }
  if (is.table(x) && is.matrix(x)) {
    return(TRUE)
  }
  x <- square_numbers(input)
  # Two rows of two numbers are more often two places.
  !is.null(x) && nrow(x) != 2
}

#' Take an input as a square matrix. A data frame may have its labels in a first column.
#' @return A square numeric matrix, or `NULL`.
#' @noRd
square_numbers <- function(input) {
  x <- input$x
  if (is.data.frame(x) && (ncol(x) - nrow(x)) %in% 0:1) x <- frame_numbers(x, ncol(x) > nrow(x))
  if (is.matrix(x) && is.numeric(unclass(x)) && nrow(x) == ncol(x)) x
}

#' Turn a data frame of distances into a matrix
#' @param x A data frame.
#' @param labelled A flag: does its first column hold the labels of the rows?
#' @return A double matrix, or `NULL` if some column has more than one word, which is all that a
#'   diagonal can explain.
#' @noRd
frame_numbers <- function(x, labelled) {
  columns <- which(seq_along(x) > labelled)
  words <- function(column) {
    text <- if (is.character(column) || is.factor(column)) column[!is.na(column)]
    if (is.null(text)) 0 else sum(!is_entry(trimws(text)))
  }
  cells <- as.list(x)[columns]
  if (length(columns) == 0 || any(vapply(cells, function(x) is.list(x) || is.matrix(x), NA)) ||
    any(vapply(cells, words, 0) > (nrow(x) > 1))) {
    return(NULL)
  }
  rows <- if (labelled) column_labels(x, 1) else if (.row_names_info(x) > 0) rownames(x)
  across <- names(x)[columns]
  headless <- is.function(attr(x, "spelling")) && identical(across, paste0("V", columns))
  matrix(
    unlist(measure_columns(x, columns, "x")), nrow(x), length(columns),
    dimnames = list(rows, if (!headless) across)
  )
}

#' Find the row that has each column's label, however a program has respelled it
#' @param x A square matrix, or `NULL`.
#' @return An integer vector, or `NULL` unless the two sides have the same labels.
#' @noRd
same_labels <- function(x) {
  rows <- rownames(x)
  columns <- colnames(x)
  if (is.null(rows) || is.null(columns)) {
    return(NULL)
  }
  if (identical(rows, columns)) {
    return(seq_along(rows))
  }
  Find(
    function(found) !anyNA(found) && !anyDuplicated(found),
    list(match_labels(columns, rows), match(label_keys(columns), label_keys(rows)))
  )
}

#' Tell whether a square has the same labels on both sides, or nothing but zeros on its diagonal
#' @param x A square matrix, or `NULL`.
#' @noRd
is_distance_square <- function(x) {
  !is.null(x) && (!is.null(same_labels(x)) || nrow(x) > 1 && all(diag(unclass(x)) %in% c(0, NA)))
}

#' Link the places of a square matrix
#' @param x A square numeric matrix.
#' @param direction As users give it.
#' @return A list: `n`, the `links` (`from`, `to` and `distance`) and the places' `names` or `NULL`.
#' @noRd
square_links <- function(x, radius, direction, source) {
  rows <- same_labels(x)
  if (is.unsorted(rows)) x <- x[, order(rows)]
  refuse_totals(x, source)
  if (is.null(rows)) doubt_one_set(x, source) else doubt_diagonal(x, source)
  diag(x) <- 0
  # One triangle is enough.
  if (anyNA(x) && (all(is.na(x[upper.tri(x)])) || all(is.na(x[lower.tri(x)])))) {
    x <- pmin(x, t(x), na.rm = TRUE)
  }
  check_distances(x, function(at) arrayInd(at, dim(x)))
  arcs <- which(in_reach(x, radius), arr.ind = TRUE, useNames = FALSE)
  arcs <- arcs[arcs[, 1] != arcs[, 2], , drop = FALSE]
  distance <- as.double(x[arcs])
  doubt_zeros(sum(distance == 0), source)
  links <- join_arcs(arcs[, 1], arcs[, 2], distance, direction, TRUE, source)
  list(n = nrow(x), links = links, names = rownames(x) %||% colnames(x))
}

#' Link the places of a `dist` object, without making it square
#' @return A list as from `square_links()`.
#' @noRd
dist_links <- function(x, radius, source) {
  n <- attr(x, "Size")
  before <- cumsum(c(0, rev(seq_len(max(n - 1, 0)))))
  ends <- function(at) {
    from <- findInterval(at - 1, before)
    cbind(from + at - before[from], from)
  }
  check_distances(x, ends)
  near <- which(in_reach(x, radius))
  links <- list(from = ends(near)[, 2], to = ends(near)[, 1], distance = as.double(x[near]))
  # If `dist()` measured them, zeros are places that coincide.
  if (is.null(attr(x, "method"))) doubt_zeros(sum(links$distance == 0), source)
  list(n = n, links = links, names = attr(x, "Labels"))
}

#' Stop if the last row or column of a matrix is headed as a total
#' @noRd
refuse_totals <- function(x, source) {
  last <- unlist(lapply(dimnames(x), utils::tail, 1))
  total <- grep("^(grand )?(totals?|sum)$", last, ignore.case = TRUE, value = TRUE)
  if (length(total) > 0) {
    abort_source(
      source, "{describe(total[[1]])} is the heading of totals, not of a place.",
      "Remove the totals."
    )
  }
}

#' Stop at the first distance that is missing or negative
#' @param ends A function from positions in `x` to a matrix of rows and columns.
#' @noRd
check_distances <- function(x, ends) {
  if (anyNA(x) || any(x < 0)) {
    at <- which(is.na(x) | x < 0)[[1]] # nolint: object_usage_linter.
    abort_bestshot("argument", c(
      "The distance in row {ends(at)[[1]]}, column {ends(at)[[2]]} of {.arg x} is {x[[at]]}.",
      i = "Use {.code Inf} where one place cannot be reached from another."
    ))
  }
}

#' Link the places and the sites of a matrix of distances
#' @param radius A number.
#' @return A list from `place_draft()`.
#' @noRd
link_site_matrix <- function(input, radius, reach, options) {
  x <- input$x
  if (inherits(x, "dist")) x <- as.matrix(x)
  if (is.data.frame(x) && ncol(x) > 0) x <- frame_numbers(x, has_label_column(x, input$source))
  if (!is.matrix(x) || !is.numeric(unclass(x))) {
    abort_bestshot("argument", c(
      "{.arg x} must be a matrix of distances, with nothing but numbers beside its labels.",
      i = "For a row per pair, set {.arg sites} to {.val from} or {.val to}."
    ))
  }
  crosstab <- inherits(x, "table")
  x <- unclass(x)
  refuse_totals(x, input$source)
  check_distances(x, function(at) arrayInd(at, dim(x)))
  choice <- site_side(list(rownames(x), colnames(x)), matrix_sides, input, options)
  if (choice$side == 1) x <- t(x)
  ends <- which(in_reach(x, radius), arr.ind = TRUE, useNames = FALSE)
  links <- list(from = ends[, 1], to = ends[, 2], distance = as.double(x[ends]))
  doubt_site_zeros(ends[links$distance == 0, , drop = FALSE], crosstab, input$source)
  named <- function(labels) if (!is.null(labels)) list(name = labels) else list()
  found <- list(
    demand = named(rownames(x)), sites = named(colnames(x)), n = dim(x), links = links,
    choice = choice
  )
  site_draft(found, "distances", reach)
}

#' Tell whether the first column of a data frame of distances holds the labels of its rows
#' @param x A data frame.
#' @noRd
has_label_column <- function(x, source) {
  first <- x[[1]]
  words <- heading_words(names(x)[[1]])
  labelled <- words == "" || names(x)[[1]] %in% c("X", "...1", "Unnamed: 0") ||
    has_word(words, "id|geoid|name|code|label") && !has_word(heading_words(names(x)[2]), "id") ||
    (is.character(first) || is.factor(first)) && !all(is_entry(as.character(first)))
  if (!labelled) doubt_label_column(x, source)
  labelled
}
