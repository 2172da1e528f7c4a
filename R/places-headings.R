# Which columns of a table of places hold the coordinates.

#' Choose the columns that hold a table's coordinates
#' @param headings A character vector.
#' @param input A list from `open_places()`.
#' @return A list: `columns` (the integer positions of east and north), `earth` (a flag: are they
#'   degrees?) and `confirmed` (a flag: has the user named them `x` and `y`?).
#' @noRd
choose_coordinates <- function(headings, input) {
  if (is.null(input$coords)) {
    found <- coordinate_candidates(headings)
    if (length(found) != 1) abort_coordinates(headings, found, input$arg)
    return(c(found[[1]], list(confirmed = FALSE)))
  }
  columns <- find_columns(headings, input$coords, "coords", 2)
  roles <- tolower(names(input$coords))
  words <- heading_words(paste(roles, headings[columns]))
  order <- c(which(has_word(words, longitude_words)), which(has_word(words, latitude_words)))
  if (!identical(sort(order), 1:2)) {
    plain <- plain_headings(headings[columns])
    order <- unlist(twin_headings(plain, longitude_words, latitude_words))
  }
  earth <- length(order) == 2
  confirmed <- setequal(roles, c("x", "y"))
  list(columns = if (earth) columns[order] else columns, earth = earth, confirmed = confirmed)
}

#' Refuse a table whose headings show no coordinates, or several pairs of them
#' @param found A list from `coordinate_candidates()`.
#' @param arg A string: the argument that holds the table.
#' @noRd
abort_coordinates <- function(headings, found, arg) {
  if (length(found) > 1) {
    calls <- vapply(found, function(pair) as_code(headings[pair$columns]), "") # nolint
    abort_bestshot("ambiguous", c(
      "{.arg {arg}} has several pairs of coordinates: {.code {calls}}.",
      i = "Give one of them as {.arg coords}."
    ))
  }
  abort_bestshot("argument", c(
    "{.arg {arg}} has no columns {.field lon} and {.field lat}, nor {.field x} and {.field y}.",
    i = if (length(headings) > 0) "Its columns are {.val {headings}}.",
    i = "For degrees, give two headings or positions as in {.code coords = c(lon = 3, lat = 2)}. For
         a plane, call them {.code x} and {.code y}.",
    i = if (arg == "x") {
      "For a row per pair of places, set {.arg pairs}. A matrix of distances must be square, with
       only its labels before it, unless {.arg sites} is {.val rows} or {.val columns}."
    }
  ))
}

#' Take the part of `id` or `coords` that is meant for `x`
#' @param choice As users give it: one choice, or a list of those for `x` and for `sites`.
#' @noRd
first_choice <- function(choice) if (is.list(choice) && length(choice) == 2) choice[[1]] else choice

#' Forget the choices of columns that a table of sites has only inherited, if it lacks them
#' @param input A list from `open_places()`.
#' @return The same list.
#' @noRd
settle_choices <- function(input, headings) {
  for (arg in input$inherited) {
    if (anyNA(match_headings(input[[arg]], headings))) input[arg] <- list(NULL)
  }
  input
}
