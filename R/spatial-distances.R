#' @param x Any value.
#' @return A flag: is it a `dist` object, or a square table of numbers with no coordinates?
#' @noRd
holds_distances <- function(x) {
  if (inherits(x, "dist") || !is.null(coordinate_columns(colnames(x)))) {
    return(inherits(x, "dist"))
  }
  x <- square_numbers(x)
  !is.null(x) && (nrow(x) != 2 || all(unclass(x)[c(1, 4)] %in% c(0, NA)))
}

#' @return A square matrix, or `NULL`. A data frame may have its labels in a first column.
#' @noRd
square_numbers <- function(x) {
  if (is.data.frame(x) && ncol(x) > 0) {
    labels <- if (ncol(x) == nrow(x) + 1) as_labels(x[[1]])
    x <- as.matrix(if (is.null(labels)) x else as.data.frame(x)[-1])
    if (!is.null(labels)) rownames(x) <- labels
  }
  if (is.matrix(x) && is.numeric(x) && nrow(x) == ncol(x)) x
}

#' @param x What `holds_distances()` accepts.
#' @return An igraph object.
#' @noRd
distance_network <- function(x, radius) {
  radius <- check_radius(radius, if (inherits(x, "units")) units::deparse_unit(x))
  radius <- radius * (1 + 1e-12)
  if (inherits(x, "dist")) {
    return(dist_network(x, radius))
  }
  x <- unclass(square_numbers(x))
  if (!is.null(rownames(x)) && !is.null(colnames(x))) {
    rows <- match_labels(colnames(x), rownames(x))
    if (!anyNA(rows) && !anyDuplicated(rows)) x <- x[, order(rows), drop = FALSE]
  }
  if (any(diag(x) != 0, na.rm = TRUE) && !isTRUE(all(diag(x) <= x[, 1] & diag(x) <= x[1, ]))) {
    abort_bestshot("argument", c(
      "{.arg x} is square, but its diagonal is not that of distances.",
      i = "For coordinates, name their two columns in {.arg coords}."
    ))
  }
  diag(x) <- 0
  # One triangle is enough.
  if (all(is.na(x[upper.tri(x)])) || all(is.na(x[lower.tri(x)]))) x <- pmin(x, t(x), na.rm = TRUE)
  check_distances(x, function(at) arrayInd(at, dim(x)))
  near <- x <= radius & is.finite(x)
  warn_one_way_arcs(sum(near & !t(near)), "Within `radius`, `x`")
  ends <- entries_where((near | t(near)) & lower.tri(x))
  links <- list(from = ends[, 2], to = ends[, 1], distance = pmin(x[ends], t(x)[ends]))
  place_graph(
    nrow(x), links, as.list(c(name = list(rownames(x) %||% colnames(x)))[!is.null(dimnames(x))])
  )
}

dist_network <- function(x, radius) {
  n <- attr(x, "Size")
  before <- cumsum(c(0, rev(seq_len(max(n - 1, 0)))))
  ends <- function(at) {
    from <- findInterval(at - 1, before)
    cbind(from + at - before[from], from)
  }
  check_distances(x, ends)
  near <- which(x <= radius & is.finite(x))
  links <- list(from = ends(near)[, 2], to = ends(near)[, 1], distance = as.double(x[near]))
  place_graph(n, links, if (!is.null(attr(x, "Labels"))) list(name = as_labels(attr(x, "Labels"))))
}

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
