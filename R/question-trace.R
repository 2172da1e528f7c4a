#' How the cost moved during each run
#'
#' Gives the size and the cost at a selection of each run's steps, for your own plots or analysis.
#' `plot(x)` draws the same data.
#'
#' @param x A result of [anneal_bestshot()] or [play_bestshot()], or some of its rows.
#' @return A data frame with the columns `run`, `step`, `size` and `cost`, and for the mechanism
#'   `best_cost` (the least so far) and `epsilon`. Each run has its start (step 0), its end, and
#'   steps in between that are evenly spaced on a log scale: 200 points at most, unless `trace` was
#'   set. For many networks it begins with `network`.
#' @examples
#' runs <- anneal_bestshot(bestshot_example("regular"), steps = 1e4, runs = 1, trace = 10)
#' run_trace(runs)
#' @export
run_trace <- function(x) {
  annealed <- !"mistakes" %in% names(x) && !inherits(x, "bestshot_plays")
  check_result(x, c("run", if (annealed) "epsilon", "trace"), "anneal_bestshot()")
  if (length(unique(unlist(lapply(x$trace, ncol)))) > 1) {
    abort_bestshot("argument", "{.arg x} must hold runs of the mechanism or of play, but not both.")
  }
  points <- do.call(rbind, x$trace) %||% matrix(0, 0, 4)
  row <- rep(seq_len(nrow(x)), vapply(x$trace, NROW, 0L))
  new_data_frame(c(
    if (!is.null(x[["network"]])) list(network = x$network[row]),
    list(run = x$run[row], step = points[, 1], size = as.integer(points[, 2]), cost = points[, 3]),
    if (annealed) list(best_cost = points[, 4], epsilon = x$epsilon[row])
  ))
}

check_trace <- function(trace) {
  trace <- check_whole(trace, "trace")
  if (trace == 1) abort_argument("trace", "0, or at least 2 for the start and the end", trace)
  trace
}
