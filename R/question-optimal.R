#' The cheapest equilibrium, with a proof or a bound
#'
#' Finds the equilibrium of least cost, for a user who knows the whole network. It is not bound to
#' the moves of the paper's mechanism, so it does better than [anneal_bestshot()] in the same time.
#' It returns as soon as it has a proof, and otherwise when its time is up. After Ctrl-C,
#' [last_runs()] has the best equilibrium so far.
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
#' two equilibria then count as tied if they differ by less than a billionth of their own cost, a
#' millionth of the cheapest node's, and a tenth of the usual gap between one node's cost and the
#' next. Where the costs span too many digits to tell, the result is not proved, and `bound` allows
#' for the rounding.
#'
#' @inheritParams shared-arguments
#' @param time_limit A number of seconds for the whole call, or `Inf`: see [bestshot-limits].
#' @param worst A flag: `TRUE` finds the costliest equilibrium instead. The paper calls the
#'   difference between the two costs Delta.
#' @param iterations A whole number, or `NULL`: a budget of work, at about a millisecond each. With
#'   it, the result follows [set.seed()] and depends on neither the machine's speed nor `threads`.
#'   There is then no `time_limit` unless you set one.
#' @inheritParams bestshot-fixed
#' @param start A [set of nodes][bestshot-nodes] or an earlier result, from which to go on.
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
  game <- as_game(graph, cost = cost, always = always, never = never, like = start)
  if (missing(time_limit) && !is.null(iterations)) time_limit <- Inf
  question <- if (check_flag(worst, "worst")) "costliest" else "equilibria"
  ask_solver(game, question, time_limit, threads, iterations, start)
}
