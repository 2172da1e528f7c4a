# The costs of node_importance() in the components that are too hard to count.

#' Have the solver find the costs that the exact method left out
#'
#' It first finds the optimum of all those components together. Then it works on one at a time,
#' since forcing a node in or out changes nothing in the others.
#' @param found A list from `exact_importance()`.
#' @param game,problem A game, and its list from `compile_game()`.
#' @param clock A list from `new_clock()`.
#' @param seed Two doubles from `draw_seed()`.
#' @return `found`, completed as far as the time allows.
#' @noRd
search_importance <- function(found, game, problem, clock, seed, threads) {
  next_seed <- seed_stream(seed)
  solve <- function(problem, seconds, start = NULL) {
    clock$poll(0)
    solve_problem(problem, list(
      threads = threads, work = Inf, seed = next_seed(),
      start = start, clock = new_clock(min(seconds, clock$left()))
    ))
  }
  components <- found$out_of_reach
  nodes <- sort(unlist(components))
  whole <- split_problem(problem, list(nodes))[[1]]
  best <- check_found(solve(whole, 0.9 * clock$left()), game, whole)
  found$least <- found$least + best$cost
  found$least_proved <- best$proved
  near <- variant_costs(whole, best$contributors[[1]], clock) - best$cost
  found$extra_without[nodes] <- near[, 1]
  found$extra_with[nodes] <- near[, 2]
  # Without a proved optimum no cost can become certain, and no more time is spent.
  if (!best$proved || clock$left() == 0) {
    return(found)
  }

  chosen <- replace(logical(problem$n), nodes[best$contributors[[1]]], TRUE)
  parts <- split_problem(problem, components)
  nodes_after <- length(nodes) - cumsum(lengths(components))
  for (k in seq_along(parts)) {
    if (clock$left() == 0) break
    members <- components[[k]]
    # The time that is left is shared by the number of nodes.
    share <- length(members) / (length(members) + nodes_after[[k]])
    extra <- extra_costs(parts[[k]], which(chosen[members]), solve, share * clock$left())
    for (name in names(extra)) {
      known <- !is.na(extra[[name]])
      found[[name]][members[known]] <- extra[[name]][known]
    }
  }
  found
}

#' Find the least cost without each node, and with it, among an equilibrium and its near variants
#' @param problem A list from `compile_game()`.
#' @param set An integer vector: the equilibrium.
#' @param clock A list from `new_clock()`.
#' @return A matrix with a row per node and those two columns. It has `NA` where none was found.
#' @noRd
variant_costs <- function(problem, set, clock) {
  costs <- variant_costs_cpp(problem, set, max(clock$left(), 0.02), clock$poll)
  costs[problem$never, 2] <- Inf
  costs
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
  clock <- new_clock(seconds)
  least <- set_totals(list(best), problem)
  costs <- variant_costs(problem, best, clock)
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
      costs <- pmin(costs, variant_costs(problem, forced$set, clock), na.rm = TRUE)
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
