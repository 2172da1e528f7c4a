#' How the cost moved during each run
#'
#' Gives the size and the cost at a selection of each run's steps, for your own plots or analysis.
#' `plot(x)` draws the same data.
#'
#' @param x A result of [anneal_bestshot()] or [play_bestshot()], or some of its rows.
#' @return A data frame with the columns `run`, `step`, `size` and `cost`, and for the mechanism
#'   `best_cost` (the least so far), `epsilon` and `target`. It has `schedule`, `reversals` and
#'   `incentives` if the runs do. Each run has its start (step 0), its end, and steps in between
#'   that are evenly spaced on a log scale: 200 points at most, unless `trace` was set. For many
#'   networks it begins with `network`.
#' @examples
#' runs <- anneal_bestshot(bestshot_example("regular"), steps = 1e4, runs = 1, trace = 10)
#' run_trace(runs)
#' @export
run_trace <- function(x) {
  annealed <- !"mistakes" %in% names(x) && !inherits(x, "bestshot_plays")
  check_result(x, c("run", if (annealed) "epsilon", "trace"), "anneal_bestshot()")
  widths <- unlist(lapply(x$trace, ncol))
  if (any(widths == 3) && any(widths > 3)) {
    abort_bestshot("argument", "{.arg x} must hold runs of the mechanism or of play, but not both.")
  }
  pad <- function(points) cbind(points, matrix(NA, nrow(points), 5 - ncol(points)))
  points <- do.call(rbind, lapply(Filter(is.matrix, x$trace), pad)) %||% matrix(0, 0, 5)
  row <- rep(seq_len(nrow(x)), vapply(x$trace, NROW, 0L))
  new_data_frame(c(
    if (!is.null(x[["network"]])) list(network = x$network[row]),
    list(run = x$run[row], step = points[, 1], size = as.integer(points[, 2]), cost = points[, 3]),
    if (annealed) list(best_cost = points[, 4]),
    lapply(as.list(x)[intersect(c("epsilon", "schedule", "target"), names(x))], `[`, row),
    if (any(widths == 5)) list(reversals = points[, 5], incentives = points[, 1] + points[, 5])
  ))
}

check_trace <- function(trace) {
  trace <- check_whole(trace, "trace")
  if (trace == 1) abort_argument("trace", "0, or at least 2 for the start and the end", trace)
  trace
}
