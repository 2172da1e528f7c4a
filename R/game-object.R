# A game is a list of plain vectors, so that it can be stored and sent to other processes.
#
# * `n`, `edges` (a two-column double matrix, perhaps with loops and repeats) and `names`.
# * `cost` (`NULL` if all pay 1), and `always`, `never` and `optional` (sorted ids). `stated` names
#   those of the four that the user gave.
# * `sites`: their ids, or `NULL` unless sites are apart from the demand.
# * `attributes` of the nodes, each link's `distance`, and `about`, the graph's own attributes.
# * `direction`, and the user's headings for the two `ends`.
# * `one_way`: is some arc not returned? Each row of `edges` is then a node and her provider.
# * `ordered`: can the user see the order of the nodes? `by_name`: would bare numbers be unclear?
# * `graph_id`: how igraph knows the graph that it came from.
#
# Many games are a named list of them.

# The layout of a game, and so of the results that hold one. Raise it only together with a migration
# in game-stored.R.
game_format <- 2L

#' Make the game of a network, in which all pay 1 and no node is fixed
#' @param draft A list from `new_draft()`.
#' @param direction,ends,graph_id As described above, or `NULL`.
#' @return A game.
#' @noRd
new_game <- function(draft, direction = NULL, ends = NULL, graph_id = NULL) {
  attributes <- as.list(draft$attributes)
  names <- if (!is.null(attributes[["name"]])) as_labels(attributes[["name"]])
  if (identical(names, attributes[["name"]])) attributes$name <- NULL
  ordered <- is.null(draft$rows) || identical(names, as_labels(seq_len(draft$n)))
  edges <- draft$edges
  storage.mode(edges) <- "double"
  if (identical(direction, "from")) edges <- edges[, 2:1, drop = FALSE]
  one_way <- is_one_way(direction) &&
    !all(simple_links_cpp(draft, TRUE)$returned | edges[, 1] == edges[, 2])
  structure(class = "bestshot_game", list(
    format = game_format, n = as.integer(draft$n), edges = edges, names = names, cost = NULL,
    always = integer(), never = integer(), optional = integer(), stated = character(),
    sites = find_sites(draft), attributes = attributes, distance = draft$distance,
    about = draft$about, direction = direction, ends = ends, one_way = one_way, ordered = ordered,
    by_name = !ordered || has_number_names(names), graph_id = graph_id
  ))
}

#' Describe nodes whose links are not known, as far as reading a set of them needs
#' @param n A whole number.
#' @param names A character vector, or `NULL`.
#' @return A list with some of the fields of a game.
#' @noRd
bare_nodes <- function(n, names) {
  list(n = n, names = names, ordered = TRUE, by_name = has_number_names(names))
}

#' Tell whether some node's name is a number other than its position
#' @param names A character vector, or `NULL`.
#' @return A flag.
#' @noRd
has_number_names <- function(names) {
  differs <- function(at) any(as_number(names[at]) != at, na.rm = TRUE)
  if (is.null(names)) {
    return(FALSE)
  }
  differs(seq_len(min(length(names), 100))) || differs(which(is_number(names)))
}

#' Find the sites of a network in which they are apart from the demand
#' @param draft A list from `new_draft()`.
#' @return An integer vector of ids, or `NULL` if every node is both a place and a site.
#' @noRd
find_sites <- function(draft) {
  if (!isTRUE(draft$about$sites_apart)) {
    return(NULL)
  }
  site <- draft$attributes[["site"]]
  if (draft$n > 0 && !(length(site) > 0 && all(site %in% 0:1))) {
    abort_bestshot("argument", c(
      "{.arg graph} has sites apart from demand, but its vertex attribute {.field site} is not
       TRUE or FALSE for every node.",
      i = "Make the network again with {.fn spatial_network}."
    ))
  }
  which(as.logical(site))
}

#' The nodes that are not sites
#' @param game A game.
#' @return An integer vector of ids, or `NULL` if the sites are not apart.
#' @noRd
demand_of <- function(game) if (!is.null(game$sites)) which(!flags_of(game$sites, game))

#' Turn some ids into a logical vector with an element per node
#' @param ids A numeric vector, or `NULL`.
#' @param game A list with `n`.
#' @noRd
flags_of <- function(ids, game) replace(logical(game$n), ids, TRUE)

#' Tell whether two games are played on the same network
#' @param a,b Games.
#' @return A flag.
#' @noRd
same_network <- function(a, b) {
  parts <- c("n", "names", "edges", "one_way", "sites")
  identical(unclass(a)[parts], unclass(b)[parts])
}

new_games <- function(games) structure(games, class = c("bestshot_games", "bestshot_game"))

is_many <- function(game) inherits(game, "bestshot_games")

#' Change a game, or each of many
#' @param game A game, or many.
#' @param f A function of a game and its network's name, which is `NULL` if there is only one.
#' @return The game, or games.
#' @noRd
map_games <- function(game, f) {
  if (is_many(game)) new_games(map_networks(unclass(game), f)) else f(game, NULL)
}

first_game <- function(game) if (is_many(game)) game[[1]] else game

#' @export
`[.bestshot_games` <- function(x, i) {
  part <- unclass(x)[i]
  if (length(part) == 0 || anyNA(names(part)) || anyDuplicated(names(part))) {
    abort_bestshot("argument", c(
      "Pick one or more networks of the game, each once.",
      i = "Its networks are {format_nodes(seq_along(x), names(x), 60)}."
    ))
  }
  new_games(part)
}

#' @export
`[[.bestshot_games` <- function(x, i) unclass(x[i])[[1]]

#' @export
as.list.bestshot_games <- function(x, ...) unclass(x)
