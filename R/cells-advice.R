# Telling users what was guessed, and which call of `read_network()` declares it.
#
# A setting is one argument of that function with its value, such as `columns = 2:3`. The source
# keeps the `call` that reads it, as from `user_call()`, the settings that were guessed in `settings`,
# and the text of the warning in `guesses`. It also has the table's `headings`, and an `offset` of 1
# if row names were made its first column. It is `fixed` if its format takes no settings.

#' Note a guess, for `report_guesses()` to warn of
#' @param source An environment from `open_source()` or `object_source()`.
#' @param reason A string of cli markup, interpolated in `env`.
#' @param ... The setting that is assumed. `NA` leaves its value to `settle_guesses()`.
#' @param or A list of the settings that could hold instead.
#' @param advice A character vector of further cli markup.
#' @param kind A string: the end of a further class for the warning, or `NULL`.
#' @return The value of the setting.
#' @noRd
note_guess <- function(source, reason, ..., or = NULL, advice = NULL, kind = NULL,
                       env = parent.frame()) {
  setting <- list(...)
  reason <- cli::format_inline(gsub("\\s+", " ", reason), .envir = env)
  source$guesses <- c(source$guesses, as_markup(reason))
  source$doubts <- c(source$doubts, offer(source, !!!or), advice)
  source$kinds <- c(source$kinds, kind, intersect(names(setting)[[1]], c("header", "columns")))
  source$settings[names(setting)] <- setting
  setting[[1]]
}

#' Give the settings that were noted, perhaps before their values were known, the values in `...`
#' @noRd
settle_guesses <- function(source, ...) {
  known <- intersect(names(source$settings), names(list(...)))
  source$settings[known] <- list(...)[known]
}

#' Give one warning for all that was guessed about a source
#' @noRd
report_guesses <- function(source) {
  if (length(source$guesses) == 0) {
    return(invisible())
  }
  settings <- Filter(Negate(anyNA), source$settings)
  assumed <- Map(describe_setting, names(settings), settings, list(source))
  assumed <- paste(assumed, collapse = ", and that ")
  warn_bestshot(c("guess", unique(source$kinds)), c(
    paste0("In ", as_markup(source$title), ", it is assumed that ", assumed, "."),
    rlang::set_names(unique(source$guesses), "*"),
    advice(if (!isTRUE(source$fixed)) paste0("To declare this, ", use_call(source, list()), ".")),
    advice(unique(source$doubts))
  ))
}

#' Write a line of advice for each setting in `...`, with the call that declares it
#' @param also A list of further settings that each call needs.
#' @return A character vector of cli markup.
#' @noRd
offer <- function(source, ..., also = NULL) {
  settings <- Filter(Negate(is.null), rlang::list2(...))
  if (isTRUE(source$fixed)) settings <- settings[names(settings) == "direction"]
  vapply(seq_along(settings), function(k) {
    meaning <- describe_setting(names(settings)[[k]], settings[[k]], source)
    paste0("If ", meaning, ", ", use_call(source, c(settings[k], also)), ".")
  }, "")
}

#' Refuse a source for some `reason`, with the calls for each of the settings in `...`
#' @noRd
abort_unclear <- function(source, reason, ..., env = parent.frame()) {
  abort_source(source, reason, offer(source, ...), "ambiguous", env)
}

format_meanings <- c(
  edgelist = "with a link in each row", adjlist = "with a node and its neighbours in each row",
  adjacency = "with the same nodes on both sides", two_mode = "with two kinds of node",
  crosstab = "whose senders and receivers go by their labels"
)

#' Say what a setting means, as a clause in cli markup
#' @param name A string: the argument.
#' @noRd
describe_setting <- function(name, value, source) {
  quoted <- function(x) encodeString(x, quote = "\"")
  heading <- if (is.numeric(value)) c(source$headings, "")[value]
  columns <- ifelse(heading %in% c("", NA), value, quoted(heading))
  as_markup(switch(name,
    format = paste0("it is ", table_titles[[value]], ", ", format_meanings[[value]]),
    header = paste("the first row", if (value) "is to be skipped" else "is like the others"),
    skip = if (value > 0) paste("the table begins below line", value) else "it has no title",
    by = if (isFALSE(value)) "it is one network" else paste("each", value, "is a network"),
    direction = describe_direction(value, source$ends),
    isolated = "a row with one end stands for a node with no link",
    na = if (length(value)) paste(toString(quoted(value)), "is no node") else "no id is missing",
    linked = if (value) paste("0 under", columns[[1]], "is no link") else "every row is a link",
    columns = paste("links run from column", columns[[1]], "to column", toString(columns[-1]))
  ))
}

#' Write the call with the user's arguments, the guesses so far and some further `settings`
#' @return A string of cli markup that begins with a verb.
#' @noRd
use_call <- function(source, settings) {
  guessed <- Filter(Negate(anyNA), source$settings)
  # A format is another reading altogether.
  if (!is.null(settings$format)) guessed[c("columns", "linked")] <- NULL
  if (!is.null(settings$columns)) guessed[c("format", "linked")] <- NULL
  guessed[names(settings)] <- settings
  for (name in intersect(c("columns", "linked"), names(Filter(is.numeric, guessed)))) {
    guessed[[name]] <- as.integer(guessed[[name]] - (source$offset %||% 0))
  }
  call <- source$call
  # bestshot_game() takes the settings that concern the game, and read_network() all others.
  if (call$name == "bestshot_game" && !all(names(guessed) %in% c("by", "direction"))) {
    kept <- names(call$arguments) %in% c("graph", "by", "direction")
    call <- list(name = "read_network", arguments = call$arguments[kept])
  }
  code <- amended_call(vapply(guessed, as_code, ""), call = call)
  if (call$name == user_call()$name) paste("use", code) else paste("pass", code, "as the network")
}

table_titles <- c(
  edgelist = "an edge list", adjlist = "an adjacency list", adjacency = "an adjacency matrix",
  two_mode = "a two-mode matrix", crosstab = "a cross table"
)

#' Say who serves whom under some `direction`
#' @param direction A string.
#' @param ends Two strings: the user's headings for the two ends. `NULL` if there are none.
#' @return A string: a clause with no capital and no full stop.
#' @noRd
describe_direction <- function(direction, ends = NULL) {
  pair <- if (is.null(ends)) "the two ends of an arc" else paste(ends, collapse = " and ")
  switch(direction,
    either = paste(pair, "serve each other"),
    both = paste(pair, "serve each other only if it goes both ways")
  )
}
