# Vectors with a value for each node, which go by their names or by the order of the nodes.

#' Put a vector in node order, and fill in the nodes that it does not speak of
#' @param x A vector with a value for each node, or for each node of `side`.
#' @param arg A string: the argument's name.
#' @param game A game, or a list from `bare_nodes()`.
#' @param side An integer vector of ids, or `NULL`.
#' @param others The value for the other nodes.
#' @return A vector with no attributes.
#' @noRd
spread_over_nodes <- function(x, arg, game, side, others) {
  if (length(x) == game$n) side <- seq_len(game$n)
  at <- node_order(x, arg, game$names[side], game$ordered)
  replace(rep(others, game$n), side, as.vector(unclass(x))[at])
}

#' Find each node's element of a vector
#' @inheritParams spread_over_nodes
#' @param names A character vector of the nodes' names, or `NULL`.
#' @param ordered A flag: can the user see the order of the nodes?
#' @return An integer vector of positions in `x`.
#' @noRd
node_order <- function(x, arg, names, ordered) {
  given <- names(x)
  in_order <- seq_along(x)
  if (any(inherits(x, "AsIs"), length(x) == 0, !is.null(given) & identical(given, names))) {
    return(in_order)
  }
  if (is.null(given)) {
    return(if (ordered) in_order else abort_unordered(arg))
  }
  at <- match(names %||% as_labels(in_order), given)
  if (!is.null(names) && !anyNA(at) && !anyDuplicated(at)) {
    return(at)
  }
  if (names_say_nothing(given, names, at) && ordered) in_order else abort_names(arg, given, names)
}

#' Tell whether the names of a vector cannot be meant as those of the nodes
#' @param given,names Character vectors: its names and theirs. The second may be `NULL`.
#' @param at An integer vector: where each node's name, or else its id, is among the first.
#' @return A flag.
#' @noRd
names_say_nothing <- function(given, names, at) {
  if (is.null(names)) {
    return(anyNA(at) || !is.unsorted(at))
  }
  # Such names come from the rows of a data frame.
  identical(given, as_labels(seq_along(given))) && !has_number_names(names)
}

abort_unordered <- function(arg) {
  abort_bestshot("argument", c(
    "{.arg {arg}} has no names, and a table of links does not show the order of its nodes.",
    i = paste0("Name each value after its node, as in ", code_markup("setNames(values, ids)"), "."),
    i = "Or give a table of nodes to {.fn read_network}, and the name of its column as
         {.arg {arg}}."
  ))
}

abort_names <- function(arg, given, names) {
  stray <- c(setdiff(given, names), given[duplicated(given)], given)[[1]] # nolint
  lacking <- setdiff(names, given)
  abort_bestshot("argument", c(
    "{.arg {arg}} has the name {describe(stray)},
     {if (stray %in% names) 'which does not tell the nodes apart' else 'which is not a node'}.",
    x = if (length(lacking) > 0) "It lacks {describe(lacking[[1]])}.",
    i = "Mend the names. If the values are in the order of the vertices, wrap them in {.fn I}."
  ))
}
