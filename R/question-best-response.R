#' Is a set of contributors an equilibrium?
#'
#' In an equilibrium a node contributes exactly when no neighbour does, so the contributors are a
#' maximal independent set.
#'
#' @inheritParams shared-arguments
#' @param x A set of nodes: numeric ids, names, a logical vector with an element per node, an igraph
#'   vertex sequence, or one row of a [result][bestshot_equilibria].
#' @inheritParams bestshot-fixed
#' @return `TRUE` or `FALSE`.
#' @examples
#' star <- bestshot_example("star")
#' is_equilibrium(star, 1)
#' is_equilibrium(star, c(2, 3))
#' @export
is_equilibrium <- function(graph, x, always = NULL, never = NULL) {
  network <- as_network(graph, NULL, always, never, like = x)
  length(find_fault(as_node_set(x, network, "x"), network)) == 0
}

#' The equilibrium after one node is induced to contribute
#'
#' Node `flip` starts to contribute, and the others respond until they reach a new equilibrium. The
#' paper calls these two stages F (flip) and B (best response).
#'
#' The nodes that would rather change their action do so one at a time, in random order.
#' Contributing neighbours of `flip` stop, and nodes that are then left without the good start to
#' contribute. One node may start before another has stopped. The outcome depends on the order, so
#' it is random.
#'
#' @inheritParams shared-arguments
#' @param x The equilibrium before the flip, as a set of nodes: see [is_equilibrium()].
#' @param flip One node that does not contribute in `x`, as an id, a name or a vertex sequence.
#' @return A one-row [data frame of equilibria][bestshot_equilibria]: `size`, `cost` and
#'   `contributors`.
#' @examples
#' star <- bestshot_example("star")
#' best_response(star, x = 2:9, flip = 1)
#' @export
best_response <- function(graph, x, flip, cost = NULL) {
  network <- as_network(graph, cost, like = x)
  refuse_never(network, "x")
  x <- as_equilibrium(x, network, "x")
  flip <- as_node_set(flip, network, "flip")
  if (length(flip) != 1) {
    abort_bestshot("argument", "{.arg flip} must be one node, not {length(flip)}.")
  }
  if (flip %in% x) {
    abort_bestshot("argument", c(
      "{.arg flip} must be a node that does not contribute.",
      x = "Node {node_label(network, flip)} already does."
    ))
  }
  game <- open_game(network)
  if (!flip %in% game$ids) {
    abort_bestshot(
      "argument",
      "Node {node_label(network, flip)} is served by one that always contributes, so it does
       not play."
    )
  }
  after <- best_response_cpp(game, game_set(x, game), game_set(flip, game), draw_seed())
  new_equilibria(equilibrium_columns(whole_sets(list(after), game), network), network)
}
