#' Check one argument
#'
#' Each check returns the value in the form that the engines want, or stops with an error that
#' names the argument and the value.
#' @param x The value.
#' @param arg A string: the argument's name.
#' @param wanted A string: what the value must be.
#' @param valid A vectorised predicate on numbers that are not `NA`.
#' @param several A flag: is a vector allowed?
#' @param limit A number. A finite value above it is past one of the package's `limits`.
#' @return A double vector.
#' @noRd
check_numbers <- function(x, arg, wanted, valid, several = FALSE, limit = Inf) {
  shaped <- is.numeric(x) && (length(x) == 1 || (several && length(x) > 1))
  if (shaped) {
    x <- as.double(x)
    wrong <- is.na(x) | !valid(x)
    if (!any(wrong)) {
      return(x)
    }
    x <- x[wrong][[1]]
  }
  abort_argument(arg, wanted, x, if (shaped && is.finite(x) && x > limit) "limit")
}

abort_argument <- function(arg, wanted, x, kind = NULL) {
  abort_bestshot(c(kind, "argument"), "{.arg {arg}} must be {wanted}, not {describe(x)}.")
}

#' Check a whole number, or several
#' @param min,max Numbers: the range allowed.
#' @param infinite A flag: is `Inf` allowed too?
#' @noRd
check_whole <- function(x, arg, min = 0, max = limits$steps, infinite = FALSE, several = FALSE) {
  wanted <- function() {
    paste0(
      if (several) "whole numbers" else "a whole number", " from ", min, " to ",
      if (max == limits$steps) "2^53" else format_number(max), if (infinite) ", or Inf"
    )
  }
  valid <- function(x) (x == trunc(x) & x >= min & x <= max) | (infinite & x == Inf)
  check_numbers(x, arg, wanted(), valid, several, if (max %in% limits) max else Inf)
}

check_positive <- function(x, arg, several = FALSE) {
  wanted <- if (several) "one or more positive numbers" else "a positive number"
  check_numbers(x, arg, wanted, function(x) x > 0, several)
}

check_flag <- function(x, arg) {
  if (!rlang::is_bool(x)) abort_argument(arg, "TRUE or FALSE", x)
  x
}

#' Check a string that must be one of a few
#' @param choices A character vector.
#' @noRd
check_choice <- function(x, arg, choices) {
  if (!rlang::is_string(x) || !x %in% choices) {
    abort_argument(arg, paste("one of", toString(encodeString(choices, quote = "\""))), x)
  }
  x
}

check_threads <- function(threads) {
  arg <- if (is.null(threads)) "options(bestshot.threads)" else "threads"
  check_whole(threads %||% getOption("bestshot.threads", 2), arg, 1, limits$threads)
}

is_installed <- function(package) nzchar(system.file(package = package))

#' Stop with advice unless a suggested package is installed
#' @param package A string: a suggested package.
#' @param subject A string: what needs it.
#' @noRd
require_package <- function(package, subject) {
  if (!is_installed(package)) {
    abort_bestshot("package", c(
      "{subject} needs the package {.pkg {package}}.",
      i = "Install it with {.code install.packages(\"{package}\")}."
    ))
  }
}

#' Draw the seed from which an engine derives all its random numbers
#' @return Two doubles, which hold 64 bits from R's generator.
#' @noRd
draw_seed <- function() {
  floor(stats::runif(2) * 2^32)
}

check_format <- function(format, supported, arg) {
  if (!isTRUE(format <= supported)) {
    abort_bestshot("format", c(
      "{.arg {arg}} has format {describe(format)}, and this version reads up to {supported}.",
      i = "Update bestshot."
    ))
  }
}

#' Make a function that gives a seed at its first call, and another one at each later call
#' @param seed Two doubles from `draw_seed()`.
#' @return A function of no arguments.
#' @noRd
seed_stream <- function(seed) {
  calls <- -1
  function() (seed + c(0, calls <<- calls + 1)) %% 2^32
}

#' Say which engine lists, counts and samples
#' @return The string `"auto"`. Tests replace this function, to try `"search"` and `"dp"` alone.
#' @noRd
counting_engine <- function() "auto"
