#' Solve, and claim a proof only where the rounding of costs to whole units leaves no doubt
#'
#' @param game A list from `open_game()` or `open_cover()`.
#' @param request A list of the checked arguments: see `solve_network()`.
#' @return A list of the result's columns, and its `history`.
#' @noRd
solve_game <- function(game, request) {
  found <- solve_in_units(game, request)
  # Huge costs make the unit coarse. Cutting them down to twice a known cost changes no optimum.
  while (found$stop_reason == "precision" && !request$worst && max(game$cost) > 8 * found$cost) {
    game$cost <- pmin(game$cost, signif(3 * found$cost, 1))
    again <- solve_in_units(game, request)
    if (again$cost > found$cost) break
    found <- again
  }
  if (found$stop_reason == "precision") confirm_optimum(found, game, request) else found
}

#' Solve again with every cost rounded against the candidate. If it still wins, it is optimal.
#' @param found A list of the result's columns.
#' @noRd
confirm_optimum <- function(found, game, request) {
  repeat {
    state <- run_solver(game, request, found$contributors[[1]])
    if (state$bound >= state$candidate) {
      return(
        utils::modifyList(found, list(bound = found$cost, proved = TRUE, stop_reason = "proved"))
      )
    }
    rival <- equilibrium_columns(list(state$contributors), game)
    if (any(state$contributors %in% game$never) || rival$cost == found$cost ||
      (rival$cost > found$cost) != request$worst) {
      return(found)
    }
    found[names(rival)] <- rival
  }
}

#' Solve once, and decide what may be claimed of the result
#' @return As for `solve_game()`.
#' @noRd
solve_in_units <- function(game, request) {
  state <- run_solver(game, request)
  found <- equilibrium_columns(list(state$contributors), game)
  bound <- cost_bound(state, request$worst)
  tie <- min(1e-9 * found$cost, 1e-6 * min(game$cost, Inf))
  valid <- !any(state$contributors %in% game$never)
  tied <- state$computed && abs(found$cost - bound) <= tie
  proved <- valid && state$closed && (state$exact || tied)
  reasons <- c(
    infeasible = state$infeasible, proved = proved, precision = state$closed,
    interrupt = request$clock$interrupted(),
    iterations = is.finite(request$work) && request$clock$left() > 0, time_limit = TRUE
  )
  c(found, list(
    bound = if (proved) found$cost else bound, proved = proved,
    stop_reason = names(which(reasons))[[1]],
    history = new_data_frame(list(
      seconds = state$history$seconds,
      cost = ifelse(
        is.finite(state$history$value), abs(state$history$value) * state$unit, NA
      ),
      bound = cost_bound(state, request$worst, state$history$bound)
    ))
  ))
}

#' Turn the solver's bound from whole units into a cost
#' @param state A list from `run_solver()`.
#' @return A number: its bound as a cost, moved outwards by any rounding in that conversion.
#' @noRd
cost_bound <- function(state, worst, price = state$bound) {
  bound <- state$unit * if (worst) -price else pmax(price, 0)
  binary <- state$exact && state$unit * 2^20 == floor(state$unit * 2^20) && all(abs(bound) < 2^53)
  if (binary) bound else bound * (1 + (if (worst) 1 else -1) * 2^-50)
}

#' Run the C++ solver once
#' @param candidate An integer vector: a set against which costs are rounded.
#' @return A list from `solve_cpp()`, with the flag `infeasible` too.
#' @noRd
run_solver <- function(game, request, candidate = integer()) {
  state <- solve_cpp(
    game, request$worst, request$seed, request$clock$left(), request$work, request$clock$poll,
    candidate, if (length(candidate) > 0) candidate else request$start, request$threads,
    as.character(request$left_out)
  )
  check_claims(state, game, request$worst)
  c(state, list(infeasible = state$bound == Inf))
}
