#' Signal a classed error, warning or message
#'
#' Values reach the text only through cli's interpolation, so node names stay plain text.
#' @param kind A string: the end of the condition's class.
#' @param message A character vector of cli bullets, interpolated in `env`.
#' @param ... Fields of the condition.
#' @param env An environment.
#' @noRd
abort_bestshot <- function(kind, message, ..., env = parent.frame()) {
  class <- c(paste0("bestshot_error_", kind), "bestshot_error")
  text <- with_whole_code(message, env)
  if (!is.null(text)) rlang::abort(text, ..., class = class, call = user_frame())
  cli::cli_abort(message, ..., class = class, call = user_frame(), .envir = env)
}

warn_bestshot <- function(kind, message, env = parent.frame()) {
  class <- c(paste0("bestshot_warning_", kind), "bestshot_warning")
  text <- with_whole_code(message, env)
  if (is.null(text)) {
    cli::cli_warn(message, class = class, .envir = env)
  } else {
    rlang::warn(text, class = class)
  }
}

inform_bestshot <- function(kind, message, env = parent.frame()) {
  class <- c(paste0("bestshot_message_", kind), "bestshot_message")
  cli::cli_inform(message, class = class, .envir = env)
}

as_markup <- function(text) gsub("([{}])", "\\1\\1", text)

# cli squeezes and wraps blanks, so this character stands for them in code that must stay whole.
firm_blank <- "\001"

#' Write code for a message, so that it runs when it is pasted
#' @param code A character vector of R code.
#' @return A character vector of cli markup.
#' @noRd
code_markup <- function(code) as_markup(paste0("`", gsub(" ", firm_blank, code, fixed = TRUE), "`"))

#' Lay out a message that holds `code_markup()`, and put the blanks of the code back
#' @inheritParams abort_bestshot
#' @return A string, or `NULL` if the message holds no such code.
#' @noRd
with_whole_code <- function(message, env) {
  if (any(grepl(firm_blank, message, fixed = TRUE))) {
    gsub(firm_blank, " ", cli::format_message(message, .envir = env), fixed = TRUE)
  }
}

#' Do something for each network, and name the one for which it fails
#' @param networks A named list.
#' @param f A function of an element and its name.
#' @return A list of its values, with the same names.
#' @noRd
map_networks <- function(networks, f) {
  Map(function(x, name) in_network(name, f(x, name)), networks, names(networks))
}

#' Evaluate an expression, and put the name of a network before any error of this package
#' @param name A string.
#' @param call An expression.
#' @noRd
in_network <- function(name, call) {
  withCallingHandlers(call, bestshot_error = function(error) {
    kind <- sub("^bestshot_error_", "", class(error)[[1]])
    abort_bestshot(
      kind, "The call failed for the network {describe(name)}.",
      network = name, nodes = error$nodes, parent = error
    )
  })
}
