# What the headings of a table of places or of pairs say.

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
  if (anyNA(ends)) endpoint_columns(headings, sure = TRUE) else ends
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
