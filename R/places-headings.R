# What the headings of a table of places or of pairs say, and which columns the user has chosen.
# Nothing here looks at a cell.

# Longer spellings come first, so that the whole word is matched.
longitude_words <- "longitudine|longitude|longitud|long|lon|lng|l[a-z]{1,2}ngengrad|lengtegraad"
latitude_words <- "latitudine|latitude|latitud|lat|breitengrad|breedtegraad"

has_word <- function(words, pattern) grepl(paste0("(^| )(", pattern, ")( |$)"), words)

#' Find the pairs of headings that differ only in one part, such as `stop_lon` and `stop_lat`
#' @param plain A character vector from `plain_headings()`.
#' @param first,second Regular expressions for the part in each heading.
#' @param rest A regular expression that the remainder of the heading must match.
#' @return A list of integer vectors, each with two positions.
#' @noRd
twin_headings <- function(plain, first, second, rest = "") {
  remainder <- function(part) {
    ifelse(grepl(part, plain, perl = TRUE), sub(part, "", plain, perl = TRUE), NA)
  }
  left <- remainder(first)
  twin <- match(left, remainder(second), incomparables = NA)
  found <- which(!is.na(twin) & twin != seq_along(plain) & grepl(rest, left, perl = TRUE))
  lapply(found, function(k) c(k, twin[[k]]))
}

#' Find the columns that could be coordinates, under more headings than `coordinate_columns()` knows
#' @param headings A character vector, or `NULL`.
#' @return A list with an element for each pair of columns, as `coordinate_columns()` gives it.
#' @noRd
coordinate_candidates <- function(headings) {
  exact <- coordinate_columns(headings)
  if (!is.null(exact)) {
    return(list(exact))
  }
  words <- heading_words(headings)
  plain <- replace(plain_headings(headings), has_word(words, "rad|radians?"), "")
  degrees <- twin_headings(plain, longitude_words, latitude_words)
  # "Long" alone is too common a word to be trusted without its twin.
  loose <- lapply(c("longitude|lon|lng", "latitude|lat"), function(word) {
    which(has_word(words, word) & nzchar(plain))
  })
  if (length(degrees) == 0 && all(lengths(loose) == 1) && loose[[1]] != loose[[2]]) {
    degrees <- list(unlist(loose))
  }
  # A join in R leaves headings such as `pop.x` and `pop.y`, so only some words may go with these.
  beside_xy <- "^(utm|centroid|cent(er|re)|pos(ition)?|coord(inate)?s?|grid|proj|site|stop|k?m)+$"
  plane <- c(twin_headings(plain, "easting", "northing"), twin_headings(plain, "x", "y", beside_xy))
  earth <- length(degrees) > 0
  lapply(if (earth) degrees else plane, function(columns) list(columns = columns, earth = earth))
}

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
  columns <- find_columns(headings, input$coords, "coords", 2, input$arg)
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

#' Find the columns of origins and destinations, as routers and GIS programs head them
#' @return Two integer positions, or `NULL`.
#' @noRd
pair_ends <- function(headings) {
  plain <- plain_headings(headings)
  origin <- "from|origins?|orig|source|src|start|input|in|o"
  destination <- "to|destinations?|dest|target|dst|end|near|d"
  label <- "(place|zone|node|site|stop|city|town|station)?(f?id|name|code|index)?"
  side <- function(words) grepl(sprintf("^%s(%s)%s$", label, words, label), plain)
  twins <- twin_headings(
    plain, sprintf("(%s)(?=%s$)", origin, label), sprintf("(%s)(?=%s$)", destination, label),
    sprintf("^%s$", label)
  )
  ends <- c(twins, list(c(which(side(origin))[1], which(side(destination))[1])))[[1]]
  if (!anyNA(ends)) ends
}

#' Find the columns whose headings name a distance or a travel time
#' @return An integer vector of positions.
#' @noRd
distance_columns <- function(headings) {
  words <- heading_words(headings)
  measures <- paste0(
    "dist|distances?|length|(travel|drive|walk)?times?|tt|durations?|cost|impedance|min(ute)?s?|",
    "sec(ond)?s?|hours|km|(kilo)?met(er|re)s|miles"
  )
  which(has_word(words, measures) & !has_word(words, "departure|arrival|start|end|id"))
}

names_pairs <- function(headings) {
  !is.null(pair_ends(headings)) && length(distance_columns(headings)) > 0
}

#' Find the columns that an argument gives by heading or position
#' @param wanted As users give it.
#' @param arg,table Strings: that argument, and the one that holds the table.
#' @param count A whole number: how many columns there must be.
#' @return An integer vector.
#' @noRd
find_columns <- function(headings, wanted, arg, count, table) {
  columns <- if (is.character(wanted)) match_headings(wanted, headings) else wanted
  if (!is.numeric(columns) || length(unique(columns)) != count ||
    !all(columns %in% seq_along(headings))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {count_of(count, 'column')} of {.arg {table}}, by heading or position.",
      i = if (length(headings) > 0) "The headings are {.val {headings}}."
    ))
  }
  as.integer(unique(columns))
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
