#' Limits
#'
#' A request past one of these limits gets an error of class `bestshot_error_limit`. Nothing is ever
#' cut off silently. If a chain is too large only for `states$limit` and `depth`, those are `NA`,
#' with a message.
#'
#' | what | limit |
#' |---|---|
#' | nodes of a network | 50 million |
#' | links of a network | 500 million |
#' | bytes of a file, once decompressed | 1 billion |
#' | cells of a table in a file | 250 million |
#' | steps of a run | 2^53 |
#' | runs of one call | 10 million |
#' | contributors in one result, summed over its rows | 1 billion |
#' | steps that one call records for [run_trace()] | 100 million |
#' | possible moves between the equilibria of an [equilibrium_chain()] | 100 million |
#' | equilibria for which that function gives `limit` and `depth` | 20,000, or `analysis_limit` |
#' | equilibria whose `limit` must be solved for in one system of equations | 8,000 |
#' | equilibria in [chain_speed()] | 10,000 |
#' | equilibria in [stable_equilibria()] | 8,000, or 5 million if only contributors make mistakes |
#' | nodes for `target = "learn"`, at 112 MB per thread | 30,000 |
#' | threads | 1,024 |
#'
#' In one call, the solver keeps its tables to 1 GB and its open branches to about as much. Once it
#' has reached those, it goes on with its other methods.
#'
#' @section Time:
#' A `time_limit` covers the whole call, which may overrun it by a tenth and half a second. Three
#' things are never cut short: reading the network, finding a first answer, and putting the result
#' together. They take a few seconds for a million nodes or rows, and a few milliseconds for each of
#' many networks. Ctrl-C stops any call within about a second, and [last_runs()] has what it had
#' found.
#' @name bestshot-limits
NULL

limits <- list(
  nodes = 5e7,
  links = 5e8,
  file_bytes = 1e9,
  cells = 2.5e8,
  steps = 2^53,
  runs = 1e7,
  ids = 1e9,
  trace_points = 1e8,
  moves = 1e8,
  dense_states = 8000,
  speed_states = 10000,
  stable_states = 5e6,
  learner_nodes = 30000,
  threads = 1024
)

#' Stop with an error if an amount exceeds one of the limits
#' @param amount A number.
#' @param limit A string: a name in `limits`.
#' @param what A string: what `amount` counts, in the plural.
#' @param source A string: what asked for it, as the subject of a sentence.
#' @noRd
check_limit <- function(amount, limit, what, source) {
  if (amount > limits[[limit]]) {
    abort_bestshot("limit", c(
      "{source} asks for {format_number(amount)} {what}.",
      i = "The limit is {format_number(limits[[limit]])}: see
           {.code help(\"bestshot-limits\")}."
    ))
  }
}

#' Called from C++ when an engine refuses a job
#' @param reason A string: the text of the engine's `TooLarge` exception.
#' @noRd
abort_engine <- function(reason) {
  if (reason == "time_limit") {
    abort_bestshot("limit", stop_reason = reason, reason = reason, c(
      "The {.arg time_limit} has passed, and there is no answer yet.",
      i = "Raise it."
    ))
  }
  abort_bestshot("limit", "This request is too large ({reason}).", reason = reason)
}

#' Put an engine's refusal in the words of the function that called it
#' @param call An expression that calls an engine.
#' @param ... For each reason, a character vector of cli bullets.
#' @noRd
explain_refusals <- function(call, ..., env = parent.frame()) {
  messages <- list(...)
  withCallingHandlers(call, bestshot_error_limit = function(error) {
    if (isTRUE(error$reason %in% names(messages))) {
      stop_reason <- if (error$reason == "out_of_reach") "time_limit"
      abort_bestshot("limit", messages[[error$reason]], stop_reason = stop_reason, env = env)
    }
  })
}
