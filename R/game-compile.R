# The one step from a game to the engines, and back.
#
# The engines know one undirected *problem*, which src/solve/problem.h states. Here it is a list:
# * `n`, `edges` and `cost`, as in a game.
# * `never`: the nodes that cannot be chosen. `unrequired`: those that need not be covered.
# * `independent`: must no two chosen nodes be neighbours? `worst`: is the costliest set sought?
# * `ids`: each node's id in the game. A helper node has the id of the node that it stands for.
# * `always`: the game's nodes that are in every answer and not in the problem. `sunk`: their cost.

#' Translate a game and a question into the engines' problem
#' @param game A game.
#' @param question A string: `"equilibria"`, `"costliest"` or `"first_best"`. Or `"play"`, for the
#'   one engine that follows arcs itself.
#' @return A problem. If some node plainly cannot be served, it stops instead.
#' @noRd
compile_game <- function(game, question = "equilibria") {
  problem <- if (question == "first_best") cover_problem(game) else equilibrium_problem(game)
  if (problem$one_way && question != "play") {
    problem <- if (question == "first_best") cover_along_arcs(problem) else kernel_of(problem, game)
  }
  finish_problem(problem, game, question)
}

#' Add to part of a problem what the question asks, and what the fixed nodes cost
#' @inheritParams compile_game
#' @return A problem.
#' @noRd
finish_problem <- function(problem, game, question) {
  always <- game$always
  if (length(problem$forced) > 0) always <- sort(c(always, problem$forced))
  problem$forced <- NULL
  able <- !flags_of(problem$never, problem)
  # The costliest independent set covers every node that can be chosen without being told to.
  if (question == "costliest") problem$unrequired <- which(able)
  # The engines want a usable cost even for a node that cannot be chosen.
  if (!is.null(problem$cost) && !all(able)) {
    problem$cost[!able] <- if (any(able)) min(problem$cost[able]) else 1
  }
  c(problem, list(
    independent = question != "first_best", worst = question == "costliest", always = always,
    sunk = set_totals(list(always), game)
  ))
}

#' The game that is played by the nodes that `always` leaves unserved
#' @param game A game.
#' @return Part of a problem.
#' @noRd
equilibrium_problem <- function(game) {
  plays <- needs_service(game, first_best = FALSE)
  if (length(game$always) > 0) plays <- plays & !is_served(game, flags_of(game$always, game))
  problem <- restrict_problem(game, plays)
  if (length(problem$never) > 0) {
    stranded <- which(!is_served(problem, !flags_of(problem$never, problem)))
    if (length(stranded) > 0) abort_infeasible(game, problem$ids[stranded], alone = TRUE)
  }
  problem
}

#' The covering problem that is left once the `always` nodes stand
#'
#' Unlike the players of the game, the nodes that they serve may still be told to contribute.
#' @inheritParams equilibrium_problem
#' @noRd
cover_problem <- function(game) {
  unable <- cannot_contribute(game)
  needy <- needs_service(game, first_best = TRUE)
  stranded <- if (any(unable)) which(needy & !is_served(game, !unable))
  if (length(stranded) > 0) abort_stranded(game, stranded)
  stands <- flags_of(game$always, game)
  if (any(stands)) needy <- needy & !is_served(game, stands)
  problem <- restrict_problem(game, TRUE)
  problem[c("never", "unrequired")] <- list(which(unable | stands), which(!needy))
  problem
}

#' Keep some nodes of a game, and number them anew
#' @param kept A logical vector with an element per node, or `TRUE`.
#' @return Part of a problem.
#' @noRd
restrict_problem <- function(game, kept) {
  ids <- seq_len(game$n)
  edges <- game$edges
  if (!all(kept)) {
    ids <- which(kept)
    edges <- matrix(as.double(cumsum(kept))[edges[kept[edges[, 1]] & kept[edges[, 2]], ]], ncol = 2)
  }
  list(
    n = length(ids), edges = edges, cost = if (length(ids) > 0) game$cost[ids],
    never = which(flags_of(game$never, game)[ids]), unrequired = integer(), ids = ids,
    one_way = isTRUE(game[["one_way"]])
  )
}

#' Cut a problem of equilibria into parts that no link leaves, in time linear in its size
#' @param problem A problem.
#' @param groups A list of disjoint sorted integer vectors, each a union of components.
#' @return A list of problems with no `always` nodes, whose `ids` still refer to the game.
#' @noRd
split_problem <- function(problem, groups) {
  members <- unlist(groups)
  group <- replace(rep(NA, problem$n), members, rep(seq_along(groups), lengths(groups)))
  number <- replace(double(problem$n), members, sequence(lengths(groups)))
  by_group <- function(x, nodes) split(x, factor(group[nodes], seq_along(groups)))
  part <- function(nodes, links, never) {
    problem[c("n", "edges", "cost", "never", "always", "ids", "sunk")] <- list(
      length(nodes), matrix(number[problem$edges[links, ]], ncol = 2), problem$cost[nodes],
      as.integer(number[never]), integer(), problem$ids[nodes], 0
    )
    problem
  }
  Map(
    part, groups, by_group(seq_len(nrow(problem$edges)), problem$edges[, 1]),
    by_group(problem$never, problem$never)
  )
}

#' Turn an engine's sets into sets of the game's nodes
#' @param sets A list of sorted integer vectors of the problem's nodes.
#' @param problem A problem.
#' @return The same sets in the game, with the `always` nodes.
#' @noRd
decode_sets <- function(sets, problem) {
  if (length(problem$always) == 0 && identical(problem$ids, seq_len(problem$n))) {
    return(sets)
  }
  whole_sets_cpp(sets, problem$ids, problem$always)
}

#' Add the `always` nodes to an engine's traces
#' @param traces A list of matrices, whose columns are the step, the size, up to two costs, and
#'   perhaps the reversals.
#' @return The list.
#' @noRd
decode_traces <- function(traces, problem) {
  if (length(problem$always) == 0) {
    return(traces)
  }
  lapply(traces, function(points) {
    by <- c(0, length(problem$always), problem$sunk, problem$sunk, 0)[seq_len(ncol(points))]
    points + rep(by, each = nrow(points))
  })
}

#' Turn a set of the game's nodes into a set of the problem's
#' @param ids A sorted integer vector of the game's nodes, or `NULL`.
#' @return Those that the problem can choose, by their numbers in it.
#' @noRd
encode_set <- function(ids, problem) {
  if (!is.null(ids)) which(problem$ids %in% ids & !flags_of(problem$never, problem))
}

#' Find the nodes that an attempt of the solver leaves unserved
#'
#' If it could not serve a node that cannot be chosen, it lists that node among those that it chose.
#' @param set An integer vector of the problem's nodes.
#' @return An integer vector of the game's.
#' @noRd
decode_unserved <- function(set, problem) problem$ids[intersect(set, problem$never)]
