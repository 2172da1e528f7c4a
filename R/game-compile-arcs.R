# How service in one direction becomes an undirected problem. A *shadow* is a helper node that
# cannot be chosen, and is linked to exactly the nodes that would serve the one that it stands for.

#' Encode the equilibria along arcs, which graph theory calls kernels
#'
#' The nodes that the arcs force are settled first. The arcs among the others stay as links, since
#' two nodes clash if either serves the other. A node needs a shadow unless all those are returned.
#' @param problem Part of a problem, whose `edges` are arcs from a node to a provider.
#' @param game Its game.
#' @return Part of a problem, with the game's nodes that are `forced` to contribute.
#' @noRd
kernel_of <- function(problem, game) {
  forced <- force_choices_cpp(problem)
  if (length(forced$stuck) > 0) abort_infeasible(game, problem$ids[forced$stuck])
  able <- flags_of(forced$able, problem)
  edges <- problem$edges
  clash <- able[edges[, 1]] & able[edges[, 2]] & edges[, 1] != edges[, 2]
  lone <- clash & !simple_links_cpp(problem, TRUE)$returned
  needy <- !flags_of(forced$served, problem) & (!able | flags_of(edges[lone, 2], problem))
  encoded <- with_shadows(problem, able, needy, edges[clash, , drop = FALSE])
  c(encoded, list(forced = problem$ids[forced$contributes]))
}

#' Encode the first best along arcs, in which only the shadows must be covered
#' @inheritParams with_shadows
#' @noRd
cover_along_arcs <- function(problem, clashes = NULL) {
  able <- !flags_of(problem$never, problem)
  encoded <- with_shadows(problem, able, !flags_of(problem$unrequired, problem), clashes)
  replace(encoded, "unrequired", list(seq_len(sum(able))))
}

#' Make a problem of some nodes that can be chosen, and then the shadows of some that need service
#' @param problem Part of a problem.
#' @param able,needy Logical vectors with an element per node.
#' @param clashes A two-column matrix of pairs of `able` nodes, or `NULL`.
#' @return Part of a problem.
#' @noRd
with_shadows <- function(problem, able, needy, clashes) {
  number <- as.double(cumsum(able))
  shadow <- sum(able) + cumsum(needy)
  offered <- offers(problem, able)
  wanted <- needy[offered$node]
  own <- which(able & needy)
  nodes <- c(which(able), which(needy))
  list(
    n = length(nodes), cost = if (length(nodes) > 0) problem$cost[nodes], ids = problem$ids[nodes],
    edges = cbind(
      c(number[clashes[, 1]], shadow[c(own, offered$node[wanted])]),
      number[c(clashes[, 2], own, offered$provider[wanted])]
    ),
    never = shadow[needy], unrequired = integer(), one_way = FALSE
  )
}
