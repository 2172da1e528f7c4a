# A source is an environment that says where a network comes from: its `name`, its `title` in
# messages, and the `kind` of its errors. Readers add its `format`, and notes on what they
# `dropped`.

#' Describe an R object as the source of a network, for messages about it
#' @param arg A string: the argument that holds an R object.
#' @return An environment.
#' @noRd
object_source <- function(arg) {
  title <- paste0("`", arg, "`")
  new_source(name = title, title = title, kind = "argument", arg = arg)
}

#' Make a source, which finds out the user's call only if some advice needs it
#' @param ... Its fields.
#' @return An environment.
#' @noRd
new_source <- function(...) {
  source <- list2env(list(..., dropped = character()))
  delayedAssign("call", user_call(), assign.env = source)
  source
}

#' Stop with an error that says why a file or an object cannot be read
#' @param source An environment from `open_source()` or `object_source()`.
#' @param problem A string of cli markup, interpolated in `env`.
#' @param remedy A character vector of the same.
#' @param kind A string: the end of the condition's class.
#' @noRd
abort_source <- function(source, problem, remedy = NULL, kind = source$kind, env = parent.frame()) {
  env <- list2env(list(.title = source$title), parent = env)
  abort_bestshot(kind, c("Cannot read {(.title)}.", x = problem, advice(remedy)), env = env)
}

advice <- function(remedy) rlang::set_names(as.character(remedy), "i")

#' Name a line of a file, or a row of a table, in a message
#' @param line A whole number.
#' @return A string such as `"Line 4"`.
#' @noRd
row_name <- function(source, line) {
  if (line == 0) "The header" else paste(
    if (is.null(source$text)) "Row" else "Line", as_labels(line)
  )
}

column_name <- function(body, column) {
  if (isTRUE(nzchar(body$headings[column]))) describe(body$headings[column]) else as_labels(column)
}

#' Add `n` of something to the list of what was dropped
#' @param n A number.
#' @param ... Strings: a noun, and its plural if that is not regular.
#' @noRd
note_dropped <- function(source, n, ...) {
  if (n > 0) source$dropped <- c(source$dropped, count_of(n, ...))
}

#' Turn another package's errors about a file into this package's errors
#' @param call An expression.
#' @param strict A flag: is a warning an error too? Otherwise it is passed on.
#' @noRd
or_abort_source <- function(call, source, remedy = NULL, strict = TRUE) {
  # Leaving compiled code at a warning would skip its clean-up, so the call runs to its end.
  problem <- NULL
  result <- withCallingHandlers(
    tryCatch(call, error = function(error) problem <<- problem %||% error),
    warning = function(warning) {
      if (strict) {
        problem <<- problem %||% warning
        invokeRestart("muffleWarning")
      }
    }
  )
  if (!is.null(problem)) abort_source(source, "{conditionMessage(problem)}", remedy)
  result
}

#' Escape a string and cut it to 40 characters, for a message
#' @param text A string.
#' @noRd
shorten <- function(text) {
  text <- encodeString(text)
  if (nchar(text) > 40) paste0(substr(text, 1, 37), "...") else text
}

# For a file that lacks what it promises.
cut_off_or_wrong <- "Either the file was cut off, or it was written wrongly."

places_advice <- "If it holds places, {.fn spatial_network} links those within a radius."

#' Find the ending of a file's name
#' @return A string: the ending of the file's name, in lower case, before any of compression.
#' @noRd
file_ending <- function(source) {
  name <- sub("[.](gz|bz2|xz)$", "", source$name, ignore.case = TRUE, useBytes = TRUE)
  tolower(iconv(sub("^[^.]*$|.*[.]", "", name, useBytes = TRUE), to = "ASCII", sub = "?"))
}
