#' The cheapest equilibrium, with a proof or a bound
#'
#' Finds the equilibrium of least cost, for a user who knows the whole network. It is not bound to
#' the moves of the paper's mechanism, so it does better than [anneal_bestshot()] in the same time.
#' It returns as soon as it has a proof, and otherwise when its time is up. Ctrl-C makes it return
#' the best equilibrium so far, with a warning.
#'
#' Exact rules first settle as many nodes as they can. Each component that is left is then solved by
#' itself. Local searches look for cheap equilibria, while linear programming, dynamic programming
#' and branching raise a lower bound, until the two meet. The file `docs/methods.md` in the
#' package's repository shows why each rule and bound is valid. Every answer is checked against
#' your network before it is returned.
#'
#' @section What `proved` means:
#' No equilibrium is cheaper (or, with `worst`, costlier). For whole numbers, and decimals of up to
#' 13 digits, that is exact. Costs with more digits, such as `sqrt(2)`, have been rounded already:
#' two equilibria then count as tied if they differ by less than both a millionth of the cheapest
#' node's cost and a billionth of their own. Where the costs span too many digits to tell, the
#' result is not proved, and `bound` allows for the rounding.
#'
#' @inheritParams shared-arguments
#' @param time_limit A number of seconds, or `Inf`. The time to read and check the network is not
#'   counted.
#' @param worst A flag: `TRUE` finds the costliest equilibrium instead. The paper calls the
#'   difference between the two costs Delta.
#' @param iterations A whole number, or `NULL`: a budget of work, at about a millisecond each. With
#'   it, the result follows [set.seed()] and depends on neither the machine's speed nor `threads`.
#'   There is then no `time_limit` unless you set one.
#' @inheritParams bestshot-fixed
#' @param start A set of nodes (see [is_equilibrium()]) or an earlier result, from which to go on.
#'   The answer is never costlier, or with `worst`, cheaper. A set that is no equilibrium is mended
#'   first: nodes that clash are dropped, and the gaps are filled.
#' @return A one-row [data frame of equilibria][bestshot_equilibria]:
#' * `size`, `cost`, `contributors`: the best equilibrium found.
#' * `bound` (double): no equilibrium costs less than this, or with `worst`, more.
#' * `proved` (logical): whether `bound` equals `cost`.
#' * `stop_reason` (character): `"proved"`, `"time_limit"`, `"iterations"`, `"interrupt"`, or
#'   `"precision"` if the costs span too many orders of magnitude for a proof.
#'
#' Its attribute `"history"` is a data frame of `seconds`, `cost` and `bound`, which
#' `plot(x, "history")` draws. With `iterations`, `seconds` counts work instead: one unit is 1,000
#' iterations.
#' @examples
#' g <- igraph::make_graph("Zachary")
#' best <- optimal_equilibrium(g)
#' best
#'
#' # The paper's accuracy of a short run of the mechanism
#' worst <- optimal_equilibrium(g, worst = TRUE)
#' run <- anneal_bestshot(g, steps = 10)
#' (run$cost - best$cost) / (worst$cost - best$cost)
#' @export
optimal_equilibrium <- function(graph, cost = NULL, time_limit = 10, worst = FALSE, threads = NULL,
                                iterations = NULL, always = NULL, never = NULL, start = NULL) {
  network <- as_network(graph, cost, always, never, like = start)
  if (missing(time_limit) && !is.null(iterations)) time_limit <- Inf
  solve_network(network, time_limit, worst, threads, iterations, start)
}

#' Answer one of the solver's questions on a checked network, and check the answer
#' @param network A list from `as_network()`. Its `question` is the first best or the game.
#' @param time_limit,worst,threads,iterations,start As users give them.
#' @return A one-row data frame, as [optimal_equilibrium()] returns.
#' @noRd
solve_network <- function(network, time_limit, worst, threads, iterations, start) {
  if (inherits(start, "bestshot_equilibria") && nrow(start) > 1) {
    start <- start[order(start$cost, decreasing = isTRUE(worst))[[1]], ]
  }
  covering <- network$question == "first_best"
  game <- if (covering) open_cover(network) else open_game(network)
  request <- list(
    worst = check_flag(worst, "worst"),
    threads = check_threads(threads),
    work = if (is.null(iterations)) Inf else check_whole(iterations, "iterations", 1) / 1000,
    start = if (!is.null(start)) game_set(starting_set(start, network), game),
    seed = draw_seed(),
    clock = solver_clock(check_positive(time_limit, "time_limit"))
  )
  found <- withCallingHandlers(solve_game(game, request), interrupt = function(condition) {
    # A second Ctrl-C is not held back.
    if (request$clock$interrupt()) tryInvokeRestart("resume")
  })
  check_found(found, network, game)
  columns <- equilibrium_columns(whole_sets(found$contributors, game), network)
  check_answer(columns, found$cost + game$sunk, found$bound + game$sunk, network, worst)
  if (found$stop_reason == "interrupt") {
    warn_bestshot(
      "interrupt",
      "Interrupted: this is the best {if (covering) 'set' else 'equilibrium'} found so far."
    )
  }
  columns$bound <- if (found$proved) columns$cost else found$bound + game$sunk
  history <- found$history
  history[c("cost", "bound")] <- history[c("cost", "bound")] + game$sunk
  history[nrow(history), c("cost", "bound")] <- columns[c("cost", "bound")]
  if (!is.null(iterations)) attr(history, "iterations") <- TRUE
  structure(
    new_equilibria(c(columns, found[c("proved", "stop_reason")]), network), history = history
  )
}

#' Stop unless the solver has found an equilibrium
#'
#' Where it could not serve some `never` nodes, it lists them among the contributors.
#' @param found A list from `solve_game()`.
#' @param network,game Lists from `as_network()` and `open_game()`.
#' @return `found`.
#' @noRd
check_found <- function(found, network, game) {
  unserved <- game$ids[intersect(found$contributors[[1]], game$never)]
  if (found$stop_reason == "infeasible") abort_infeasible(network, unserved)
  if (length(unserved) > 0) {
    abort_bestshot("not_found", nodes = unserved, stop_reason = found$stop_reason, c(
      "No equilibrium with these fixed nodes was found in time. There may still be one.",
      x = "The best attempt leaves these unserved: {list_nodes(network, unserved)}.",
      i = "Raise {.arg time_limit}, or take some nodes out of {.arg never}."
    ))
  }
  found
}

#' The time that is left, and a poll for the engine that shows it
#' @param time_limit A number of seconds.
#' @return A list of functions. `interrupt()` ends the time, and says whether it was the first to.
#' @noRd
solver_clock <- function(time_limit, env = parent.frame()) {
  now <- function() proc.time()[["elapsed"]]
  deadline <- now() + time_limit
  interrupted <- FALSE
  left <- function() if (interrupted) 0 else max(deadline - now(), 0)
  show <- progress_poll("Searching", env)
  list(
    left = left,
    poll = function(share) {
      show(if (is.finite(time_limit)) 1 - left() / time_limit else share)
      left() > 0
    },
    interrupt = function() !interrupted && (interrupted <<- TRUE),
    interrupted = function() interrupted
  )
}

#' Read the solver's `start`, in which a name means a site if the sites are apart from the demand
#' @return A sorted integer vector.
#' @noRd
starting_set <- function(start, network) {
  as_node_set(start, named_on(network, network$sites), "start")
}
