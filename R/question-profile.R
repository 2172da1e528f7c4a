#' Judge any set of contributors
#'
#' Takes any *profile*, such as the adopters that a survey records or the stations that stand today,
#' and says who is unserved and who would rather stop. The result prints with their names, plots
#' with them marked, and can be joined to other results by `rbind()`.
#'
#' Its [node_table()] has the column `satisfied` (logical): whether the node plays its best
#' response. In a network of places, an unserved place has its `distance` to the nearest
#' contributor, if the coordinates or the distances that [spatial_network()] was given show it. A
#' subgraph of a network that was made from distances has no such values.
#'
#' @param graph A network in any [form][bestshot-networks]. For costs or fixed nodes, give a
#'   [bestshot_game()].
#' @param x A [set of nodes][bestshot-nodes]: those who contribute. It is taken as it is, so it must
#'   list the `always` nodes too. For many networks, it is the name of a vertex attribute or a
#'   result.
#' @return A data frame of class `bestshot_profile` with a row per network, which can be used like a
#'   [data frame of equilibria][bestshot_equilibria]. Beside `size`, `cost` and `contributors` it
#'   has:
#' * `served`, `unserved` (integers): how many nodes contribute or have a provider who does, and how
#'   many do not. Sites count in neither.
#' * `equilibrium` (logical): whether it is one. It is `NA` in a network of sites, which has no
#'   equilibria.
#' * `subsidy` (double): the summed cost of those who would rather stop, as in [first_best()].
#' @examples
#' g <- igraph::make_graph("Zachary")
#' observed <- evaluate_profile(g, c(1, 2, 33))
#' observed
#' subset(node_table(observed), !satisfied)
#' rbind(observed, optimal_equilibrium(g))
#' @export
evaluate_profile <- function(graph, x) {
  game <- as_game(graph, like = x, sites = TRUE)
  if (is.null(x)) abort_argument("x", "a set of nodes", x)
  # Among many networks, one for which `x` has no answer gets none here either.
  answered <- function(rows) if (!is_many(game) || !identical(rows[["cost"]], NA_real_)) rows
  game <- with_input(game, x, "x", read_profile, answered)
  ask(game, answer = evaluate_in_game, class = c("bestshot_profile", "bestshot_equilibria"))
}

read_profile <- function(x, game, arg) {
  ids <- as_node_set(x, game, arg, game$sites)
  if (!is.null(game$sites)) check_side(ids, game, arg, game$sites)
  ids
}

#' Judge the profile of one network
#' @inheritParams solve_game
#' @return A one-row data frame.
#' @noRd
evaluate_in_game <- function(game, settings, turn) {
  set <- game$inputs$x
  if (is.null(set)) abort_bestshot("not_found", "{.arg x} has no set for this network.")
  if (holds_places(game)) game$gaps <- gaps_to_nearest(set, game)
  columns <- c(set_columns(list(set), game), measure_profile(set, game))
  new_result(columns, game, "bestshot_profile", "profile")
}

#' Measure how far each unserved place is from its nearest contributor
#' @param set A sorted integer vector of contributors.
#' @param game A game of places.
#' @return A double vector with an element per node, `NA` where it is served or nothing is known.
#' @noRd
gaps_to_nearest <- function(set, game) {
  members <- flags_of(set, game)
  unserved <- !is_served(game, members) & !flags_of(game$sites, game)
  trips <- game$about[["trips"]]
  key <- trips_key(game$n, game$names, game$edges[, 1], game$edges[, 2])
  gaps <- rep(Inf, game$n)
  if (is.list(trips) && identical(trips$key, key)) {
    trips$direction <- game$direction %||% trips$direction
    far <- trips_between(trips, unserved, members)
    far <- far[order(-far$distance), ]
    gaps[far$node] <- far$distance
  } else if (is.null(trips) && !is.null(places <- node_places(game))) {
    nodes <- which(unserved)
    for (one in set) {
      gaps[nodes] <- pmin(gaps[nodes], place_distances(places, nodes, rep(one, length(nodes))))
    }
  }
  replace(gaps, gaps == Inf, NA)
}

#' @export
print.bestshot_profile <- function(x, ...) {
  NextMethod()
  game <- if (nrow(x) == 1) row_games(x)[[1]]
  set <- if (!is.null(game)) x$contributors[[1]]
  if (!is.null(set)) {
    unserved <- setdiff(which(!is_served(game, flags_of(set, game))), game$sites)
    named <- list(
      `Not served: ` = unserved, `Would rather stop: ` = subsidised(set, game),
      `In always, but not contributing: ` = setdiff(game$always, set),
      `In never, but contributing: ` = intersect(game$never, set)
    )
    for (what in names(Filter(length, named))) {
      remark(what, format_nodes(named[[what]], game$names, 60), ".")
    }
  }
  invisible(x)
}
