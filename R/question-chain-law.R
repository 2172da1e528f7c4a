#' The exact distribution of the mechanism after a number of steps
#'
#' How likely is a run of [anneal_bestshot()] to be on an optimum after 1,000 steps, or to have seen
#' one by then? This function answers from the Markov chain, with no simulation and so no sampling
#' error. Use it to compare cooling rates for a given budget of steps.
#'
#' Every step is computed, so twice the `steps` or twice as many `epsilon` take twice as long.
#'
#' @inheritParams shared-arguments
#' @param chain A result of [equilibrium_chain()].
#' @param epsilon A numeric vector of positive cooling rates, as in [anneal_bestshot()].
#' @param steps A numeric vector of whole numbers: the steps after which to report. 0 is the start.
#' @param start `NULL` to start in each equilibrium with equal probability; an equilibrium, as a
#'   [set of nodes][bestshot-nodes]; or a numeric vector with a probability for each row of
#'   `chain$states`.
#' @param beta A schedule in place of `epsilon`: a numeric vector of inverse temperatures, as in
#'   [anneal_bestshot()], or a named list of such vectors. Each value holds for an equal share of
#'   the largest of `steps`.
#' @return A data frame of class `bestshot_law`, with a row per schedule and step, steps rising:
#' * `epsilon`, `step` (doubles). With `beta`, `epsilon` is `NA`, and `schedule` names the schedule.
#' * `p_optimal`: the chance that the current equilibrium is an optimum.
#' * `p_visited`: the chance of having been at an optimum at some step, the start included. This is
#'   the chance of success for a planner who remembers the best equilibrium and returns to it.
#' * `mean_cost`: the expected cost of the current equilibrium.
#' @examples
#' chain <- equilibrium_chain(bestshot_example("counterexample_12"))
#' chain_law(chain, epsilon = c(0.2, 0.5), steps = 10^(1:4))
#' chain_law(chain, steps = 1000, beta = list(constant = 2, rising = 1:4))
#' @export
chain_law <- function(chain, epsilon = NULL, steps, start = NULL, threads = NULL, beta = NULL) {
  game <- chain_game(chain)
  steps <- sort(unique(check_whole(steps, "steps", several = TRUE)))
  schedules <- check_schedules(epsilon, beta, max(steps))
  epsilon <- schedules$epsilon
  check_limit(length(epsilon) * length(steps), "runs", "rows", "`epsilon`, times `steps`,")
  law <- chain_law_cpp(
    Matrix::t(chain$transition), chain$states$cost, start_law(start, chain, game), epsilon,
    schedules$beta, steps, check_threads(threads), progress_poll("Following the law")
  )
  grid <- lapply(schedules[names(schedules) != "beta"], rep, each = length(steps))
  grid$step <- rep(steps, length(epsilon))
  new_data_frame(c(grid, law), "bestshot_law")
}

#' Turn `start` into a distribution over the states
#'
#' Node ids are 1 or more, so several that sum to 1 can only be probabilities.
#' @return A double vector with a probability per state.
#' @noRd
start_law <- function(start, chain, game) {
  states <- nrow(chain$states)
  if (is.null(start)) {
    return(rep(1 / states, states))
  }
  if (is.numeric(start) && length(start) == states && isTRUE(any(start < 1))) {
    if (!isTRUE(all(start >= 0) && abs(sum(start) - 1) < 1e-8)) {
      abort_bestshot(
        "argument", "As probabilities, {.arg start} must be non-negative and sum to 1."
      )
    }
    return(as.double(start))
  }
  as.double(seq_len(states) == find_state(chain, as_equilibrium(start, game, "start")))
}
