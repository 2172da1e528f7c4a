salvaged <- new.env(parent = emptyenv())

#' The runs of an interrupted call
#'
#' Ctrl-C stops [anneal_bestshot()] as it stops any call, so a loop around it stops too. The runs
#' are kept as far as they got, until R ends or another call that has begun a run is interrupted.
#'
#' @return A data frame as from [anneal_bestshot()], with a row per run that had begun. Those that
#'   were cut short have the `stop_reason` `"interrupt"`. Any row can be the `start` of another
#'   call, and so can the whole, which stands for its cheapest row. `NULL`, with a message, if no
#'   call has been interrupted.
#' @examples
#' last_runs()
#' @export
last_runs <- function() {
  if (is.null(salvaged$runs)) {
    inform_bestshot("last_runs", "No call of {.fn anneal_bestshot} has been interrupted.")
    return(invisible())
  }
  salvaged$runs
}

#' @param runs A `bestshot_runs` data frame.
#' @noRd
keep_interrupted <- function(runs) {
  salvaged$runs <- runs
  inform_bestshot("interrupt", "Interrupted: {.code last_runs()} has the runs as far as they got.")
}
