#' Read the coordinates and the attributes in a table of places
#' @param input A list from `open_places()`, with a data frame or a matrix.
#' @return A set of places, as `R/places-points.R` describes it.
#' @noRd
table_places <- function(input) {
  if (inherits(input$x, "dist")) abort_argument(input$arg, "a table or a layer", input$x)
  x <- if (is.matrix(input$x)) matrix_places(input$x) else input$x
  found <- choose_coordinates(names(x), input)
  columns <- found$columns
  if (is.null(input$coords) && input$arg == "x" && names_pairs(names(x))) {
    pairs <- names(x)[c(pair_ends(names(x)), distance_columns(names(x))[[1]])]
    abort_unclear(
      input$source, "Each row could be a place, or a pair of places.",
      "it is a place" = list(coords = names(x)[columns]), "it is a pair" = list(pairs = pairs)
    )
  }
  values <- measure_columns(x, columns, input$arg, found$earth)
  xy <- check_coordinates(x, columns, values, found$earth, input$arg)
  if (nrow(x) > 3 && all(vapply(values, ends_in_total, NA)) && has_total_label(x[nrow(x), ])) {
    abort_bestshot(
      "argument", "Row {nrow(x)} of {.arg {input$arg}} is a total, not a place: remove it."
    )
  }
  # Coordinates that were text become numbers, so that the places can be drawn.
  for (k in 1:2) if (!is.numeric(x[[columns[[k]]]])) x[[columns[[k]]]] <- values[[k]]
  list(
    xy = xy, earth = found$earth, confirmed = found$confirmed, columns = names(x)[columns],
    attributes = place_attributes(x, input)
  )
}

ends_in_total <- function(values) isTRUE(all.equal(2 * values[[length(values)]], sum(values)))
has_total_label <- function(row) any(grepl("total|sum", unlist(lapply(row, format)), TRUE))

#' Read columns of coordinates or distances as numbers. Those that are text share one decimal mark.
#' @param x A data frame.
#' @param columns An integer vector of positions.
#' @param arg A string: the argument that holds `x`.
#' @param degrees A flag: are they degrees, which have no thousands?
#' @return A list of double vectors, with `NA` for a cell that is no number.
#' @noRd
measure_columns <- function(x, columns, arg, degrees = FALSE) {
  given <- unname(as.list(x)[columns])
  worded <- !vapply(given, function(column) is.numeric(column) || inherits(column, "difftime"), NA)
  given[!worded] <- lapply(given[!worded], as.double)
  text <- lapply(given[worded], function(column) {
    # Tables that were copied from the web have the typographer's minus.
    gsub("\u2212", "-", trimws(as.character(column)), fixed = TRUE)
  })
  if (degrees || !any(worded)) {
    return(replace(given, worded, lapply(text, as_number)))
  }
  cells <- unique(unlist(text))
  cells <- cells[!is.na(text_numbers(cells, ".")) | !is.na(text_numbers(cells, ","))]
  marks <- decimal_marks(cells)
  commas <- grep(",", cells, value = TRUE, fixed = TRUE)
  if (length(commas) > 0 && length(marks) != 1) {
    abort_bestshot("ambiguous", c(
      "In {.field {names(x)[columns[worded]]}} of {.arg {arg}}, the comma in
       {describe(commas[[1]])} could mark decimals or thousands.",
      i = "Give a data frame in which these are numbers. {.fn read.csv2} reads decimal commas."
    ))
  }
  replace(given, worded, lapply(text, text_numbers, c(marks, ".")[[1]]))
}

#' Stop at the first coordinate that is missing or out of range
#' @param values A list of two double vectors: the `columns` of `x` as numbers.
#' @param earth A flag: are they degrees?
#' @return A double matrix.
#' @noRd
check_coordinates <- function(x, columns, values, earth, arg) {
  largest <- if (earth) c(longitude = 360, latitude = 90) else c(1e150, 1e150)
  for (k in 1:2) {
    wrong <- which(!is.finite(values[[k]]) | abs(values[[k]]) > largest[[k]])
    if (length(wrong) == 0) next
    row <- wrong[[1]]
    abort_bestshot("argument", rows = wrong, c(
      "In row {as_labels(row)} of {.arg {arg}}, {.field {names(x)[[columns[[k]]]]}} is
       {describe(as.vector(x[[columns[[k]]]][[row]]))}, which is no
       {if (earth) names(largest)[[k]] else 'coordinate'}.",
      i = if (length(wrong) > 1) "So it is in {count_of(length(wrong) - 1, 'more row')}.",
      i = if (is.finite(values[[k]][[row]])) "Are east and north swapped, or not in degrees?"
    ))
  }
  cbind(values[[1]], values[[2]])
}

#' Turn a matrix of places into a data frame. Two columns with no headings are x and y.
#' @param x A base matrix.
#' @noRd
matrix_places <- function(x) {
  if (is.null(colnames(x)) && ncol(x) == 2) colnames(x) <- c("x", "y")
  labels <- rownames(x)
  frame <- as.data.frame(`rownames<-`(unclass(x), NULL), stringsAsFactors = FALSE)
  if (!is.null(labels) && !"name" %in% names(frame)) frame$name <- labels
  frame
}

#' Turn the columns of a table of places into vertex attributes
#' @param x A data frame with no active geometry.
#' @param input A list from `open_places()`.
#' @return A named list. Its first element is `name`, if the places have names.
#' @noRd
place_attributes <- function(x, input) {
  columns <- as.list(x)
  kept <- vapply(columns, NCOL, 0) == 1 & nzchar(names(columns))
  column <- if (is.null(input$id)) {
    which(kept)[name_column(columns[kept])]
  } else {
    find_columns(names(x), input$id, "id", 1)
  }
  names <- if (is.na(column)) attr(x, "row.names") else column_labels(x, column)
  if (names(x)[column] %in% "name") kept[[column]] <- FALSE
  if (is.character(names)) {
    # A place with no name goes by its id, or else by its number.
    unnamed <- which(names %in% c(NA, "", "NULL", "#N/A", if (!is_coded(names)) "NA"))
    id <- setdiff(which(is_headed(names(x), "id")), column)
    names[unnamed] <- if (length(id) > 0) column_labels(x, id[[1]])[unnamed] else NA
    unnamed <- which(names %in% c(NA, ""))
    names[unnamed] <- paste0(if (input$arg == "sites") "site ", unnamed)
  }
  named_attributes(names, columns[kept])
}

is_coded <- function(names) all(nchar(utils::head(names, 100), "bytes") == 2)

#' Put the names of places before their other attributes
#' @param names A character vector, or anything else if the places have no names.
#' @param columns A named list. Its factors become text, and a column `name` becomes `label`.
#' @return A named list.
#' @noRd
named_attributes <- function(names, columns) {
  factors <- vapply(columns, is.factor, NA)
  columns[factors] <- lapply(columns[factors], as.character)
  names(columns) <- make.unique(replace(names(columns), names(columns) == "name", "label"), "_")
  c(if (is.character(names)) list(name = names), columns)
}

#' Find the column that names the places, where the user has not chosen one
#' @param columns A named list.
#' @return An integer position, or `NA`.
#' @noRd
name_column <- function(columns) {
  known <- match(c("name", "id"), tolower(names(columns)))
  column <- c(known[!is.na(known)], NA)[[1]]
  tells_apart <- function(x) (is.character(x) || is.factor(x)) && !anyDuplicated(x)
  if (is.na(column)) Position(tells_apart, columns) else column
}

#' Read a column as labels. Numbers from a file keep their spelling, so `1.10` is not `1.1`.
#' @param x A data frame.
#' @param column An integer position.
#' @return A character vector.
#' @noRd
column_labels <- function(x, column) {
  spelling <- attr(x, "spelling")
  if (is.function(spelling) && !is.character(x[[column]])) {
    spelling(column)
  } else {
    as_labels(x[[column]])
  }
}
