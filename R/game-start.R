# The sets of nodes that a question takes beside its game, such as `start`.

#' Read a set of nodes for a game, or for each of many
#' @param game A game, or many.
#' @param x As users give it. `NULL` is left out.
#' @param arg A string: the argument's name.
#' @param read A function like `as_node_set()`.
#' @param pick A function that takes the rows of a result, and returns those to read.
#' @return The game, or games, with the set in `inputs[[arg]]`.
#' @noRd
with_input <- function(game, x, arg, read = as_node_set, pick = identity) {
  if (is.null(x)) {
    return(game)
  }
  if (is_many(game) && !is.data.frame(x)) check_for_many(x, arg)
  map_games(game, function(game, name) {
    if (is.data.frame(x)) x <- pick(own_rows(x, game, name, arg))
    if (!is.null(x)) game$inputs[[arg]] <- read(x, game, arg)
    game
  })
}

#' Refuse an argument whose values cannot be meant for each of many networks
#' @param x As users give it.
#' @param arg A string: its name.
#' @noRd
check_for_many <- function(x, arg) {
  # Planners are the same in every network, and several may be compared.
  planners <- arg == "target" && all(vapply(x, rlang::is_string, NA))
  if (!planners && !rlang::is_string(x) && length(x) > 0) {
    abort_bestshot("argument", c(
      "With many networks, {.arg {arg}} must be the name of a vertex attribute, not {describe(x)}.",
      i = "Ids belong to their own network. {.fn read_network} takes a table of {.arg nodes}, whose
           columns become attributes."
    ))
  }
}

#' Take the rows of a result that speak of one network
#' @param x A data frame.
#' @param game That network's game.
#' @param name A string: its name among many networks, or `NULL`.
#' @return A data frame.
#' @noRd
own_rows <- function(x, game, name, arg = "start") {
  own <- if (!is.null(name) && !is.null(x[["network"]])) {
    x[["network"]] == name
  } else if (!is.null(name) || nrow(x) > 1 && !is_one_network(x)) {
    vapply(row_games(x), same_network, NA, game)
  } else {
    return(x)
  }
  if (!any(own, na.rm = TRUE)) {
    abort_bestshot("argument", "{.arg {arg}} has no row for this network.")
  }
  x[which(own), , drop = FALSE]
}

#' Take the cheapest row of a result, or with `worst` the costliest
#' @param x A data frame.
#' @param worst A flag.
#' @return A data frame of one row. `NULL` if its network had no answer, and `x` if it has no costs.
#' @noRd
cheapest_row <- function(x, worst = FALSE) {
  if (!is.numeric(x[["cost"]]) || nrow(x) == 0) {
    return(if (nrow(x) > 0) x)
  }
  row <- (if (worst) which.max else which.min)(x[["cost"]])
  if (length(row) > 0) (if (nrow(x) == 1) x else x[row, , drop = FALSE])
}

#' Like `as_node_set()`, but refuses a set that is no equilibrium
#' @noRd
as_equilibrium <- function(x, game, arg) {
  ids <- as_node_set(x, game, arg)
  fault <- find_fault(ids, game)
  if (length(fault) > 0) {
    abort_bestshot("not_equilibrium", nodes = marked_ids(fault, game), c(
      "{.arg {arg}} is not an equilibrium.",
      x = if (fault[[1]] %in% setdiff(game$always, ids)) {
        "Node {node_label(game, fault)} is in {.arg always}, but does not contribute."
      } else if (fault[[1]] %in% intersect(game$never, ids)) {
        "Node {node_label(game, fault)} is in {.arg never}, but contributes."
      } else if (length(fault) == 2) {
        "Node {node_label(game, fault[[1]])} contributes, and so does its neighbour
         {node_label(game, fault[[2]])}."
      } else {
        "Node {node_label(game, fault)} does not contribute, and nor does any neighbour."
      },
      i = "In an equilibrium, a node contributes exactly when no neighbour who serves it does.",
      i = if (is.data.frame(x) && row_game(x, arg)$kind == "first_best") {
        "A first best is what a planner could order, and its nodes need not want to keep to it.
         {.fn optimal_equilibrium} gives the cheapest set that they do keep to."
      }
    ))
  }
  ids
}
