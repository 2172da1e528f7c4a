#' Which nodes matter
#'
#' For each node: how often it contributes, and what it costs to insist on it or to do without it.
#' A node with a `share_optimal` of 1 is in every cheapest plan, and `cost_without` less the optimum
#' is what its refusal would cost.
#'
#' Where [count_equilibria()] is within easy reach, all of it is exact and comes from two passes
#' over the same tables. Elsewhere the shares are `NA`, and the costs are those of the cheapest
#' equilibria that the solver finds within `time_limit`. Costs with no common unit tie if their sums
#' agree to 12 digits.
#'
#' @inheritParams shared-arguments
#' @inheritParams bestshot-fixed
#' @param time_limit A number of seconds for the solver, if it is needed. The exact method is tried
#'   first, unless it is forecast to take more than 30 s or than this.
#' @return A data frame of class `bestshot_importance`, with a row per node in order:
#' * `id` (integer), and `name` (character, or `NA`).
#' * `share`, `share_optimal` (doubles): the share of all equilibria, and of the cheapest ones, in
#'   which it contributes.
#' * `cost_with`, `cost_without` (doubles): the least cost of an equilibrium in which it
#'   contributes, and of one in which it does not. `Inf` if there is none, and `NA` if none was
#'   found in time.
#' * `proved` (logical): whether both costs are certain. If not, they may be too high.
#' @examples
#' importance <- node_importance(igraph::make_graph("Zachary"))
#' importance[c(1, 17, 25), ]
#' @export
node_importance <- function(graph, cost = NULL, always = NULL, never = NULL, time_limit = 10,
                            threads = NULL) {
  network <- as_network(graph, cost, always, never)
  time_limit <- check_positive(time_limit, "time_limit")
  threads <- check_threads(threads)
  game <- open_game(network)
  found <- exact_importance(game, if (missing(time_limit)) 30 else time_limit, threads) %||%
    searched_importance(network, game, time_limit, threads)
  if (length(found$share) < game$n) explain_none(network, game, threads)

  # Fixed nodes, and those that they serve, do the same in every equilibrium.
  least <- min(found$cost_with[1], found$cost_without[1], if (game$n == 0) 0, na.rm = TRUE)
  stands <- seq_len(network$n) %in% network$always
  share <- if (anyNA(found$share)) rep(NA_real_, network$n) else as.double(stands)
  columns <- list(
    share = share, share_optimal = share, cost_with = ifelse(stands, least, Inf),
    cost_without = ifelse(stands, Inf, least), proved = rep(found$least_proved, network$n)
  )
  columns <- Map(
    function(all, played) replace(all, game$ids, played), columns, found[names(columns)]
  )
  columns[3:4] <- lapply(columns[3:4], `+`, game$sunk)
  ids <- seq_len(network$n)
  structure(
    new_data_frame(
      c(list(id = ids, name = names_of(network, ids)), columns), "bestshot_importance"
    ),
    network = network_to_store(network)
  )
}

#' @param game A list from `open_game()`.
#' @param engine A string, as in `list_equilibria()`.
#' @return A list of columns for the game's nodes, which are empty if it has no equilibrium, and the
#'   flag `least_proved`. `NULL` if it is out of reach.
#' @noRd
exact_importance <- function(game, seconds, threads, engine = "auto") {
  poll <- progress_poll("Weighing the nodes")
  tryCatch(
    c(
      node_importance_cpp(game, seconds, engine, threads, poll), proved = TRUE, least_proved = TRUE
    ),
    bestshot_error_limit = function(error) NULL
  )
}

#' The optimum and its near variants give every node a first pair of costs. Then nodes are forced in
#' or out, one at a time, and each equilibrium that turns up serves all nodes.
#' @return As for `exact_importance()`.
#' @noRd
searched_importance <- function(network, game, time_limit, threads) {
  clock <- solver_clock(time_limit)
  solve <- function(game, seconds, start = NULL) {
    solve_game(game, list(
      worst = FALSE, threads = threads, work = Inf, solver = "none", seed = draw_seed(),
      start = start, clock = solver_clock(min(seconds, clock$left()))
    ))
  }
  best <- check_found(solve(game, time_limit / 2), network, game)
  costs <- variant_costs_cpp(game, best$contributors[[1]])
  costs[game$never, 2] <- Inf
  # Column 1 is without the node, and column 2 with it.
  floors <- matrix(best$bound, game$n, 2)
  floors[game$never, 2] <- Inf
  open <- if (best$proved) which(is.na(costs) | !same_cost(costs, floors) & is.finite(floors))
  for (k in seq_along(open)) {
    if (!clock$poll(0)) break
    node <- row(costs)[[open[[k]]]]
    share <- max(clock$left() / (length(open) - k + 1), time_limit / 20)
    found <- solve_forced(game, node, open[[k]] > game$n, best$contributors[[1]], solve, share)
    floors[open[[k]]] <- found$bound
    if (!is.null(found$set)) costs <- pmin(costs, variant_costs_cpp(game, found$set), na.rm = TRUE)
  }
  costs[is.infinite(floors)] <- Inf
  sure <- !is.na(costs) & (is.infinite(floors) | same_cost(costs, floors))
  list(
    share = rep(NA_real_, game$n), share_optimal = NA_real_, cost_with = costs[, 2],
    cost_without = costs[, 1], proved = sure[, 1] & sure[, 2], least_proved = best$proved
  )
}

#' @param node An integer id.
#' @param contributes A flag: is it forced in, or out?
#' @param start An integer vector: an equilibrium of the game.
#' @param solve A function of a game, a number of seconds and a start.
#' @return A list: `bound` (`Inf` if there is no such equilibrium), and the best `set` or `NULL`.
#' @noRd
solve_forced <- function(game, node, contributes, start, solve, seconds) {
  game$always <- if (contributes) node else integer()
  game$never <- sort(c(game$never, if (!contributes) node))
  rest <- tryCatch(open_game(game), bestshot_error_infeasible = function(error) NULL)
  found <- if (!is.null(rest)) solve(rest, seconds, game_set(start, rest))
  if (is.null(found) || found$stop_reason == "infeasible") {
    return(list(bound = Inf))
  }
  valid <- !any(found$contributors[[1]] %in% rest$never)
  list(bound = found$bound + rest$sunk, set = if (valid) whole_sets(found$contributors, rest)[[1]])
}

#' @export
`[.bestshot_importance` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part)) attr(part, "network") <- attr(x, "network")
  part
}
