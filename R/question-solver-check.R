# Checks of the solver's answers. They use none of its code, so that a fault in a reduction or a
# search ends in an error and not in a wrong result.

#' Check that the solver's set costs what the solver says, and no less than its bound
#' @param state A list from `run_solver()`.
#' @param problem A list from `compile_game()`.
#' @noRd
check_claims <- function(state, problem) {
  set <- state$contributors
  if (state$value == Inf && any(set %in% problem$never)) {
    return()
  }
  cost <- if (is.null(problem$cost)) length(set) else sum(problem$cost[set])
  price <- (if (problem$worst) -cost else cost) / state$unit
  # Costs that have no common unit were each rounded to a whole number of units.
  slack <- 2^-48 * abs(price) + if (state$exact) 0 else length(set) + 1
  if (price > state$value + slack) abort_wrong_answer("does not cost what the solver says")
  if (price < state$bound - slack) abort_wrong_answer("lies beyond the solver's own bound")
}

#' Check a result against the user's own game, before it is returned
#' @param columns A list from `set_columns()`, of one set.
#' @param cost,bound Numbers: what the solver reports.
#' @param game A game.
#' @param question A string, as for `compile_game()`.
#' @noRd
check_answer <- function(columns, cost, bound, game, question) {
  check_set(columns$contributors[[1]], game, question)
  slack <- 1e-12 * columns$cost
  if (abs(cost - columns$cost) > slack) abort_wrong_answer("does not cost what the solver says")
  if ((if (question == "costliest") -1 else 1) * (bound - columns$cost) > slack) {
    abort_wrong_answer("lies beyond the solver's own bound")
  }
}

#' Check that a set keeps to the rules of a question
#' @param set A sorted integer vector of the game's nodes.
#' @inheritParams check_answer
#' @noRd
check_set <- function(set, game, question) {
  fault <- broken_rule(set, game, question)
  if (!is.null(fault)) abort_wrong_answer(fault)
}

#' Find a rule of a question that a set breaks
#' @inheritParams check_set
#' @return A string: the end of a sentence about the set. `NULL` if it breaks none.
#' @noRd
broken_rule <- function(set, game, question) {
  member <- seq_len(game$n) %in% set
  if (sum(member) != length(set) || !all(member[game$always]) ||
    any(member & cannot_contribute(game))) {
    "does not keep to the fixed nodes"
  } else if (any(needs_service(game, question == "first_best") & !is_served(game, member))) {
    "leaves a node unserved"
  } else if (question != "first_best" && length(subsidised(set, game)) > 0) {
    "is not an equilibrium"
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
