# Refusals that print the call for each reading.
#
# A setting is one argument with its value, such as `columns = 2:3`. The source keeps the `call`
# that reads it, as from `user_call()`. It also has the table's `headings`, those of the two `ends`,
# and an `offset` of 1 if row names were made its first column.

#' Refuse a source that has several readings
#' @param source An environment from `open_source()` or `object_source()`.
#' @param reason A string of cli markup, interpolated in `env`.
#' @param ... The readings, as for `offer()`.
#' @param remedy A character vector of further advice, as cli markup.
#' @noRd
abort_unclear <- function(source, reason, ..., remedy = NULL, env = parent.frame()) {
  abort_source(source, reason, c(offer(source, ...), remedy), "ambiguous", env)
}

#' Write a line of advice for each reading, with the call that declares it
#' @param ... Settings. Or lists of settings, each named by a clause that says what it means.
#' @return A character vector of cli markup.
#' @noRd
offer <- function(source, ...) {
  readings <- Filter(Negate(is.null), rlang::list2(...))
  as.character(Map(names(readings), readings, f = function(name, value) {
    meaning <- if (is.list(value)) name else describe_setting(name, value, source)
    settings <- if (is.list(value)) value else stats::setNames(list(value), name)
    paste0("If ", as_markup(meaning), ", ", use_call(source, settings), ".")
  }))
}

#' Say what a setting means, as a clause
#' @param name A string: the argument.
#' @noRd
describe_setting <- function(name, value, source) {
  quoted <- function(x) encodeString(x, quote = "\"")
  heading <- if (is.numeric(value)) c(source$headings, "")[value]
  columns <- ifelse(heading %in% c("", NA), paste("column", value), quoted(heading))
  switch(name,
    format = paste0("it is ", table_titles[[value]], ", ", format_meanings[[value]]),
    header = paste("the first row", if (value) "holds headings" else "is like the others"),
    skip = paste("the table begins below line", value),
    by = if (isFALSE(value)) "it is one network" else paste("each", value, "is a network"),
    direction = describe_direction(value, source$ends),
    encoding = paste("it is in", value),
    spelling = if (value == "loose") "they are the same" else "they are different",
    sites = if (isFALSE(value)) "they are one set" else paste("the sites are the", sides[[value]]),
    isolated = "a row with one end stands for a node with no link",
    na = if (length(value)) paste(toString(quoted(value)), "is missing") else "nothing is missing",
    linked = if (value) paste("0 under", columns[[1]], "is no link") else "all of them are links",
    columns = paste("links run from", columns[[1]], "to", toString(columns[-1]))
  )
}

sides <- c(rows = "rows", columns = "columns", from = "origins", to = "destinations")

#' Write the user's call with some further `settings`
#' @return A string of cli markup that begins with a verb.
#' @noRd
use_call <- function(source, settings) {
  for (name in intersect(c("columns", "linked"), names(Filter(is.numeric, settings)))) {
    settings[[name]] <- as.integer(settings[[name]] - (source$offset %||% 0))
  }
  call <- source$call
  # bestshot_game() takes the settings that concern the game, and read_network() all others.
  if (call$name == "bestshot_game" && !all(names(settings) %in% c("by", "direction"))) {
    kept <- names(call$arguments) %in% c("graph", "by", "direction")
    call <- list(name = "read_network", arguments = call$arguments[kept])
  }
  code <- amended_call(vapply(settings, as_code, ""), call = call)
  if (call$name == user_call()$name) paste("use", code) else paste("pass", code, "as the network")
}

table_titles <- c(
  edgelist = "an edge list", adjlist = "an adjacency list", adjacency = "an adjacency matrix",
  two_mode = "a two-mode matrix", crosstab = "a cross table"
)

format_meanings <- c(
  edgelist = "with a link in each row", adjlist = "with a node and its neighbours in each row",
  adjacency = "with the same nodes on both sides", two_mode = "with two kinds of node",
  crosstab = "whose senders and receivers go by their labels"
)

#' Say who serves whom under some `direction`
#' @param direction A string.
#' @param ends Two strings: the user's headings for the two ends. `NULL` if there are none.
#' @return A string: a clause with no capital and no full stop.
#' @noRd
describe_direction <- function(direction, ends = NULL) {
  pair <- if (is.null(ends)) "the two ends of an arc" else paste(ends, collapse = " and ")
  ends <- ends %||% c("an arc's tail", "its head")
  switch(direction,
    to = paste(ends[[1]], "is served by", ends[[2]]), from = paste(ends[[1]], "serves", ends[[2]]),
    either = paste(pair, "serve each other"),
    both = paste(pair, "serve each other only if it goes both ways")
  )
}

#' Make a setting of one argument for each of some values, to splice into `offer()`
#' @noRd
settings_of <- function(name, values) rlang::set_names(as.list(values), name)
