# The errors for a game in which some node cannot be served.

#' Say what can leave a game with no equilibrium
#' @param game A game.
#' @return A string that can follow "There is no equilibrium".
#' @noRd
obstacles <- function(game) {
  paste(collapse = " and ", c(
    if (isTRUE(game$one_way)) "along these arcs",
    if (!isTRUE(game$one_way) || length(c(game$always, game$never)) > 0) "with these fixed nodes"
  ))
}

#' Say that a game has no equilibrium
#' @param nodes An integer vector of the ids of nodes that go unserved.
#' @param alone A flag: does each of them go unserved whatever happens to the others?
#' @noRd
abort_infeasible <- function(game, nodes, alone = FALSE) {
  abort_bestshot("infeasible", nodes = marked_ids(nodes, game), c(
    "There is no equilibrium {obstacles(game)}.",
    x = if (alone) {
      "{list_nodes(game, nodes)} cannot be served: no neighbour can contribute."
    } else if (isTRUE(game$one_way)) {
      "Whoever contributes, somebody would rather switch. {list_nodes(game, nodes)} went unserved in
       the last attempt."
    } else {
      "The nodes in {.arg never} cannot all be served unless two neighbours contribute. The closest
       attempt leaves out: {list_nodes(game, nodes)}."
    },
    i = if (alone || !isTRUE(game$one_way)) {
      "Take one of them or of their neighbours out of {.arg never}, or put a neighbour in
       {.arg always}."
    },
    i = if (!alone) "{.fn first_best} lets neighbours both contribute."
  ))
}

#' Say that some nodes cannot be served, and how to go on without them
#' @param nodes An integer vector of ids.
#' @noRd
abort_stranded <- function(game, nodes) {
  abort_bestshot("infeasible", nodes = marked_ids(nodes, game), c(
    if (is.null(game$sites)) {
      "{count_of(length(nodes), 'node')} cannot be served, because no neighbour can contribute."
    } else {
      "{count_of(length(nodes), 'place')} cannot be served, because no possible site is in reach."
    },
    x = "{list_nodes(game, nodes, 400)}.",
    i = "The field {.field nodes} of this error holds all their ids. To serve the others, give it to
         {.fn first_best}: {.code optional = rlang::last_error()$nodes}."
  ))
}
