# A `dist` object or a matrix of distances, among one set of places or between places and sites.

#' Link the places of a `dist` object or a matrix of distances
#' @param input A list from `open_places()`.
#' @param options A list of `spatial_network()`'s arguments.
#' @return A list from `place_draft()`.
#' @noRd
link_matrix <- function(input, options) {
  x <- input$x
  source <- input$source
  unit <- unit_of(if (is.data.frame(x) && ncol(x) > 0) x[[ncol(x)]] else x)
  radius <- check_radius(options$radius, unit)
  reach <- describe_reach(radius, unit)
  sites <- has_sites(options$sites)
  if (!sites && is_plain_dist(x)) {
    side <- matrix_side(attr(x, "Size"), attr(x, "Labels"))
    return(one_set_draft(side, dist_links(x, radius), x, options, "distances", reach))
  }
  crosstab <- inherits(x, "table")
  x <- distance_matrix(input, sites)
  x <- (if (sites) site_distances else square_distances)(x, crosstab, options, source)
  if (!is.null(options$na)) x[is.na(x)] <- Inf
  check_distances(x, function(at) arrayInd(at, dim(x)))
  arcs <- entries_where(in_reach(x, radius))
  if (sites) {
    sides <- stats::setNames(Map(matrix_side, dim(x), list(rownames(x), colnames(x))), matrix_sides)
    links <- list(from = arcs[, 1], to = arcs[, 2], distance = as.double(x[arcs]))
    return(two_set_draft(sides, links, x, input, options, "distances", reach))
  }
  arcs <- arcs[arcs[, 1] != arcs[, 2], , drop = FALSE]
  links <- join_arcs(arcs[, 1], arcs[, 2], as.double(x[arcs]), options$direction, TRUE, source)
  side <- matrix_side(nrow(x), rownames(x) %||% colnames(x))
  one_set_draft(side, links, x, options, "distances", reach)
}

# If `dist()` measured them, zeros are places that coincide, and no square need be made.
is_plain_dist <- function(x) {
  inherits(x, "dist") && !anyNA(x) && (!is.null(attr(x, "method")) || all(x != 0))
}

matrix_side <- function(n, labels) {
  list(n = n, labels = if (!is.null(labels)) as_labels(labels), whole = TRUE)
}

#' Check a square of distances among one set of places, and settle its diagonal and its zeros
#' @param x A numeric matrix.
#' @param crosstab A flag: did `xtabs()` make it?
#' @return The matrix, with its columns in the order of its rows.
#' @noRd
square_distances <- function(x, crosstab, options, source) {
  overlap <- all(crosstab, !setequal(rownames(x), colnames(x)), any(rownames(x) %in% colnames(x)))
  if (overlap || nrow(x) != ncol(x)) x <- square_crosstab(x, crosstab, source)
  rows <- same_labels(x)
  if (is.unsorted(rows)) x <- x[, order(rows)]
  if (is.null(options$sites)) doubt_one_set(x, !is.null(rows), source)
  diag(x) <- 0
  zeros <- if (is.null(options$na)) sum(x == 0, na.rm = TRUE) - nrow(x) else 0
  if (anyNA(x) || zeros > 0) x <- mirror_triangle(x, zeros > 0)
  if (zeros > 0 && !are_one_spot(x, if (crosstab) 2 else min(2, nrow(x) - 2))) {
    x <- unlisted_zeros(x, x == 0 & row(x) != col(x), crosstab, source)
  }
  x
}

#' Fill an empty triangle of a square from the other
#' @param zeros A flag: may the empty one hold zeros?
#' @noRd
mirror_triangle <- function(x, zeros) {
  halves <- list(upper.tri(x), lower.tri(x))
  unused <- vapply(halves, function(half) all(is.na(x[half])) || zeros && all(x[half] %in% 0), NA)
  if (sum(unused) == 1) x[halves[unused][[1]]] <- t(x)[halves[unused][[1]]]
  x
}

#' Give a cross table the same places on both sides, and refuse any other matrix that is not square
#' @noRd
square_crosstab <- function(x, crosstab, source) {
  labels <- union(rownames(x), colnames(x))
  if (!crosstab || !any(rownames(x) %in% colnames(x))) {
    abort_unclear(
      source, "It has {count_of(nrow(x), 'row')} and {count_of(ncol(x), 'column')}, so one side
      must hold {.arg sites}.", sites = "columns", sites = "rows"
    )
  }
  square <- matrix(0, length(labels), length(labels), dimnames = list(labels, labels))
  square[rownames(x), colnames(x)] <- x
  square
}

#' Tell whether each zero of a square is between two places that lie alike to all others
#' @param witnesses A whole number: to how many others, at least, they must have a distance.
#' @noRd
are_one_spot <- function(x, witnesses) {
  zeros <- entries_where(x == 0 & row(x) != col(x))
  # Travel times that were rounded to 0 differ a little.
  slack <- 0.15 * stats::median(x[x > 0 & is.finite(x)], na.rm = TRUE)
  alike <- function(k) {
    rows <- x[zeros[k, ], , drop = FALSE]
    sum(rows[1, ] > 0, na.rm = TRUE) >= witnesses &&
      all(rows[1, ] == rows[2, ] | abs(rows[1, ] - rows[2, ]) <= slack, na.rm = TRUE)
  }
  is.na(Position(Negate(alike), seq_len(nrow(zeros))))
}

#' Put the zeros of a cross table out of reach, and refuse those of any other matrix
#' @param zeros A logical matrix.
#' @noRd
unlisted_zeros <- function(x, zeros, crosstab, source) {
  if (!crosstab) {
    abort_unclear(
      source, "It has {count_of(sum(zeros, na.rm = TRUE), 'zero')} between different places.
      {.fn xtabs} and others write 0 for a pair that was not listed.",
      "such pairs are out of reach" = list(na = "0"), "0 is a distance" = list(na = character())
    )
  }
  replace(x, which(zeros), Inf)
}

#' Settle the zeros of a matrix of places by sites. A site may stand at one place.
#' @inheritParams square_distances
#' @noRd
site_distances <- function(x, crosstab, options, source) {
  zeros <- if (is.null(options$na)) entries_where(x == 0) else matrix(0L, 0, 2)
  own <- (rownames(x)[zeros[, 1]] == colnames(x)[zeros[, 2]]) %in% TRUE
  # Places or sites at one spot have the same distances, so each spot counts once.
  spots <- function(x, at) at[!at %in% which(duplicated(x))]
  several <- function() {
    kept <- zeros[zeros[, 1] %in% spots(x, zeros[, 1]) & zeros[, 2] %in% spots(t(x), zeros[, 2]), ]
    is.matrix(kept) && anyDuplicated(kept[, 1]) + anyDuplicated(kept[, 2]) > 0
  }
  if (nrow(zeros) > sum(own) && (crosstab || nrow(zeros) > 1 && several())) {
    unlisted <- replace(x == 0, zeros[own, , drop = FALSE], FALSE)
    x <- unlisted_zeros(x, unlisted, crosstab, source)
  }
  x
}

#' Refuse a square whose rows and columns may be different places, or whose numbers are no distances
#' @param labelled A flag: do both sides have the same labels?
#' @noRd
doubt_one_set <- function(x, labelled, source) {
  own <- diag(x)
  hollow <- all(own %in% c(0, NA, Inf))
  sides <- list(rownames(x), colnames(x))
  # Numbers from 1 may be the ids of places, but not where each is 0 from the place opposite it.
  if (!labelled && !any(vapply(sides, is_numbering, NA, bare = hollow))) {
    abort_two_sets(source, matrix_sides, "Its rows name {.val {utils::head(sides[[1]], 3)}}, but its
      columns {.val {utils::head(sides[[2]], 3)}}.")
  }
  # One large number all along the diagonal only keeps a place from being its own nearest.
  if (hollow || nrow(x) < 3 || isTRUE(all(own == own[[1]]) && own[[1]] > 1)) {
    return()
  }
  doubt_diagonal(x, labelled, source)
}

#' Refuse a square whose diagonal is not that of distances among one set
#' @inheritParams doubt_one_set
#' @noRd
doubt_diagonal <- function(x, labelled, source) {
  own <- diag(x)
  if (isTRUE(all(own > 0)) && all(x <= own, na.rm = TRUE)) {
    abort_unclear(
      source, "Each row's largest number is on the diagonal, as with flows or similarities.",
      "they are distances" = list(sites = FALSE)
    )
  }
  if ((!labelled || is_numbering(rownames(x), TRUE)) && !isSymmetric(unname(x)) &&
    (!labelled || mean(own > apply(x, 1, min), na.rm = TRUE) > 1 / 3)) {
    abort_two_sets(source, matrix_sides, "Its diagonal is not that of distances among one set.")
  }
}

#' Link the places of a `dist` object, without making it square
#' @return A list of `from`, `to` and `distance`.
#' @noRd
dist_links <- function(x, radius) {
  before <- cumsum(c(0, rev(seq_len(max(attr(x, "Size") - 1, 0)))))
  ends <- function(at) {
    from <- findInterval(at - 1, before)
    cbind(from + at - before[from], from)
  }
  check_distances(x, ends)
  near <- which(in_reach(x, radius))
  list(from = ends(near)[, 2], to = ends(near)[, 1], distance = as.double(x[near]))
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
