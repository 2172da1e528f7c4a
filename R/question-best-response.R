#' Is a set of contributors an equilibrium?
#'
#' In an equilibrium a node contributes exactly when no neighbour does, so the contributors are a
#' maximal independent set. [evaluate_profile()] says why a set is not one.
#'
#' @inheritParams shared-arguments
#' @param x A [set of nodes][bestshot-nodes].
#' @inheritParams bestshot-fixed
#' @return `TRUE` or `FALSE`.
#' @examples
#' star <- bestshot_example("star")
#' is_equilibrium(star, 1)
#' is_equilibrium(star, c(2, 3))
#' @export
is_equilibrium <- function(graph, x, always = NULL, never = NULL) {
  game <- as_one_game(graph, always = always, never = never, like = x, costs = FALSE)
  length(find_fault(as_node_set(x, game, "x"), game)) == 0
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
#' @param x The equilibrium before the flip, as a [set of nodes][bestshot-nodes].
#' @param flip One node that does not contribute in `x`, as an id, a name or a vertex sequence.
#' @return A one-row [data frame of equilibria][bestshot_equilibria]: `size`, `cost` and
#'   `contributors`.
#' @examples
#' star <- bestshot_example("star")
#' best_response(star, x = 2:9, flip = 1)
#'
#' # Here the order of the responses decides between two outcomes.
#' g <- bestshot_example("interleaving")
#' table(replicate(50, toString(best_response(g, x = 1:2, flip = 4)$contributors[[1]])))
#' @export
best_response <- function(graph, x, flip, cost = NULL) {
  game <- as_game(graph, cost = cost, like = x)
  map_games(game, require_lemmas)
  # A planner with no names proposes a position, and her actions are in the same order.
  if (inherits(flip, "AsIs") && is.logical(x) && is.null(names(x))) x <- I(x)
  game <- with_input(game, x %||% abort_argument("x", "a set of nodes", x), "x", as_equilibrium)
  game <- with_input(game, flip %||% integer(), "flip")
  ask(game, answer = respond_in_game, random = TRUE, class = "bestshot_equilibria")
}

#' Play one flip and the responses to it in one network
#' @inheritParams solve_game
#' @noRd
respond_in_game <- function(game, settings, turn) {
  x <- game$inputs$x
  flip <- game$inputs$flip
  if (length(flip) != 1) {
    abort_bestshot("argument", "{.arg flip} must be one node, not {length(flip)}.")
  }
  if (flip %in% x) {
    abort_bestshot("argument", c(
      "{.arg flip} must be a node that does not contribute.",
      x = "Node {node_label(game, flip)} already does."
    ))
  }
  problem <- compile_game(game)
  if (!flip %in% problem$ids) {
    abort_bestshot("argument", c(
      "Node {node_label(game, flip)} does not play.",
      x = if (flip %in% game$never) "It is in {.arg never}." else "One that always contributes
        serves it."
    ))
  }
  after <- best_response_cpp(problem, encode_set(x, problem), encode_set(flip, problem), turn$seed)
  new_result(set_columns(decode_sets(list(after), problem), game), game)
}
