#' Describe a network of places before it is built
#' @param places A set of places. It may have only `n` and `attributes`, and no coordinates.
#' @param links A list of `from`, `to` and `distance`.
#' @param kind,reach Strings for the message: what was read, and what makes a link.
#' @return A list of these.
#' @noRd
place_draft <- function(places, links, kind, reach) {
  list(
    places = places, n = count_places(places), demand = places$demand, links = links, kind = kind,
    reach = reach
  )
}

count_places <- function(places) places[["n"]] %||% nrow(places$xy)

#' Build a network of places
#' @param draft A list from `place_draft()`.
#' @return An igraph object.
#' @noRd
place_graph <- function(draft) {
  places <- draft$places
  attributes <- places$attributes
  about <- if (!is.null(places$columns)) list(coords = places$columns, earth = places$earth)
  if (!is.null(places$shapes)) {
    attributes <- add_attribute(attributes, "geometry", `attributes<-`(places$shapes, NULL))
    about <- list(crs = sf::st_crs(places$shapes))
  }
  if (!is.null(draft$demand)) {
    attributes <- add_attribute(attributes, "site", seq_len(draft$n) > draft$demand)
    about$sites_apart <- TRUE
  }
  if (!is.null(draft$trips)) {
    key <- trips_key(draft$n, attributes[["name"]], draft$links$from, draft$links$to)
    about$trips <- c(draft$trips, list(key = key))
  }
  about$reach <- draft$reach
  about$direction <- draft$links$direction
  graph <- new_graph(draft$n, draft$links$from, draft$links$to, NULL, !is.null(about$direction))
  # The links' attribute comes first, or igraph would spell out a name for every link. Unlike
  # `edge_attr<-`, this function does not search all the links for duplicates.
  igraph::edge.attributes(graph) <- list(distance = draft$links$distance)
  if (length(attributes) > 0) igraph::vertex_attr(graph) <- attributes
  if (length(about) > 0) igraph::graph_attr(graph) <- about
  graph
}

#' Add an attribute of the package's own. A user's column of that name gets a suffix such as `_1`.
#' @param attributes A named list.
#' @param name A string.
#' @param values A vector.
#' @noRd
add_attribute <- function(attributes, name, values) {
  names <- make.unique(c(name, names(attributes)), "_")
  stats::setNames(c(attributes, list(values)), c(names[-1], name))
}

#' Say in one line what was read
#' @param draft A list from `place_draft()`.
#' @param source An environment from `open_source()` or `object_source()`.
#' @noRd
announce_places <- function(draft, source) {
  places <- draft$demand %||% draft$n
  alone <- sum(tabulate(c(draft$links$from, draft$links$to), places) == 0)
  line <- paste0(
    "Read ", encodeString(source$name), " as ", draft$kind, ": ", count_of(places, "place"),
    if (!is.null(draft$demand)) paste0(", ", count_of(draft$n - places, "site")),
    " and ", count_of(length(draft$links$from), link_noun(draft$links$direction)), " ",
    draft$reach, ". ",
    if (alone == 0) "Every place has a" else count_of(alone, "place has no", "places have no"),
    if (is.null(draft$demand)) " neighbour." else " site in reach.",
    if (length(source$dropped) > 0) paste0(" Dropped ", toString(source$dropped), ".")
  )
  # This does not go through cli, which would wrap the line.
  rlang::inform(line, class = c("bestshot_message_read", "bestshot_message"))
}
