# The costs of node_importance() in the components that are too hard to count.

#' Have the solver find the costs that the exact method left out
#'
#' It first finds the optimum of all those components together. Then it works on one at a time,
#' since forcing a node in or out changes nothing in the others.
#' @param found A list from `exact_importance()`.
#' @param game,problem A game, and its list from `compile_game()`.
#' @param turn A list of `seconds` and a `seed`.
#' @return `found`, completed as far as the time allows.
#' @noRd
search_importance <- function(found, game, problem, turn, threads) {
  clock <- solver_clock(turn$seconds)
  next_seed <- seed_stream(turn$seed)
  solve <- function(problem, seconds, start = NULL) {
    clock$poll(0)
    solve_problem(problem, list(
      threads = threads, work = Inf, seed = next_seed(),
      start = start, clock = solver_clock(min(seconds, clock$left()))
    ))
  }
  components <- found$out_of_reach
  nodes <- sort(unlist(components))
  whole <- split_problem(problem, list(nodes))[[1]]
  best <- check_found(solve(whole, turn$seconds), game, whole)
  found$least <- found$least + best$cost
  found$least_proved <- best$proved

  chosen <- replace(logical(problem$n), nodes[best$contributors[[1]]], TRUE)
  parts <- split_problem(problem, components)
  nodes_after <- length(nodes) - cumsum(lengths(components))
  for (k in seq_along(parts)) {
    members <- components[[k]]
    # The time that is left is shared by the number of nodes. Without a proved optimum no cost can
    # become certain, and no time is spent.
    share <- length(members) / (length(members) + nodes_after[[k]])
    seconds <- if (best$proved) share * clock$left() else 0
    extra <- extra_costs(parts[[k]], which(chosen[members]), solve, seconds)
    for (name in names(extra)) found[[name]][members] <- extra[[name]]
  }
  found
}

#' Find what it costs to force each node of a connected problem in, and out
#'
#' The optimum and its near variants give every node a first pair of costs. Then the nodes are
#' forced one at a time, and each equilibrium that turns up improves the costs of all nodes. A cost
#' is certain only if the solver proves it, or if it is no higher than a bound: no tolerance is
#' allowed.
#' @param best An integer vector: the best equilibrium known, which is taken to be optimal.
#' @param solve A function of a problem, a number of seconds and a start.
#' @param seconds A number: the time for all nodes together.
#' @return A list of `extra_with`, `extra_without` and `proved`, with a value for each node.
#' @noRd
extra_costs <- function(problem, best, solve, seconds) {
  clock <- solver_clock(seconds)
  least <- set_totals(list(best), problem)
  # Column 1 is without the node, and column 2 with it.
  costs <- variant_costs_cpp(problem, best)
  costs[problem$never, 2] <- Inf
  bounds <- matrix(least, problem$n, 2)
  bounds[problem$never, 2] <- Inf
  open <- which(is.na(costs) | costs > bounds)
  for (k in seq_along(open)) {
    if (clock$left() == 0) break
    cell <- open[[k]]
    if (isTRUE(costs[[cell]] <= least)) next
    share <- min(max(clock$left() / (length(open) - k + 1), seconds / 20), clock$left())
    node <- (cell - 1L) %% problem$n + 1L
    forced <- solve_forced(problem, node, cell > problem$n, best, solve, share)
    bounds[[cell]] <- max(forced$bound, least)
    if (is.infinite(forced$bound)) costs[[cell]] <- Inf
    if (!is.null(forced$set)) {
      costs <- pmin(costs, variant_costs_cpp(problem, forced$set), na.rm = TRUE)
    }
  }
  sure <- !is.na(costs) & costs <= bounds
  list(
    extra_with = costs[, 2] - least, extra_without = costs[, 1] - least,
    proved = sure[, 1] & sure[, 2]
  )
}

#' Solve a problem with one node forced in or out
#' @param node An integer id.
#' @param contributes A flag: is it forced in, or out?
#' @param start An integer vector: an equilibrium of the problem.
#' @param solve A function of a problem, a number of seconds and a start.
#' @return A list: `bound` (`Inf` if there is no such equilibrium), and the best `set` or `NULL`.
#' @noRd
solve_forced <- function(problem, node, contributes, start, solve, seconds) {
  problem$always <- if (contributes) node else integer()
  problem$never <- sort(c(problem$never, if (!contributes) node))
  rest <- tryCatch(compile_game(problem), bestshot_error_infeasible = function(error) NULL)
  found <- if (!is.null(rest)) solve(rest, seconds, encode_set(start, rest))
  if (is.null(found) || found$stop_reason == "infeasible") {
    return(list(bound = Inf))
  }
  valid <- !any(found$contributors[[1]] %in% rest$never)
  sets <- if (valid) decode_sets(found$contributors, rest)
  # A proved cost is summed afresh, so that it is rounded just as the costs of the variants are.
  bound <- if (found$proved) set_totals(sets, problem) else found$bound + rest$sunk
  list(bound = bound, set = sets[[1]])
}
