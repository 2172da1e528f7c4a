# Which inputs are matrices of distances, and how a data frame becomes one.

#' Tell whether an input that no other rule has taken is a matrix of distances
#' @param sites As users give it. Only with sites may the matrix have any shape.
#' @noRd
holds_distances <- function(input, sites) {
  x <- input$x
  if (has_sites(sites)) {
    return(is.matrix(x) && all(lengths(dimnames(x)[1:2]) > 0) ||
      is.data.frame(x) && is.null(pair_ends(names(x))) && !is.null(frame_numbers(x, TRUE)))
  }
  holds_square(input)
}

holds_square <- function(input) {
  x <- input$x
  if (is.table(x) && is.matrix(x)) {
    return(TRUE)
  }
  if (is.data.frame(x) && ncol(x) > 3 && names(x)[[1]] %in% c("", "X")) {
    return(!is.null(frame_numbers(x, TRUE)))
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

#' Take an input as a numeric matrix, without its margins
#' @param sites A flag: may it have any shape?
#' @noRd
distance_matrix <- function(input, sites) {
  x <- input$x
  if (inherits(x, "dist")) x <- as.matrix(x)
  if (is.data.frame(x) && ncol(x) > 0) {
    labelled <- !sites && ncol(x) == nrow(x) + 1 || has_label_column(x, sites, input$source)
    x <- frame_numbers(x, labelled)
  }
  if (!is.matrix(x) || !is.numeric(unclass(x))) {
    abort_bestshot("argument", c(
      "{.arg x} must be a matrix of distances, with nothing but numbers beside its labels.",
      i = "For a row per pair, set {.arg pairs}, and {.arg sites} to {.val from} or {.val to}."
    ))
  }
  x <- drop_margins(unclass(x), input$source)
  last <- unlist(lapply(dimnames(x), utils::tail, 1))
  total <- last[is_headed(last, "total")] # nolint: object_usage_linter.
  reason <- "{describe(total[[1]])} looks like the heading of a margin, and not of a place."
  if (length(total) > 0) abort_source(input$source, reason, "Remove it, or give it another name.")
  x
}

#' Tell whether the first column of a data frame of distances holds the labels of its rows
#' @param x A data frame.
#' @param sites A flag. Without sites, the shape of the table has settled it for numbers.
#' @noRd
has_label_column <- function(x, sites, source) {
  first <- x[[1]]
  words <- heading_words(names(x)[1:2])
  labelled <- words[[1]] == "" || names(x)[[1]] %in% c("X", "...1", "Unnamed: 0") ||
    has_word(words[[1]], "id|geoid|name|code|label") && !has_word(words[[2]], "id") ||
    (is.character(first) || is.factor(first)) && !all(is_entry(as.character(first)))
  counts <- is.numeric(first) && isTRUE(all(as.double(first) %% 1 == 0)) && !anyDuplicated(first)
  if (all(sites, !labelled, counts, ncol(x) > 1, .row_names_info(x) < 0) &&
    !anyDuplicated(gsub("[0-9]+| [a-z]$", "", words))) {
    abort_unclear(
      source, "The first column, {describe(names(x)[[1]])}, could hold distances or ids.",
      remedy = "If it holds ids, head it {.val id}. If it does not, give {.code as.matrix(x)}."
    )
  }
  labelled
}
