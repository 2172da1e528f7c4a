# A source is an environment that says where a network comes from: its `name`, its `title` in
# messages, and the `kind` of its errors. Readers add its `format`, and notes on what they
# `dropped`.

#' @param arg A string: the argument that holds an R object.
#' @return An environment.
#' @noRd
object_source <- function(arg) {
  title <- paste0("`", arg, "`")
  list2env(list(name = title, title = title, kind = "argument", dropped = character(), arg = arg))
}

#' @param source An environment from `open_source()` or `object_source()`.
#' @param problem A string of cli markup, interpolated in `env`.
#' @param remedy A character vector of the same.
#' @param kind A string: the end of the condition's class.
#' @noRd
abort_source <- function(source, problem, remedy = NULL, kind = source$kind, env = parent.frame()) {
  env <- list2env(list(.title = source$title), parent = env)
  abort_bestshot(kind, c("Cannot read {(.title)}.", x = problem, advice(remedy, source)), env = env)
}

warn_source <- function(source, kind, problem, remedy = NULL, env = parent.frame()) {
  env <- list2env(list(.title = source$title), parent = env)
  warn_bestshot(kind, c(paste("In {(.title)}:", problem), advice(remedy, source)), env = env)
}

#' @return A character vector of cli bullets.
#' @noRd
advice <- function(remedy, source) {
  if (identical(source$arg, "graph") && any(grepl("[Ss]et \\{|\\{.arg", remedy))) {
    remedy <- c(remedy, "These are arguments of {.fn read_network}, which takes {.arg graph} too.")
  }
  rlang::set_names(as.character(remedy), rep("i", length(remedy)))
}

#' @param line A whole number.
#' @return A string such as `"Line 4"`.
#' @noRd
row_name <- function(source, line) {
  if (line == 0) "The header" else paste(
    if (is.null(source$text)) "Row" else "Line", as_labels(line)
  )
}

#' @param n A number.
#' @param what A string: a noun.
#' @noRd
note_dropped <- function(source, n, what) {
  if (n > 0) source$dropped <- c(source$dropped, count_of(n, what))
}

#' Turn another package's errors and warnings about a file into this package's errors
#' @param call An expression.
#' @noRd
or_abort_source <- function(call, source, remedy = NULL) {
  # Leaving compiled code at a warning would skip its clean-up, so the call runs to its end.
  problem <- NULL
  result <- withCallingHandlers(
    tryCatch(call, error = function(error) problem <<- problem %||% error),
    warning = function(warning) {
      problem <<- problem %||% warning
      invokeRestart("muffleWarning")
    }
  )
  if (!is.null(problem)) abort_source(source, "{conditionMessage(problem)}", remedy)
  result
}

#' @param text A string.
#' @noRd
shorten <- function(text) {
  text <- encodeString(text)
  if (nchar(text) > 40) paste0(substr(text, 1, 37), "...") else text
}

# For a file that lacks what it promises.
cut_off_or_wrong <- "Either the file was cut off, or it was written wrongly."
