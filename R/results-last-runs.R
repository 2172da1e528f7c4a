salvaged <- new.env(parent = emptyenv())

#' What an interrupted call had found
#'
#' Ctrl-C stops every function of this package, so a loop around it stops too. Its work is not lost:
#' this function returns the result as far as it got. That is kept until R ends, or until the
#' result of another interrupted call replaces it.
#'
#' [anneal_bestshot()] leaves the runs that had begun. [optimal_equilibrium()], [first_best()],
#' [price_of_anarchy()] and [node_importance()] leave their best sets and bounds so far. A call on
#' many networks, and [accuracy_experiment()], leave the networks that they had reached. A count,
#' a list or a sample of one network is of no use until it is whole, so it leaves nothing.
#'
#' @return A data frame as from the function that was interrupted. Runs and searches that were cut
#'   short have the `stop_reason` `"interrupt"`, and can be the `start` of another call. If no call
#'   has left anything, the result is `NULL`, with a message.
#' @examples
#' last_runs()
#' @export
last_runs <- function() {
  if (is.null(salvaged$result)) {
    inform_bestshot("last_runs", "No interrupted call has left a result.")
    return(invisible())
  }
  salvaged$result
}

#' Return the result of some work or, after Ctrl-C, keep it for `last_runs()` and stop
#' @param work An expression whose value is a data frame. After Ctrl-C it may be `NULL`.
#' @noRd
stop_if_interrupted <- function(work) {
  before <- interrupted()
  on.exit(ctrl_c$seen <- before)
  result <- unless_interrupted(work)
  if (interrupted()) {
    if (NROW(result) > 0) {
      salvaged$result <- result
      inform_bestshot("interrupt", "Interrupted: {.code last_runs()} has what was found so far.")
    }
    rlang::interrupt()
  }
  result
}
