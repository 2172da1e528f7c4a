# A job is what the engine needs to know of a network or a chain. It holds plain values, so that it
# can travel to another process.

#' Describe runs on a network
#' @param problem A list from `compile_game()`.
#' @param starts A list of sorted integer vectors of the game's nodes. Each run draws one, if any.
#' @param target A checked `target`.
#' @noRd
problem_job <- function(problem, starts, target) {
  if (is.numeric(target)) target <- target[problem$ids]
  list(problem = problem, starts = lapply(starts, encode_set, problem), target = target)
}

#' Describe runs on a result of `equilibrium_chain()`
#' @noRd
chain_job <- function(chain, start) {
  list(
    moves = Matrix::t(chain$transition), cost = chain$states$cost, size = chain$states$size,
    start = if (is.null(start)) 0 else find_state(chain, start)
  )
}

#' Make a job's runs in this process
#' @param settings A list from `anneal_settings()`, with a `seed` and a `deadline`.
#' @param poll A function from `progress_poll()`, or `NULL`.
#' @return A list of columns, with an element for each run that began.
#' @noRd
run_job <- function(job, settings, poll) {
  settings$seconds <- settings$deadline - wall_seconds()
  if (is.null(job$problem)) {
    return(anneal_chain_cpp(job$moves, job$cost, job$size, job$start, settings, poll))
  }
  # The engine does not see the cost of the `always` nodes. The margin allows for rounding.
  if (job$problem$sunk > 0) settings$goal <- settings$goal * (1 + 1e-13) - job$problem$sunk
  anneal_cpp(job$problem, job$starts, job$target, settings, poll)
}

# In the order of the engine's `StopReason`.
stop_reasons <- c("steps", "patience", "goal", "no_flip", "interrupt", "time_limit")

#' Turn runs on a problem into runs on its game
#' @param outcome A list of columns from `run_job()`.
#' @param problem A list from `compile_game()`.
#' @return The same columns.
#' @noRd
decode_runs <- function(outcome, problem) {
  outcome[c("best", "final")] <- lapply(outcome[c("best", "final")], decode_sets, problem)
  outcome$start_size <- outcome$start_size + length(problem$always)
  outcome$start_cost <- outcome$start_cost + problem$sunk
  outcome$trace <- decode_traces(outcome$trace, problem)
  learners <- lengths(outcome$learned) > 0
  outcome$learned[learners] <- lapply(outcome$learned[learners], function(links) {
    replace(links, TRUE, problem$ids[links])
  })
  outcome
}

#' Replace the numbers of a chain's states by their sets of nodes
#' @param outcome A list of columns from `run_job()`.
#' @noRd
chain_outcome <- function(outcome, chain) {
  sets <- as.list(chain$states$contributors)
  outcome$best <- sets[unlist(outcome$best)]
  outcome$final <- sets[unlist(outcome$final)]
  outcome
}
