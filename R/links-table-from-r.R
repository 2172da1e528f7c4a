#' Read a data frame, a base matrix or a Matrix `x`, as a list from `new_draft()`
#' @noRd
read_object <- function(x, options, source) {
  ends <- endpoint_columns(colnames(x))
  layer <- inherits(x, "sf") && is.null(options$columns %||% ends)
  if (layer) abort_source(source, "It is a layer of places.", places_advice)
  if (inherits(x, "edgelist") && !is.null(attr(x, "n"))) {
    return(read_statnet_edgelist(x, source))
  }
  if (!is.data.frame(x) && holds_entries(x, options, source)) {
    return(read_matrix(x, options, source))
  }
  if (!is.data.frame(x)) x <- as.data.frame(unclass(x), stringsAsFactors = FALSE)
  if (nrow(x) == 0 && (ncol(x) == 2 || !is.null(ends))) {
    names <- unique(c(character(), unlist(lapply(x[ends %||% 1:2], levels))))
    source$format <- "edgelist"
    return(new_draft(length(names), matrix(0L, 0, 2), list(name = names), rows = "pairs"))
  }
  table <- frame_table(x, options, source)
  source$offset <- table$row_names
  interpret_table(skip_lines(table, options$skip, source), options, source)
}

#' Is a base matrix or a Matrix an array of entries, rather than rows of ids?
#' @noRd
holds_entries <- function(x, options, source) {
  if (!is.matrix(x) || is.table(x) && !is.character(x) || is.logical(x)) {
    return(TRUE)
  }
  labelled <- !is.null(rownames(x)) && setequal(rownames(x), colnames(x))
  headed <- endpoint_columns(colnames(x), sure = ncol(x) > 2) %||% coordinate_columns(colnames(x))
  all(is.numeric(x), !wants_rows(options), nrow(x) == ncol(x), labelled | is.null(headed)) &&
    (labelled || !is.null(options$format) || doubt_small_square(x, source))
}

#' Refuse a square base matrix with no labels that could be two or three links, or return `TRUE`
#' @noRd
doubt_small_square <- function(x, source) {
  links <- nrow(x) == 2 ||
    nrow(x) == 3 && isTRUE(all(x[-1] != 0, x[, 1:2] %% 1 == 0, !isSymmetric(unname(x))))
  reason <- "It could be {nrow(x)} links, or a {nrow(x)} x {nrow(x)} matrix."
  !links || abort_unclear(source, reason, format = "edgelist", format = "adjacency")
}
