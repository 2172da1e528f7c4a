# A job is what the engine needs to know of a network or a chain. It holds plain values, so that it
# can travel to another process.

#' Describe runs on a network
#' @param game A list from `open_game()`.
#' @param start A sorted integer vector of the network's nodes, or `NULL`.
#' @param target A checked `target`.
#' @noRd
game_job <- function(game, start, target) {
  if (is.numeric(target)) target <- target[game$ids]
  list(game = game, start = game_set(start, game), target = target)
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
  if (is.null(job$game)) {
    return(anneal_chain_cpp(job$moves, job$cost, job$size, job$start, settings, poll))
  }
  # The engine does not see the cost of the `always` nodes. The margin allows for rounding.
  if (job$game$sunk > 0) settings$goal <- settings$goal * (1 + 1e-13) - job$game$sunk
  anneal_cpp(job$game, job$start, job$target, settings, poll)
}
