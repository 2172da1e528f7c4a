# How the least subsidy becomes an undirected problem. Each node has a *free* copy, which clashes
# with both copies of each provider, and a *paid* copy, which also pays its subsidy.

#' Translate the search for a set of least `weight * cost + subsidy` that serves everyone
#' @param game A game without sites.
#' @param weight A number: a power of two.
#' @return A problem. Its `paid` flags the paid copies.
#' @noRd
compile_subsidy <- function(game, weight) {
  cover <- cover_problem(game)
  n <- game$n
  ids <- seq_len(n)
  edges <- cover$edges[cover$edges[, 1] != cover$edges[, 2], , drop = FALSE]
  able <- !flags_of(cover$never, cover)
  backed <- flags_of(offers(game, flags_of(game$always, game))$node, game)
  # If a node's neighbours are all linked, one that contributes leaves her nobody to serve.
  useless <- !backed & (if (game$one_way) FALSE else is_simplicial(game))
  cost <- node_costs(game)
  # A cost that was typed, such as 0.1, must stay a decimal for the solver's proof to be exact.
  dearer <- ifelse(cost == trunc(cost), cost * (weight + 1), signif(cost * (weight + 1), 15))
  problem <- list(
    n = 2L * n, ids = c(ids, ids), cost = c(cost * weight, dearer), one_way = game$one_way,
    edges = rbind(
      edges, cbind(c(edges[, 1], ids), c(edges[, 2], ids) + n),
      if (!game$one_way) cbind(edges[, 2], edges[, 1] + n)
    ),
    never = which(!c(able & !backed, able & !useless)), unrequired = c(cover$unrequired, ids + n)
  )
  paid <- rep(c(FALSE, TRUE), each = n)
  # Along links, whatever covers a free copy serves its node. Along arcs that takes a shadow.
  if (game$one_way) {
    able <- !flags_of(problem$never, problem)
    clashes <- problem$edges[able[problem$edges[, 1]] & able[problem$edges[, 2]], , drop = FALSE]
    problem <- cover_along_arcs(problem, clashes)
    paid <- c(paid[able], logical(problem$n - sum(able)))
  }
  c(finish_problem(problem, game, "subsidy"), list(paid = paid))
}

#' Tell which nodes have neighbours that are all linked. In a large network only leaves are found.
#' @param game A game.
#' @return A logical vector.
#' @noRd
is_simplicial <- function(game) {
  links <- simple_links_cpp(game, FALSE)$edges
  pairs <- choose(tabulate(links, game$n), 2)
  quick <- nrow(links) <= 2e5
  pairs == if (quick) igraph::count_triangles(new_graph(game$n, links[, 1], links[, 2])) else 0
}

#' Give each contributor of a set the copy that she needs
#' @param set A sorted integer vector of the game's nodes.
#' @param problem A list from `compile_subsidy()`.
#' @return A sorted integer vector of the problem's nodes.
#' @noRd
encode_copies <- function(set, problem, game) {
  copies <- encode_set(set, problem)
  copies[problem$paid[copies] == problem$ids[copies] %in% subsidised(set, game)]
}

decode_copies <- function(copies, problem) sort(c(problem$ids[copies], problem$always))
