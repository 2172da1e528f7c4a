#' Nodes that are fixed
#'
#' Some nodes have no choice: a station may already stand in one town, and be impossible to build in
#' another. These arguments name such nodes.
#'
#' * **`always`** nodes contribute whatever their neighbours do. They may be neighbours of one
#'   another, and they count in `size` and `cost`. Unlike other nodes, they may have a cost of 0.
#'   The game is played by the nodes that they leave unserved.
#' * **`never`** nodes cannot contribute, and must still be served. Their cost is ignored, and may
#'   be `NA`. Best response may make any node contribute, so the functions that play it refuse such
#'   nodes: the mechanism, its chain, [best_response()], [incentive_path()], [play_bestshot()] and
#'   [stable_equilibria()].
#' * **`optional`** nodes need not be served in the [first_best()]. In an equilibrium, a node that
#'   can contribute would rather pay than go unserved. So there `optional` matters only for a node
#'   that is `never` too, such as a household that cannot afford the good. Such a node affects
#'   nobody, and every function takes it through a [bestshot_game()].
#'
#' With `never`, there may be no equilibrium. The error then has the class
#' `bestshot_error_infeasible`, and its field `nodes` holds the ids of nodes that go unserved. If a
#' search ends before it has either an equilibrium or a proof that there is none, the class is
#' `bestshot_error_not_found`.
#'
#' A result remembers its costs and its fixed nodes. If you pass it to another function as `start`,
#' `x` or `to`, they hold there too, unless you or the [bestshot_game()] give others. To fix no
#' node, give `always = integer()` or `never = integer()`.
#'
#' @param always,never A [set of nodes][bestshot-nodes]: those that contribute in any case, and
#'   those that cannot.
#' @param optional A [set of nodes][bestshot-nodes]: those that need not be served.
#' @examples
#' g <- igraph::make_graph("Zachary")
#' optimal_equilibrium(g, always = c(33, 34))
#' optimal_equilibrium(g, never = 1)
#'
#' # Node 12 has no neighbour but node 1.
#' try(optimal_equilibrium(g, never = c(1, 12)))
#' optimal_equilibrium(bestshot_game(g, never = c(1, 12), optional = 12))
#' @name bestshot-fixed
NULL

fixed_arguments <- c("always", "never", "optional")

#' Set a game's fixed and optional nodes
#' @inheritParams amend_game
#' @param game A game.
#' @return The game.
#' @noRd
fix_nodes <- function(game, given, earlier) {
  # Where `always` and `never` come from different places, the one of higher rank has its way.
  rank <- c(always = 1, never = 1, optional = 1)
  for (arg in fixed_arguments) {
    if (!is.null(given[[arg]])) {
      game[[arg]] <- read_fixed(given[[arg]], game, arg)
      rank[[arg]] <- 2
    } else if (!arg %in% game$stated && length(earlier[[arg]]) > 0) {
      game[[arg]] <- read_fixed(I(carried_nodes(earlier[[arg]], earlier, game, arg)), game, arg)
      rank[[arg]] <- 0
    }
  }
  both <- intersect(game$always, game$never)
  if (length(both) > 0 && rank[["always"]] == rank[["never"]]) {
    abort_bestshot(
      "argument", "Node {node_label(game, both[[1]])} is in both {.arg always} and {.arg never}."
    )
  }
  weaker <- names(which.min(rank[c("always", "never")]))
  game[[weaker]] <- setdiff(game[[weaker]], both)
  game
}

#' Read `always`, `never` or `optional`
#'
#' Where sites are apart from demand, the first two speak of the sites, and the third of the demand.
#' @param x As users give it.
#' @param arg A string: which of them `x` is.
#' @return A sorted integer vector.
#' @noRd
read_fixed <- function(x, game, arg) {
  side <- if (arg == "optional") demand_of(game) else game$sites
  ids <- as_node_set(x, game, arg, side)
  if (is.null(side)) {
    return(ids)
  }
  if (arg == "always") check_side(ids, game, arg, side)
  intersect(ids, side)
}

#' Refuse `never` nodes where best responses are played, since those may make any node contribute
#' @param game A game.
#' @param ... Not used.
#' @return The game.
#' @noRd
refuse_never <- function(game, ...) {
  if (!all(game$never %in% game$optional)) {
    own <- "never" %in% game$stated
    abort_bestshot("argument", c(
      "The {if (own) 'game' else 'result that was given'} has {.field never} nodes that must be
       served, but best response may make any node contribute.",
      i = if (!own) "To drop that restriction, give {.fn contributors} of the result.",
      i = "If those nodes may go unserved, make them {.arg optional} too in {.fn bestshot_game}.",
      i = "Otherwise use {.fn optimal_equilibrium}."
    ))
  }
  game
}

#' Refuse a game in which the paper's lemmas fail, for the questions that rest on them
#' @inheritParams refuse_never
#' @return The game.
#' @noRd
require_lemmas <- function(game, ...) {
  if (game$one_way) {
    abort_bestshot("direction", c(
      "{.fn {user_call()$name}} is not defined where service runs one way.",
      x = "It needs best response to end in an equilibrium, but along arcs it may cycle for ever.",
      i = "{.fn optimal_equilibrium} and {.fn play_bestshot} follow the arcs. For links that serve
           both ends, make the game with {.code direction = \"either\"} or {.code \"both\"}."
    ))
  }
  refuse_never(game)
}
