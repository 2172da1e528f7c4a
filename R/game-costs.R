# Costs, and other arguments that have a number for each node.

#' Read the argument `cost`, which may be the name of a vertex attribute
#' @param cost As users give it.
#' @param game A game.
#' @return A double vector in node order. Its values are not yet checked.
#' @noRd
read_cost <- function(cost, game) {
  if (rlang::is_string(cost)) {
    known <- names(game$attributes)
    if (!cost %in% known) {
      abort_bestshot("argument", c(
        "{.arg cost} names the vertex attribute {describe(cost)}, which {.arg graph} lacks.",
        i = if (length(known) > 0) {
          "It has {.val {known}}."
        } else {
          "For one network, give a number per node instead. Or give {.fn read_network} a table of
           {.arg nodes}, whose columns become attributes."
        }
      ))
    }
    cost <- game$attributes[[cost]]
    if (is.numeric(cost)) cost <- I(as.double(cost))
  }
  read_per_node(cost, "cost", game, "positive", game$sites)
}

#' Give a game the costs that a result remembers
#' @param earlier The game of that result.
#' @return A double vector in the order of `game`.
#' @noRd
inherit_cost <- function(earlier, game) {
  at <- if (identical(game$names, earlier$names) || is.null(game$names) || is.null(earlier$names)) {
    if (game$n == earlier$n) seq_len(game$n) else NA
  } else {
    match(game$names, earlier$names, incomparables = earlier$names[duplicated(earlier$names)])
  }
  if (anyNA(at)) {
    abort_bestshot("argument", c(
      "The result that was given remembers costs, but not for every node of {.arg graph}.",
      i = "Give {.arg cost}. To leave the costs behind, give {.fn contributors} of the result."
    ))
  }
  earlier$cost[at]
}

#' Check the values of the costs, which depend on the fixed nodes
#' @param cost A double vector in node order, or `NULL`.
#' @return The same, or `NULL` if every node pays 1.
#' @noRd
check_cost <- function(cost, game) {
  if (is.null(cost) || isTRUE(all(cost == 1))) {
    return(NULL)
  }
  valid <- cost > 0 | cost == 0 & flags_of(game$always, game)
  check_values(cost, valid, "cost", game, "positive", !cannot_contribute(game))
}

node_costs <- function(game) game$cost %||% rep(1, game$n)

#' Add up what the members of each of some sets pay
#' @param sets A plain list of integer vectors.
#' @param game A list with `cost`.
#' @return A double vector.
#' @noRd
set_totals <- function(sets, game) {
  if (is.null(game$cost)) as.double(lengths(sets)) else set_costs_cpp(sets, game$cost)
}

#' Equality up to rounding, with the tolerance of `kTieTolerance` in the C++ core
#' @param a,b Double vectors of costs.
#' @noRd
same_cost <- function(a, b) {
  a == b | abs(a - b) <= 1e-12 * pmin(a, b)
}

#' Read an argument that has a number for each node
#' @param x As users give it.
#' @param arg,sign Strings: its name, and what kind of number it holds.
#' @param side An integer vector of ids: a number for each of these will do. Or `NULL`.
#' @return A double vector in node order.
#' @noRd
read_per_node <- function(x, arg, game, sign, side = NULL) {
  if (!is.numeric(x) || !length(x) %in% c(game$n, if (!is.null(side)) length(side))) {
    abort_argument(arg, paste("a", sign, "number for each of", count_of(game$n, "node")), x)
  }
  as.double(spread_over_nodes(x, arg, game, side, NA))
}

#' Refuse numbers that are out of range
#' @param x A double vector with an element per node.
#' @param valid,used Logical vectors: which values are in range, and which matter.
#' @inheritParams read_per_node
#' @return `x`.
#' @noRd
check_values <- function(x, valid, arg, game, sign, used = TRUE) {
  wrong <- which((!is.finite(x) | !valid) & used)[1]
  if (!is.na(wrong)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be {sign} and finite for every node.",
      x = "Node {node_label(game, wrong)} has {x[[wrong]]}.",
      i = if (arg == "cost" && x[[wrong]] %in% c(0, Inf)) {
        "A node that contributes already belongs in {.arg always}, and one that cannot in
         {.arg never}."
      }
    ))
  }
  if (sum(x[used], na.rm = TRUE) > 1e250 || any(x > 0 & x < 1e-250 & used)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} has values too large or too small to compute with.",
      i = "Change its unit, so that they lie between 1e-250 and 1e250."
    ))
  }
  x
}
