#' Read a set of nodes in any of the forms that users give
#'
#' @param x Ids, names, a logical vector, an igraph vertex sequence or one result row.
#' @param network A list with `n` and `names`.
#' @param arg A string: the argument's name.
#' @return A sorted integer vector of distinct ids.
#' @noRd
as_node_set <- function(x, network, arg) {
  if (is.data.frame(x)) {
    x <- row_nodes(x, network, arg)
  } else if (inherits(x, "igraph.vs")) {
    x <- ids_or_names(as.integer(x), names(x), network)
  } else if (is.list(x) && length(x) == 1) {
    x <- x[[1]]
  }
  ids <- if (is.logical(x)) {
    flagged_nodes(x, network, arg)
  } else if (is.character(x) || is.factor(x)) {
    named_nodes(as.character(x), network, arg)
  } else if (is.numeric(x)) {
    numbered_nodes(x, network, arg)
  } else {
    abort_argument(arg, "ids, names, a logical vector, a vertex sequence or one result row", x)
  }
  sort(unique(ids))
}

#' Nodes that came from a graph whose nodes are in another order are found by name.
#' @param ids An integer vector.
#' @param names A character vector of their names, or `NULL`.
#' @noRd
ids_or_names <- function(ids, names, network) {
  same <- is.null(names) || is.null(network$names) || identical(network$names[ids], names)
  if (same) ids else names
}

row_nodes <- function(x, network, arg) {
  if (nrow(x) != 1 || !is.list(x[["contributors"]])) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be one result row, with a {.field contributors} column.",
      x = "It has {count_of(nrow(x), 'row')} and the columns {.field {names(x)}}.",
      i = "Choose a row with {.code x[1, ]}, or the cheapest with {.code contributors(x)}."
    ))
  }
  ids <- x$contributors[[1]]
  ids_or_names(ids, attr(x, "network")$names[ids], network)
}

flagged_nodes <- function(x, network, arg) {
  if (length(x) != network$n || anyNA(x)) {
    abort_argument(arg, paste("TRUE or FALSE for each of", count_of(network$n, "node")), x)
  }
  which(unname(in_node_order(x, arg, network)))
}

named_nodes <- function(x, network, arg) {
  ids <- match(x, network$names, incomparables = NA)
  if (anyNA(ids)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} names {describe(x[is.na(ids)][[1]])}, which is not a node.",
      i = if (is.null(network$names)) "The nodes have no names: give their ids as numbers."
    ))
  }
  shared <- intersect(x, network$names[duplicated(network$names)])
  if (length(shared) > 0) {
    abort_bestshot("argument", c(
      "{.arg {arg}} names {describe(shared[[1]])}, but several nodes have that name.",
      i = "Give ids instead."
    ))
  }
  ids
}

numbered_nodes <- function(x, network, arg) {
  wrong <- is.na(x) | x != trunc(x) | x < 1 | x > network$n
  if (any(wrong)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must hold node ids from 1 to {network$n}, not {describe(x[wrong][[1]])}.",
      i = if (all(x %in% 0:1)) "For a profile of 0s and 1s, use {.code as.logical()}."
    ))
  }
  as.integer(x)
}

#' Like `as_node_set()`, but refuses a set that is no equilibrium
#' @noRd
as_equilibrium <- function(x, network, arg) {
  ids <- as_node_set(x, network, arg)
  fault <- find_fault(ids, network)
  if (length(fault) > 0) {
    abort_bestshot("not_equilibrium", nodes = fault, c(
      "{.arg {arg}} is not an equilibrium.",
      x = if (fault[[1]] %in% setdiff(network$always, ids)) {
        "Node {node_label(network, fault)} is in {.arg always}, but does not contribute."
      } else if (fault[[1]] %in% intersect(network$never, ids)) {
        "Node {node_label(network, fault)} is in {.arg never}, but contributes."
      } else if (length(fault) == 2) {
        "Node {node_label(network, fault[[1]])} contributes, and so does its neighbour
         {node_label(network, fault[[2]])}."
      } else {
        "Node {node_label(network, fault)} does not contribute, and nor does any neighbour."
      },
      i = "In an equilibrium, a node contributes exactly when no neighbour does.",
      i = if (inherits(x, "bestshot_first_best")) {
        "A first best is what a planner could order, and its nodes need not want to keep to it.
         {.fn optimal_equilibrium} gives the cheapest set that they do keep to."
      }
    ))
  }
  ids
}

#' Find a node that is not playing its best response
#' @param ids A sorted integer vector.
#' @return The id of a node that would act otherwise and, if it contributes beside a neighbour, that
#'   neighbour's. Empty in an equilibrium.
#' @noRd
find_fault <- function(ids, network) {
  defiant <- c(setdiff(network$always, ids), intersect(network$never, ids))
  if (length(defiant) > 0) {
    return(defiant[[1]])
  }
  edges <- network$edges
  if (length(network$always) > 0) {
    between <- edges[, 1] %in% network$always & edges[, 2] %in% network$always
    edges <- edges[!between, , drop = FALSE]
  }
  find_fault_cpp(list(n = network$n, edges = edges), ids)
}
