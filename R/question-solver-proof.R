#' Solve, and claim a proof only where the rounding of costs to whole units leaves no doubt
#'
#' @param problem A list from `compile_game()`.
#' @param request A list of `threads`, `work`, `seed`, `start` and a `clock`.
#' @return A list of the result's columns, and its `history`.
#' @noRd
solve_problem <- function(problem, request) {
  found <- solve_in_units(problem, request)
  # Huge costs make the unit coarse. Cutting them down to twice a known cost changes no optimum.
  while (found$stop_reason == "precision" && !problem$worst && max(problem$cost) > 8 * found$cost) {
    problem$cost <- pmin(problem$cost, signif(3 * found$cost, 1))
    again <- solve_in_units(problem, request)
    if (again$cost > found$cost) break
    found <- again
  }
  if (found$stop_reason == "precision") confirm_optimum(found, problem, request) else found
}

#' Solve again with every cost rounded against the candidate. If it still wins, it is optimal.
#' @param found A list of the result's columns.
#' @noRd
confirm_optimum <- function(found, problem, request) {
  repeat {
    state <- run_solver(problem, request, found$contributors[[1]])
    if (state$bound >= state$candidate) {
      return(
        utils::modifyList(found, list(bound = found$cost, proved = TRUE, stop_reason = "proved"))
      )
    }
    rival <- set_columns(list(state$contributors), problem)
    if (any(state$contributors %in% problem$never) || rival$cost == found$cost ||
      (rival$cost > found$cost) != problem$worst) {
      return(found)
    }
    found[names(rival)] <- rival
  }
}

#' Solve once, and decide what may be claimed of the result
#' @return As for `solve_problem()`.
#' @noRd
solve_in_units <- function(problem, request) {
  state <- run_solver(problem, request)
  found <- set_columns(list(state$contributors), problem)
  bound <- cost_bound(state, problem$worst)
  tie <- min(1e-9 * found$cost, state$tie)
  valid <- !any(state$contributors %in% problem$never)
  tied <- state$computed && abs(found$cost - bound) <= tie
  # Where nothing is left to buy, no rounding can matter.
  proved <- valid && state$closed && any(state$exact, tied, found$size == 0 & !problem$worst)
  reasons <- c(
    infeasible = state$infeasible, proved = proved, precision = state$closed,
    interrupt = interrupted(),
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
      bound = cost_bound(state, problem$worst, state$history$bound)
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
#' @return A list from `solve_cpp()`, with the flag `infeasible` and the `tie` too.
#' @noRd
run_solver <- function(problem, request, candidate = integer()) {
  tie <- cost_tie(problem$cost)
  state <- solve_cpp(
    problem, request$seed, request$clock$left(), request$work, tie, request$clock$poll,
    candidate, if (length(candidate) > 0) candidate else request$start, request$threads,
    as.character(request$left_out)
  )
  check_claims(state, problem)
  c(state, list(infeasible = state$bound == Inf, tie = tie))
}

#' Give the difference below which two rounded sums of costs may count as tied
#'
#' It is far less than any cost, and than what usually parts one cost from the next: costs near ten
#' billion may still differ by cents.
#' @param costs A vector of positive doubles, or `NULL`.
#' @return A number.
#' @noRd
cost_tie <- function(costs) {
  costs <- sort(unique(costs %||% 1), method = "radix")
  gaps <- diff(costs)
  gaps <- gaps[gaps > 8 * .Machine$double.eps * costs[-1]]
  min(1e-6 * costs[1], stats::median(gaps) / 10, Inf, na.rm = TRUE)
}
