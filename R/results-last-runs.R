salvaged <- new.env(parent = emptyenv())

#' The runs of an interrupted call
#'
#' Ctrl-C stops [anneal_bestshot()] as it stops any call, so a loop around it stops too. Its work is
#' not lost: this function returns the runs as far as they got. They are kept until R ends, or until
#' the runs of another interrupted call replace them.
#'
#' @return A data frame as from [anneal_bestshot()], with a row per run that had begun. Those that
#'   were cut short have the `stop_reason` `"interrupt"`. Any row can be the `start` of another
#'   call, and so can the whole data frame, which stands for its cheapest row. If no call has been
#'   interrupted, the result is `NULL`, with a message.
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

#' Keep the runs of an interrupted call for `last_runs()`, and say so
#' @param runs A `bestshot_runs` data frame.
#' @noRd
keep_interrupted <- function(runs) {
  salvaged$runs <- runs
  inform_bestshot("interrupt", "Interrupted: {.code last_runs()} has the runs as far as they got.")
}
