#' Solve, and claim a proof only where the rounding of costs to whole units leaves no doubt
#'
#' @param game A list from `open_game()`.
#' @param plan A list: the checked arguments of `optimal_equilibrium()`.
#' @return A list of the result's columns, and its `history`.
#' @noRd
solve_game <- function(game, plan) {
  found <- solve_in_units(game, plan)
  # Huge costs make the unit coarse. Cutting them down to twice a known cost changes no optimum.
  while (found$stop_reason == "precision" && !plan$worst && max(game$cost) > 8 * found$cost) {
    game$cost <- pmin(game$cost, signif(3 * found$cost, 1))
    again <- solve_in_units(game, plan)
    if (again$cost > found$cost) break
    found <- again
  }
  if (found$stop_reason == "precision") confirm_optimum(found, game, plan) else found
}

#' Solve again with every cost rounded against the candidate. If it still wins, it is optimal.
#' @param found A list of the result's columns.
#' @noRd
confirm_optimum <- function(found, game, plan) {
  repeat {
    state <- run_solver(game, plan, found$contributors[[1]])
    if (state$bound >= state$candidate) {
      return(
        utils::modifyList(found, list(bound = found$cost, proved = TRUE, stop_reason = "proved"))
      )
    }
    rival <- equilibrium_columns(list(state$contributors), game)
    if (any(state$contributors %in% game$never) || rival$cost == found$cost ||
      (rival$cost > found$cost) != plan$worst) {
      return(found)
    }
    found[names(rival)] <- rival
  }
}

solve_in_units <- function(game, plan) {
  state <- run_solver(game, plan)
  found <- equilibrium_columns(list(state$contributors), game)
  bound <- cost_bound(state, plan$worst)
  tie <- min(1e-9 * found$cost, 1e-6 * min(game$cost, Inf))
  valid <- !any(state$contributors %in% game$never)
  tied <- state$computed && abs(found$cost - bound) <= tie
  proved <- valid && state$closed && (state$exact || tied)
  reasons <- c(
    infeasible = state$infeasible, proved = proved, precision = state$closed,
    interrupt = plan$clock$interrupted(),
    iterations = is.finite(plan$work) && plan$clock$left() > 0, time_limit = TRUE
  )
  c(found, list(
    bound = if (proved) found$cost else bound, proved = proved,
    stop_reason = names(which(reasons))[[1]],
    history = new_data_frame(list(
      seconds = state$history$seconds,
      cost = ifelse(
        state$history$value < state$prohibitive / 2, abs(state$history$value) * state$unit, NA
      ),
      bound = cost_bound(state, plan$worst, state$history$bound)
    ))
  ))
}

#' @param state A list from `solver_state_cpp()`.
#' @return A number: its bound as a cost, moved outwards by any rounding in that conversion.
#' @noRd
cost_bound <- function(state, worst, price = state$bound) {
  bound <- state$unit * if (worst) -price else pmax(price, 0)
  binary <- state$exact && state$unit * 2^20 == floor(state$unit * 2^20) && all(bound < 2^53)
  if (binary) bound else bound * (1 + (if (worst) 1 else -1) * 2^-50)
}

#' @param candidate An integer vector: a set against which costs are rounded.
#' @return A list from `solver_state_cpp()`, with `contributors`, `history` and `infeasible` too.
#' @noRd
run_solver <- function(game, plan, candidate = integer()) {
  clock <- plan$clock
  engine <- solver_open_cpp(
    game, plan$worst, plan$seed, clock$left() / 4 + 0.05, plan$work / 4 + 0.05, clock$poll,
    candidate, if (length(candidate) > 0) candidate else plan$start
  )
  on.exit(solver_close_cpp(engine))
  if (plan$solver != "none" && is.infinite(plan$work)) consult_solver(engine, plan)
  solver_run_cpp(engine, clock$left(), plan$work, 0, plan$threads, clock$poll)
  state <- solver_state_cpp(engine)
  c(state, list(
    contributors = solver_equilibrium_cpp(engine), history = solver_history_cpp(engine),
    infeasible = state$bound > state$prohibitive / 2
  ))
}
