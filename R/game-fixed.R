#' Nodes that are fixed
#'
#' Some nodes have no choice: a station may already stand in one town, and be impossible to build in
#' another. The arguments `always` and `never` name such nodes.
#'
#' * **`always`** nodes contribute whatever their neighbours do. They may be neighbours of one
#'   another, and they count in `size` and `cost`. Unlike other nodes, they may have a cost of 0.
#'   The game is played by the nodes that they leave unserved.
#' * **`never`** nodes cannot contribute, and must still be served. Their cost is ignored, and may
#'   be `NA`. The mechanism's moves need every node to be able to contribute, so [anneal_bestshot()]
#'   and [equilibrium_chain()] take `always` only.
#'
#' With `never`, there may be no equilibrium. The error then has the class
#' `bestshot_error_infeasible`, and its field `nodes` holds the ids of nodes that go unserved. If a
#' search ends before it has either an equilibrium or a proof that there is none, the class is
#' `bestshot_error_not_found`.
#'
#' A result remembers its fixed nodes. If you pass it to another function as `start`, `x` or `to`,
#' the same nodes are fixed there, unless you give others. To fix none, give `always = integer()` or
#' `never = integer()`.
#'
#' @param always,never A set of nodes (see [is_equilibrium()]), or a string that names a logical
#'   vertex attribute: those that contribute in any case, and those that cannot. See
#'   [bestshot-fixed].
#' @examples
#' g <- igraph::make_graph("Zachary")
#' optimal_equilibrium(g, always = c(33, 34))
#' optimal_equilibrium(g, never = 1)
#' try(optimal_equilibrium(g, never = c(1, 12)))
#' @name bestshot-fixed
NULL

#' Check the nodes that are fixed or optional
#' @param network A list with `graph`, `n`, `names`, `question` and `sites`.
#' @param always,never,optional As users give them.
#' @param like Any argument. If it is a result, its fixed nodes are the defaults.
#' @return A list of `always`, `never` and `optional`: sorted integer vectors.
#' @noRd
check_fixed <- function(network, always, never, optional = NULL, like = NULL) {
  stored <- if (is.data.frame(like)) attr(like, "network")
  read <- function(x, arg, others = NULL) {
    if (is.null(x) && length(stored[[arg]]) > 0) {
      inherited <- ids_or_names(stored[[arg]], stored$names[stored[[arg]]], network)
      return(setdiff(as_node_set(inherited, network, arg), fixed_set(others, network, "always")))
    }
    fixed_set(x, network, arg)
  }
  fixed <- list(
    always = read(always, "always", never), never = read(never, "never", always),
    optional = if (network$question == "first_best") read(optional, "optional") else integer()
  )
  if (!is.null(network$sites)) fixed <- fix_demand(fixed, network)
  both <- intersect(fixed$always, fixed$never)
  if (length(both) > 0) {
    abort_bestshot(
      "argument", "Node {node_label(network, both[[1]])} is in both {.arg always} and {.arg never}."
    )
  }
  fixed
}

#' Read `always`, `never` or `optional`, which may be the name of a vertex attribute
#'
#' Where sites are apart from demand, the first two speak of the sites, and the third of the demand.
#' @param arg A string: which of them `x` is.
#' @return A sorted integer vector.
#' @noRd
fixed_set <- function(x, network, arg) {
  side <- if (arg == "optional") demand_of(network) else network$sites
  if (rlang::is_string(x) && x %in% igraph::vertex_attr_names(network$graph)) {
    values <- igraph::vertex_attr(network$graph, x)
    if (!is.null(side)) values <- values[side]
    if (is.numeric(values) && all(values %in% 0:1)) values <- values == 1
    flags <- is.logical(values) && !anyNA(values)
    if (flags == x %in% network$names) {
      abort_bestshot("argument", c(
        "{.arg {arg}} names the vertex attribute {.val {x}},
         {if (flags) 'which is also a node' else 'which is not TRUE or FALSE for every node'}.",
        i = "Give the nodes' ids, or a logical vector with no {.code NA}."
      ))
    }
    if (flags) x <- values
  }
  if (is.logical(x)) x <- spread_over_nodes(x, arg, network, side, FALSE)
  if (is.character(x) || is.factor(x)) network <- named_on(network, side)
  as_node_set(x %||% integer(), network, arg)
}

#' Refuse `never` nodes where the paper's moves are played, since those may make any node contribute
#' @param arg A string: the argument that brought the fixed nodes.
#' @noRd
refuse_never <- function(network, arg) {
  if (length(network$never) > 0) {
    abort_bestshot("argument", c(
      "{.arg {arg}} has {.field never} nodes, but best response may make any node contribute.",
      i = "To drop that restriction, give {.code contributors({arg})}.",
      i = "To keep it, use {.fn optimal_equilibrium}."
    ))
  }
}

#' The game that is left to play: the only place where fixed nodes change a problem
#' @param network A list from `as_network()`.
#' @return A list for the engines, of the nodes that `always` leaves unserved: `n`, `edges`, `cost`
#'   and `never`, with their `ids` in the network, and `always` and its `sunk` cost.
#' @noRd
open_game <- function(network) {
  always <- network$always
  game <- network[c("n", "edges", "cost", "never", "always")]
  game$ids <- seq_len(network$n)
  game$sunk <- equilibrium_columns(list(always), network)$cost
  if (length(always) > 0) {
    edges <- network$edges
    stands <- game$ids %in% always
    served <- served_by(stands, edges)
    number <- as.double(cumsum(!served))
    game$ids <- which(!served)
    game$n <- length(game$ids)
    game$edges <- matrix(number[edges[!served[edges[, 1]] & !served[edges[, 2]], ]], ncol = 2)
    game["cost"] <- list(if (game$n > 0) network$cost[game$ids])
    game$never <- which(game$ids %in% network$never)
  }
  if (length(game$never) > 0) {
    stranded <- out_of_reach(game)
    if (length(stranded) > 0) abort_infeasible(network, game$ids[stranded], alone = TRUE)
    if (!is.null(game$cost)) game$cost[game$never] <- min(game$cost[-game$never])
  }
  game
}

#' Find the nodes that a set serves: its members and their neighbours
#' @param members A logical vector with an element per node.
#' @param edges A two-column matrix of ids.
#' @return A logical vector.
#' @noRd
served_by <- function(members, edges) {
  replace(members, c(edges[members[edges[, 1]], 2], edges[members[edges[, 2]], 1]), TRUE)
}

#' Find the nodes that go unserved even if every node that may contribute does
#' @param network A list with `n`, `edges` and `never`.
#' @return An integer vector of ids.
#' @noRd
out_of_reach <- function(network) {
  which(!served_by(!seq_len(network$n) %in% network$never, network$edges))
}

#' Turn sets of the game's nodes into sets of the network's
#' @param sets A list of sorted integer vectors of the game's nodes.
#' @param game A list from `open_game()`.
#' @return The same sets in the network, with the `always` nodes.
#' @noRd
whole_sets <- function(sets, game) {
  if (length(game$always) == 0) sets else whole_sets_cpp(sets, game$ids, game$always)
}

#' Turn a set of the network's nodes into a set of the game's
#' @param ids A sorted integer vector of the network's nodes, or `NULL`.
#' @return Those that play the game, by their numbers in it.
#' @noRd
game_set <- function(ids, game) if (!is.null(ids)) which(game$ids %in% ids)

#' Say that the fixed nodes leave no equilibrium
#' @param nodes An integer vector of the ids of nodes that go unserved.
#' @param alone A flag: does each of them go unserved whatever happens to the others?
#' @noRd
abort_infeasible <- function(network, nodes, alone = FALSE) {
  abort_bestshot("infeasible", nodes = nodes, c(
    "There is no equilibrium with these fixed nodes.",
    x = if (alone) {
      "{list_nodes(network, nodes)} cannot be served: no neighbour can contribute."
    } else {
      "The nodes in {.arg never} cannot all be served unless two neighbours contribute. The closest
       attempt leaves out: {list_nodes(network, nodes)}."
    },
    i = "Take one of them or of their neighbours out of {.arg never}, or put a neighbour in
         {.arg always}.",
    i = if (!alone) "{.fn first_best} lets neighbours both contribute."
  ))
}

#' Name some nodes at the start of a sentence, as far as they fit in `width` characters
#' @return A string.
#' @noRd
list_nodes <- function(network, ids, width = 60) {
  paste(if (length(ids) == 1) "Node" else "Nodes", format_nodes(ids, network$names, width))
}

#' An engine has shown that there is no equilibrium. The solver says who is left unserved.
#' @param game A list from `open_game()`.
#' @noRd
explain_none <- function(network, game, threads) {
  found <- search_briefly(game, threads)
  abort_infeasible(network, game$ids[intersect(found$contributors, game$never)])
}

#' An engine has found no equilibrium of some size. Perhaps there is none at all.
#' @noRd
check_feasible <- function(network, game, threads) {
  if (length(game$never) > 0) {
    found <- search_briefly(game, threads)
    if (found$infeasible) {
      abort_infeasible(network, game$ids[intersect(found$contributors, game$never)])
    }
  }
}

search_briefly <- function(game, threads) {
  game["cost"] <- list(NULL)
  run_solver(game, list(
    worst = FALSE, threads = threads, work = 1, seed = c(0, 0),
    clock = solver_clock(5)
  ))
}
