#' Sets of nodes
#'
#' Wherever a function takes a set of nodes, such as `always` or `start`, it takes any of these.
#'
#' * **Names**, as a character vector or a factor.
#' * **Ids**: the positions of vertices, from 1.
#' * **A profile**: `TRUE` or `FALSE`, or 1 or 0, for every node. If it has names, they are matched
#'   to those of the nodes.
#' * **The name of a vertex attribute** that holds a profile.
#' * **A vertex sequence** of the same graph. One of another graph is matched by name.
#' * **One row of a [result][bestshot_equilibria]**, its [contributors()], or an element of its
#'   column `contributors`.
#'
#' @section When ids are refused:
#' A survey often numbers its people with gaps. Those numbers become names, and the node that is
#' *named* 3 need not be the third vertex. So if some name is a number other than its node's
#' position, bare numbers are refused. Write `"3"` for the name, or `I(3)` for the position.
#'
#' A table of links shows no order of its nodes, unless their names are 1 to n. So if `graph` is
#' such a table, give sets and costs by name. Or wrap them in `I()` to say that they follow the
#' order of [node_table()].
#'
#' In both cases the ids that the package returns carry their names, and can be given back to it.
#' @examples
#' g <- igraph::graph_from_data_frame(data.frame(from = 2:6, to = 3:7))
#' optimal_equilibrium(g, always = "3")
#' try(optimal_equilibrium(g, always = 3))
#' @name bestshot-nodes
NULL

#' Read a set of nodes in any of the forms that users give
#' @param x As users give it.
#' @param game A game, or a list from `bare_nodes()`.
#' @param arg A string: the argument's name.
#' @param side An integer vector: the ids of the nodes that the argument speaks of. `NULL` for all.
#' @return A sorted integer vector of distinct ids.
#' @noRd
as_node_set <- function(x, game, arg, side = NULL) {
  if (inherits(x, "bestshot_sets")) x <- new_data_frame(list(contributors = x))
  if (is.list(x) && !is.data.frame(x) && length(x) == 1) x <- x[[1]]
  if (rlang::is_string(x)) x <- attribute_profile(x, game, arg, side) %||% x
  ids <- if (is.data.frame(x)) {
    row_nodes(x, game, arg)
  } else if (inherits(x, c("igraph.vs", "igraph.es"))) {
    sequence_nodes(x, game, arg, side)
  } else if (is.logical(x) || is_profile(x, c(game$n, length(side)))) {
    flagged_nodes(x, game, arg, side)
  } else if (is.character(x) || is.factor(x)) {
    named_nodes(as.character(x), game, arg, side)
  } else if (is.numeric(x)) {
    numbered_nodes(x, game, arg, side)
  } else {
    abort_argument(arg, "ids, names, a logical vector, a vertex sequence or one result row", x)
  }
  which(flags_of(as.vector(ids), game))
}

#' Tell whether a vector has a 0 or a 1 for each node, and so cannot be a set of distinct ids
#' @param n A numeric vector: the lengths that a profile may have.
#' @return A flag.
#' @noRd
is_profile <- function(x, n) {
  is.numeric(x) && length(x) %in% n && all(x %in% 0:1) && (length(x) > 1 || identical(c(x), 0))
}

#' Look a string up among the vertex attributes
#' @return A logical vector for the nodes of `side`, or `NULL` if the string should name a node.
#' @noRd
attribute_profile <- function(x, game, arg, side) {
  if (!x %in% names(game$attributes)) {
    return(NULL)
  }
  values <- game$attributes[[x]][side %||% TRUE]
  flags <- (is.logical(values) || is.numeric(values)) && all(values %in% 0:1)
  if (flags == x %in% game$names) {
    abort_bestshot("argument", c(
      "{.arg {arg}} names the vertex attribute {describe(x)},
       {if (flags) 'which is also a node' else 'which is not TRUE or FALSE for every node'}.",
      i = "Give the nodes' ids, or a logical vector with no {.code NA}."
    ))
  }
  if (flags) I(as.vector(values == 1))
}

row_nodes <- function(x, game, arg) {
  if (nrow(x) != 1 || !is.list(x[["contributors"]])) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must be one result row, with a {.field contributors} column.",
      x = "It has {count_of(nrow(x), 'row')} and the columns {.field {names(x)}}.",
      i = "Choose a row with {.code x[1, ]}, or the cheapest with {.code contributors(x)}."
    ))
  }
  earlier <- row_game(x, arg)
  carried_nodes(x$contributors[[1]], earlier, game, arg)
}

#' Find in a game the nodes that have some ids in an earlier one
#' @param ids An integer vector.
#' @param earlier The earlier game.
#' @return An integer vector of ids.
#' @noRd
carried_nodes <- function(ids, earlier, game, arg) {
  if (!is.null(earlier$names) && !is.null(game$names)) {
    return(by_names(ids, earlier$names[ids], game, arg))
  }
  if (earlier$n != game$n) {
    abort_bestshot("argument", c(
      "{.arg {arg}} comes from a network of {count_of(earlier$n, 'node')}, but this one has
       {format_number(game$n)}.",
      i = "If an id means the same node in both, give the ids themselves, as in
           {.code x$contributors[[1]]}."
    ))
  }
  ids
}

#' Keep some ids if their nodes still have the same names, and otherwise go by the names
#' @param names A character vector like `ids`.
#' @noRd
by_names <- function(ids, names, game, arg, side = NULL) {
  if (identical(game$names[ids], names)) ids else named_nodes(names, game, arg, side)
}

sequence_nodes <- function(x, game, arg, side) {
  ids <- as.integer(unclass(x))
  if (inherits(x, "igraph.es")) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must hold nodes, but it is a sequence of edges.",
      i = "{.fn igraph::ends} gives the nodes at their ends."
    ))
  } else if (inherits(x, "bestshot_nodes") && !is.null(attr(x, "bestshot_game"))) {
    carried_nodes(ids, attr(x, "bestshot_game"), game, arg)
  } else if (!is.null(names(x)) && !is.null(game$names)) {
    by_names(ids, names(x), game, arg, side)
  } else if (is.null(game$edges) || identical(igraph::graph_id(x), game$graph_id)) {
    numbered_nodes(I(ids), game, arg, NULL)
  } else {
    abort_bestshot("argument", c(
      "{.arg {arg}} is a vertex sequence of another graph, and there are no names to go by.",
      i = "If an id means the same node in both, give the ids with {.fn as.integer}."
    ))
  }
}

flagged_nodes <- function(x, game, arg, side) {
  if (!length(x) %in% c(game$n, if (!is.null(side)) length(side)) || anyNA(x)) {
    abort_argument(arg, paste("TRUE or FALSE for each of", count_of(game$n, "node")), x)
  }
  which(spread_over_nodes(x, arg, game, side, FALSE) == 1)
}

# A place and a site may have the same name, so only the names of `side` are looked at.
named_nodes <- function(x, game, arg, side = NULL) {
  side <- side %||% seq_len(game$n)
  names <- game$names[side]
  at <- match(x, names, incomparables = NA)
  if (anyNA(at)) {
    stray <- x[is.na(at)][[1]]
    if (stray %in% game$names) check_side(match(stray, game$names), game, arg, side)
    abort_bestshot("argument", c(
      "{.arg {arg}} names {describe(stray)}, which is not a node.",
      i = if (is.null(game$names)) "The nodes have no names: give their ids as numbers."
    ))
  }
  shared <- intersect(x, names[duplicated(names)])
  if (length(shared) > 0) {
    abort_bestshot("argument", c(
      "{.arg {arg}} names {describe(shared[[1]])}, but several nodes have that name.",
      i = "Give ids instead."
    ))
  }
  side[at]
}

numbered_nodes <- function(x, game, arg, side) {
  bare <- !inherits(x, "AsIs")
  marked <- all(bare, is.integer(x), !is.null(names(x)))
  if (marked && all(names(x) %in% game$names, x > 0)) {
    return(by_names(unname(x), names(x), game, arg, side))
  }
  x <- as.vector(unclass(x))
  if (length(x) > 1 && all(x %in% 0:1)) {
    abort_argument(arg, paste("ids, or 1 or 0 for each of", count_of(game$n, "node")), x)
  }
  wrong <- is.na(x) | x != trunc(x) | x < 1 | x > game$n
  if (bare && game$by_name && !anyNA(x)) doubt_numbers(x, !any(wrong), game, arg, side)
  if (any(wrong)) {
    abort_bestshot(
      "argument",
      "{.arg {arg}} must hold node ids from 1 to {game$n}, not {describe(x[wrong][[1]])}."
    )
  }
  if (!is.null(side)) check_side(x, game, arg, side)
  x
}

#' Refuse bare numbers that could be the names of nodes, or positions that the user cannot see
#' @param x A numeric vector.
#' @param positions A flag: could all of them be positions?
#' @noRd
doubt_numbers <- function(x, positions, game, arg, side) {
  side <- side %||% seq_len(game$n)
  numbers <- as_number(game$names[side])
  named <- side[match(x, numbers)]
  if (identical(as.double(named), as.double(x)) || game$ordered && anyNA(numbers) &&
    all(is.na(named) | named == x)) {
    return()
  }
  code <- c(user_call()$arguments, stats::setNames(arg, arg))[[arg]]
  reading <- function(code) amended_call(stats::setNames(code, arg))
  spelled <- paste0("as.character(", code, ")")
  if (length(x) <= 20 || !identical(as.character(x), game$names[named])) {
    spelled <- as_code(game$names[named])
  }
  abort_bestshot("ambiguous", c(
    if (all(is.na(numbers))) {
      "{.arg {arg}} holds numbers, but a table of links does not show the order of its nodes."
    } else {
      "{.arg {arg}} holds bare numbers, but the names of the nodes are other numbers than their
       positions."
    },
    i = if (anyNA(named)) {
      "No node is named {as_labels(x[is.na(named)][[1]])}. Give names as text."
    } else {
      paste0("If they are names, use ", reading(spelled), ".")
    },
    i = if (positions) {
      paste0(
        "If they are positions, so that {as_labels(x[[1]])} is the node
         {node_label(game, x[[1]])}, use ", reading(paste0("I(", code, ")")), "."
      )
    }
  ))
}

#' Refuse places where sites are meant, and sites where places are
#' @param ids,side Numeric vectors of ids.
#' @noRd
check_side <- function(ids, game, arg, side) {
  stray <- setdiff(ids, side)
  kinds <- if (identical(side, game$sites)) c("site", "place") else c("place", "site") # nolint
  if (length(stray) > 0) {
    abort_bestshot("argument", c(
      "{.arg {arg}} must hold {kinds[[1]]}s, but node {node_label(game, stray[[1]])} is a
       {kinds[[2]]}.",
      i = "The sites come after the places. Give the names of the {kinds[[1]]}s, or TRUE or FALSE
           for each of them."
    ))
  }
}
