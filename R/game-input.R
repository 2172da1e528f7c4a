#' The forms that a network may take
#'
#' Every function with a `graph` argument takes any of these. Names and isolated nodes are kept. For
#' files, see [read_network()].
#'
#' * **An igraph object**, or a tidygraph graph.
#' * **A [bestshot_game()]**, which also has costs and fixed nodes.
#' * **A data frame or a matrix** in any layout of [bestshot-tables]: a link per row, a survey in
#'   which each row names a person's friends, an adjacency matrix (base or sparse), a `table()` and
#'   so on. It gives the same network as the file that it came from. Unused levels of factors are
#'   isolated nodes. A plain 2 x 2 matrix of numbers could be two links or an adjacency matrix, and
#'   is refused.
#' * **A statnet `network`**, with its vertex attributes, or its `as.edgelist()`.
#' * **A spdep `nb` or `listw`**, named by its `region.id`.
#' * **An sf layer of polygons**, linked where they share a point, or a list from
#'   `sf::st_touches()`. Points need a radius: see [spatial_network()].
#' * **A list of any of these**, or a data frame that dplyr has grouped, for [many
#'   networks][bestshot_game].
#'
#' In a table of links, the ids become the vertex names, even if they are numbers. So the links 1-2
#' and 2-10 make three nodes, not ten. Numeric ids are sorted, so if all of 1 to n occur, the node
#' named 5 is also the fifth vertex. Otherwise costs and sets of nodes must be given by name: see
#' [bestshot-nodes].
#'
#' Loops and repeated links are ignored. [bestshot_game()] has the rule for arcs. Edge weights are
#' not costs. An isolated node always contributes. The graph with no nodes has one equilibrium, the
#' empty one.
#' @name bestshot-networks
NULL

#' Make the game of any form of network, or the games of many
#' @param graph As users give it.
#' @param direction,by Checked arguments of `bestshot_game()`.
#' @param name A string: the network's name if it is an element of a list, or `NULL`.
#' @return A game, or many.
#' @noRd
read_games <- function(graph, direction = NULL, by = NULL, name = NULL) {
  if (inherits(graph, "bestshot_game")) {
    return(check_game(graph, direction, by))
  }
  if (is.list(graph) && !is.object(graph) && is.null(name)) {
    return(read_list(graph, direction, by))
  }
  source <- object_source("graph")
  delayedAssign("call", game_call(), assign.env = source)
  draft <- as_draft(graph, by, source)
  draft <- settle_links(draft, direction, source, simplify = !igraph::is_igraph(graph))
  direction <- if (draft$arcs) direction %||% draft$about[["direction"]]
  if (is.character(by)) {
    drafts <- split_draft(draft, by)
    if (length(drafts) == 0) abort_bestshot("argument", "{.arg graph} holds no network.")
    return(new_games(lapply(drafts, new_game, direction, source$ends)))
  }
  new_game(draft, direction, source$ends, if (igraph::is_igraph(graph)) igraph::graph_id(graph))
}

#' Find the call of `bestshot_game()` that stands for the network of the user's call
#' @return A list as from `user_call()`.
#' @noRd
game_call <- function() {
  call <- user_call()
  if (call$name == "bestshot_game") {
    return(call)
  }
  given <- c(call$arguments[names(call$arguments) %in% c("graph", "graphs")], "graph")
  list(name = "bestshot_game", arguments = c(graph = given[[1]]))
}

#' Check a game that the user has made before
#' @inheritParams read_games
#' @return The game, or games.
#' @noRd
check_game <- function(game, direction, by) {
  differs <- function(game) !is.null(game$direction) && game$direction != direction
  games <- if (is_many(game)) unclass(game) else list(game)
  if (is.character(by) || !is.null(direction) && any(vapply(games, differs, NA))) {
    abort_bestshot("argument", c(
      "{.arg graph} is a game, whose {.arg direction} and {.arg by} are settled.",
      i = "Make a new game from the network itself."
    ))
  }
  for (one in games) check_intact(one, "graph")
  game
}

#' Make the games of a list of networks
#' @param graphs A list.
#' @inheritParams read_games
#' @return Many games.
#' @noRd
read_list <- function(graphs, direction, by) {
  if (length(graphs) == 0) abort_bestshot("argument", "{.arg graph} holds no network.")
  if (is.character(by)) {
    abort_bestshot("argument", "{.arg by} splits one table or graph, but {.arg graph} is a list.")
  }
  names <- rlang::names2(graphs)
  names(graphs) <- ifelse(nzchar(names), names, seq_along(graphs))
  twice <- names(graphs)[duplicated(names(graphs))]
  if (length(twice) > 0) {
    abort_bestshot("argument", "{.arg graph} has two networks called {describe(twice[[1]])}.")
  }
  new_games(map_networks(graphs, function(graph, name) {
    game <- read_games(graph, direction, check_by(by, graph), name)
    if (is_many(game)) abort_bestshot("argument", "An element of a list must be one network.")
    game
  }))
}

#' Take any form of one network apart
#' @inheritParams read_games
#' @param source An environment from `object_source()`.
#' @return A list from `new_draft()`.
#' @noRd
as_draft <- function(graph, by, source) {
  if (igraph::is_igraph(graph)) {
    check_limit(igraph::vcount(graph), "nodes", "nodes", "`graph`")
    check_limit(igraph::ecount(graph), "links", "links", "`graph`")
    graph_draft(`class<-`(graph, "igraph"))
  } else if (inherits(graph, "network")) {
    graph_draft(from_statnet(graph))
  } else if (inherits(graph, "nb")) {
    from_neighbour_list(if (inherits(graph, "listw")) graph$neighbours else graph)
  } else if (inherits(graph, "sgbp")) {
    from_predicate_list(graph)
  } else if (is_polygons(graph)) {
    graph_draft(place_graph(link_places(open_places(graph, "graph"), list())))
  } else if (is_tabular(graph)) {
    read_object(graph, list(by = by), source)
  } else if (inherits(graph, c("dist", "sfc"))) {
    abort_source(source, "It holds places or their distances, not links.", places_advice)
  } else {
    abort_bestshot("argument", c(
      "{.arg graph} must be a network, not {describe(graph)}.",
      i = if (is.character(graph)) "{.fn read_network} reads one from a file.",
      i = "See {.code help(\"bestshot-networks\")} for the forms that it may take."
    ))
  }
}
