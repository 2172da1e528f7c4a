#' Solve, and claim a proof only where the rounding of costs to whole units leaves no doubt
#'
#' @param network A list from `as_network()`.
#' @param plan A list: the checked arguments of `optimal_equilibrium()`.
#' @return A list of the result's columns.
#' @noRd
solve_network <- function(network, plan) {
  found <- solve_in_units(network, plan)
  # Huge costs make the unit coarse. Cutting them down to twice a known cost changes no optimum.
  while (found$stop_reason == "precision" && !plan$worst && max(network$cost) > 8 * found$cost) {
    network$cost <- pmin(network$cost, signif(3 * found$cost, 1))
    again <- solve_in_units(network, plan)
    if (again$cost > found$cost) break
    found <- again
  }
  if (found$stop_reason == "precision") confirm_optimum(found, network, plan) else found
}

#' Solve again with every cost rounded against the candidate. If it still wins, it is optimal.
#' @param found A list of the result's columns.
#' @noRd
confirm_optimum <- function(found, network, plan) {
  repeat {
    state <- run_solver(network, plan, found$contributors[[1]])
    if (state$bound >= state$candidate) {
      return(utils::modifyList(found, list(bound = found$cost, proved = TRUE, stop_reason = "proved")))
    }
    rival <- equilibrium_columns(list(state$contributors), network)
    if (rival$cost == found$cost || (rival$cost > found$cost) != plan$worst) {
      return(found)
    }
    found[names(rival)] <- rival
  }
}

solve_in_units <- function(network, plan) {
  state <- run_solver(network, plan)
  found <- equilibrium_columns(list(state$contributors), network)
  bound <- cost_bound(state, plan$worst)
  tie <- min(1e-9 * found$cost, 1e-6 * min(network$cost, Inf))
  proved <- state$closed && (state$exact || state$computed && abs(found$cost - bound) <= tie)
  reasons <- c(
    proved = proved, precision = state$closed, interrupt = plan$clock$interrupted(),
    iterations = is.finite(plan$work) && plan$clock$left() > 0, time_limit = TRUE
  )
  c(found, list(
    bound = if (proved) found$cost else bound, proved = proved,
    stop_reason = names(which(reasons))[[1]]
  ))
}

#' @param state A list from `solver_state_cpp()`.
#' @return A number: its bound as a cost, moved outwards by any rounding in that conversion.
#' @noRd
cost_bound <- function(state, worst) {
  bound <- state$unit * if (worst) -state$bound else pmax(state$bound, 0)
  binary <- state$exact && state$unit * 2^20 == floor(state$unit * 2^20) && all(bound < 2^53)
  if (binary) bound else bound * (1 + (if (worst) 1 else -1) * 2^-50)
}

#' @param candidate An integer vector: a set against which costs are rounded.
#' @return A list from `solver_state_cpp()`, with the `contributors` too.
#' @noRd
run_solver <- function(network, plan, candidate = integer()) {
  clock <- plan$clock
  engine <- solver_open_cpp(
    network, plan$worst, plan$seed, clock$left() / 4 + 0.05, plan$work / 4 + 0.05, clock$poll,
    candidate
  )
  on.exit(solver_close_cpp(engine))
  if (plan$solver != "none" && is.infinite(plan$work)) consult_solver(engine, plan)
  solver_run_cpp(engine, clock$left(), plan$work, 0, plan$threads, clock$poll)
  c(solver_state_cpp(engine), list(contributors = solver_equilibrium_cpp(engine)))
}
