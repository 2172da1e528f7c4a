#' @rdname accuracy_experiment
#' @param x,object A result of `accuracy_experiment()`, or some of its rows.
#' @export
experiment_landscape <- function(x) {
  check_result(x, c("family", "network", "landscape"), "accuracy_experiment()")
  first <- which(!duplicated(paste(x$family, x$network)))
  row <- rep(first, vapply(x$landscape[first], nrow, 0L))
  data.frame(family = x$family[row], network = x$network[row], do.call(rbind, x$landscape[first]))
}

#' @rdname accuracy_experiment
#' @param ... Not used.
#' @export
summary.bestshot_experiment <- function(object, ...) {
  if (!has_experiment_columns(object)) {
    return(NextMethod())
  }
  keys <- c("family", if (has_plain_rates(object)) c("target", "epsilon") else "multiple")
  keys <- as.list(object)[keys]
  key <- row_groups(keys)
  by <- function(values, f) as.vector(tapply(values, key, f))
  data.frame(
    lapply(keys, `[`, !duplicated(key)),
    runs = by(key, length), median_steps = by(object$steps, stats::median),
    converged = by(object$converged, mean), optimal = by(object$accuracy == 0, mean),
    visited = by(object$best_accuracy == 0, mean), mean_accuracy = by(object$accuracy, mean)
  )
}

has_plain_rates <- function(x) all(c("epsilon", "target") %in% names(x)) && anyNA(x$multiple)

has_experiment_columns <- function(x) {
  needed <- c("family", "multiple", "steps", "converged", "accuracy", "best_accuracy")
  nrow(x) > 0 && all(needed %in% names(x))
}

#' @rdname accuracy_experiment
#' @param n A whole number: how many rows to print.
#' @export
print.bestshot_experiment <- function(x, n = 10, ...) {
  cat("# An accuracy experiment of ", count_of(nrow(x), "run"), "\n", sep = "")
  print_rows(x, n, hide = c("landscape", if (all(is.na(x[["name"]]))) "name"))
  invisible(x)
}
