#' The Bethe estimate of the counts by size
#' @param problem A list from `compile_game()`.
#' @param by_size A flag.
#' @param clock A list from `new_clock()`.
#' @return A `bestshot_counts` data frame.
#' @noRd
estimate_counts <- function(problem, threads, by_size, clock) {
  if (length(problem$never) > 0) {
    abort_bestshot("argument", "The Bethe estimate takes {.arg always}, but not {.arg never}.")
  }
  sweep <- new_data_frame(bethe_sweep_cpp(problem, by_size, threads, clock$left(), clock$poll))
  sweep$converged <- sweep$converged == 1
  sweep$entropy <- sweep$free_entropy - sweep$mu * sweep$size
  sweep <- sweep[c("mu", "free_entropy", "size", "entropy", "converged")]
  total <- list(size = NA_integer_, log_count = sweep$free_entropy, converged = sweep$converged)
  curve <- if (by_size) entropy_by_size(sweep) else total
  warn_about_estimate(problem, sweep, curve)
  sweep$size <- sweep$size + length(problem$always)
  sweep$free_entropy <- sweep$free_entropy + sweep$mu * length(problem$always)
  columns <- list(
    size = curve$size, count = exp(curve$log_count), log_count = curve$log_count,
    exact = rep(NA_character_, length(curve$size)), converged = curve$converged
  )
  structure(new_data_frame(columns, "bestshot_counts"), sweep = sweep)
}

#' Interpolate the sweep at whole sizes
#'
#' The entropy's slope in the size is `-mu`, which fixes a cubic between points of the sweep. The
#' entropy counts all equilibria within a standard deviation or so of a size; the saddle-point term
#' shares them out.
#' @return A list of `size`, `log_count` and `converged`.
#' @noRd
entropy_by_size <- function(sweep) {
  points <- rising_points(sweep)
  size <- seq(ceiling(min(points$size) - 0.05), floor(max(points$size) + 0.05))
  if (nrow(points) == 1 || is.unsorted(size)) {
    centre <- points[which.min(abs(points$mu)), ]
    return(list(
      size = as.integer(round(centre$size)), log_count = max(centre$entropy, 0),
      converged = centre$converged
    ))
  }
  inside <- pmin(pmax(size, min(points$size)), max(points$size))
  entropy <- stats::splinefunH(points$size, points$entropy, -points$mu)(inside)
  slope <- diff(points$size) / diff(points$mu)
  variance <- (c(slope[[1]], slope) + c(slope, slope[[length(slope)]])) / 2
  spread <- log(pmax(2 * pi * stats::approx(points$size, variance, inside)$y, 1)) / 2
  converged <- stats::approx(points$size, as.double(points$converged), inside)$y == 1
  occurs <- entropy >= min(-1e-3, max(entropy))
  list(
    size = as.integer(size[occurs]), log_count = pmax(entropy - spread, 0)[occurs],
    converged = converged[occurs]
  )
}

#' Keep the rows of `sweep`, outwards from `mu = 0`, along which the size rises with `mu`
#' @noRd
rising_points <- function(sweep) {
  advances <- function(rows, sign) {
    size <- sign * sweep$size[rows]
    rows[c(TRUE, size[-1] > cummax(size)[-length(size)] + 1e-7)]
  }
  centre <- which(sweep$mu == 0)
  sweep[sort(union(advances(centre:1, -1), advances(centre:nrow(sweep), 1))), ]
}

#' Warn if short cycles or a failure to converge make the estimate doubtful
#' @noRd
warn_about_estimate <- function(problem, sweep, curve) {
  simple <- igraph::simplify(igraph::make_graph(t(problem$edges), problem$n, directed = FALSE))
  transitivity <- igraph::transitivity(simple, "global")
  if (isTRUE(transitivity > 0.05)) {
    warn_bestshot("clustered", c(
      "{.arg graph} is clustered (transitivity {signif(transitivity, 2)}), which biases the Bethe
       estimate.",
      i = "It assumes a network that looks like a tree. Try {.code method = \"exact\"}."
    ))
  }
  if (!all(sweep$converged)) {
    sound <- curve$size[curve$converged]
    warn_bestshot("unconverged", c(
      "Belief propagation did not converge at {sum(!sweep$converged)} of {nrow(sweep)}
       value{?s} of {.field mu}.",
      i = if (length(sound) > 0) "It converged between the sizes {min(sound)} and {max(sound)}.",
      i = "See the column {.field converged}. Sizes beyond the rows may occur too."
    ))
  }
}
