# The schedules of a call: the paper's rates `epsilon`, or stages of `beta`.

#' Check the schedules that the user gives
#' @param epsilon,beta As users give them.
#' @param steps A whole number, or `Inf`.
#' @param default A number: the rate to use if there is neither.
#' @return A list of vectors with an element per schedule: its `epsilon` or `NA`, its `beta` (a
#'   list) or `NULL`, and with `beta` its name as `schedule`.
#' @noRd
check_schedules <- function(epsilon, beta, steps, default = NULL) {
  if (is.null(beta)) {
    epsilon <- check_positive(epsilon %||% default, "epsilon", several = TRUE)
    return(list(epsilon = epsilon, beta = vector("list", length(epsilon))))
  }
  if (!is.null(epsilon)) {
    abort_bestshot("argument", c(
      "Give {.arg epsilon} or {.arg beta}, not both.",
      i = "To compare them, make a call for each, and join the results with {.fn rbind}."
    ))
  }
  if (!is.list(beta) || length(beta) == 0) beta <- list(beta)
  given <- rlang::names2(beta)
  beta <- lapply(unname(beta), function(stages) {
    as.double(check_numbers(stages, "beta", "numbers of 0 or more", function(x) x >= 0, TRUE))
  })
  if (steps >= limits$steps && any(lengths(beta) > 1)) {
    abort_bestshot("argument", "{.arg beta} has several stages, so {.arg steps} must be finite.")
  }
  names <- ifelse(nzchar(given), given, vapply(beta, describe_stages, ""))
  list(epsilon = rep(NA_real_, length(beta)), beta = beta, schedule = make.unique(names, " "))
}

#' Name a schedule after its stages
#' @param stages A double vector.
#' @return A string.
#' @noRd
describe_stages <- function(stages) {
  shown <- if (length(stages) > 4) stages[c(1, length(stages))] else stages
  shown <- format_number(signif(shown, 3))
  if (length(stages) <= 4) {
    return(paste("beta =", toString(shown)))
  }
  paste("beta =", shown[[1]], "to", shown[[2]], "in", count_of(length(stages), "stage"))
}
