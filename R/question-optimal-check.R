# Checks of the solver's answers. They use none of its code, so that a fault in a reduction or a
# search ends in an error and not in a wrong result.

#' Check that the solver's set costs what the solver says, and no less than its bound
#' @param state A list from `run_solver()`.
#' @param game A list from `open_game()` or `open_cover()`.
#' @param worst A flag: was the costliest equilibrium sought?
#' @noRd
check_claims <- function(state, game, worst) {
  set <- state$contributors
  if (state$value == Inf && any(set %in% game$never)) {
    return()
  }
  cost <- if (is.null(game$cost)) length(set) else sum(game$cost[set])
  price <- (if (worst) -cost else cost) / state$unit
  # Costs that have no common unit were each rounded to a whole number of units.
  slack <- 2^-48 * abs(price) + if (state$exact) 0 else length(set) + 1
  if (price > state$value + slack) abort_wrong_answer("does not cost what the solver says")
  if (price < state$bound - slack) abort_wrong_answer("lies beyond the solver's own bound")
}

#' Check a result against the user's own network, before it is returned
#' @param columns A list from `equilibrium_columns()`, of one set.
#' @param cost,bound Numbers: what the solver reports.
#' @param network A list from `as_network()`.
#' @noRd
check_answer <- function(columns, cost, bound, network, worst) {
  set <- columns$contributors[[1]]
  member <- seq_len(network$n) %in% set
  if (sum(member) != length(set) || !all(member[network$always]) || any(member[network$never])) {
    abort_wrong_answer("does not keep to the fixed nodes")
  }
  if (!all(replace(served_by(member, network$edges), network$optional, TRUE))) {
    abort_wrong_answer("leaves a node unserved")
  }
  if (network$question == "game" && length(subsidised(set, network)) > 0) {
    abort_wrong_answer("is not an equilibrium")
  }
  slack <- 1e-12 * columns$cost
  if (abs(cost - columns$cost) > slack) abort_wrong_answer("does not cost what the solver says")
  if ((if (worst) -1 else 1) * (bound - columns$cost) > slack) {
    abort_wrong_answer("lies beyond the solver's own bound")
  }
}

#' Stop because an answer failed a check
#' @param fault A string: the end of a sentence about the set.
#' @noRd
abort_wrong_answer <- function(fault) {
  abort_bestshot("internal", c(
    "The set that the solver found {fault}, so it is not returned.",
    i = "This is a fault in bestshot. Please report it, with the network and the seed."
  ))
}
