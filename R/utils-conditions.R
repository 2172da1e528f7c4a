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
  cli::cli_abort(message, ..., class = class, call = user_frame(), .envir = env)
}

warn_bestshot <- function(kind, message, env = parent.frame()) {
  class <- c(paste0("bestshot_warning_", kind), "bestshot_warning")
  cli::cli_warn(message, class = class, .envir = env)
}

inform_bestshot <- function(kind, message, env = parent.frame()) {
  class <- c(paste0("bestshot_message_", kind), "bestshot_message")
  cli::cli_inform(message, class = class, .envir = env)
}

#' Find the call that the user made, so that an error can name it
#' @return The environment of the innermost exported function on the stack, or `NULL`.
#' @noRd
user_frame <- function() {
  package <- topenv()
  exported <- mget(getNamespaceExports(package), package, inherits = TRUE)
  for (frame in rev(seq_len(sys.nframe()))) {
    if (any(vapply(exported, identical, NA, sys.function(frame)))) {
      return(sys.frame(frame))
    }
  }
  NULL
}
