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

#' Describe a value in a few words
#' @param x Any value.
#' @return A string that shows the value in an error message.
#' @noRd
describe <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (!is.atomic(x) || is.object(x)) {
    paste0("an object of class <", class(x)[[1]], ">")
  } else if (length(x) != 1) {
    paste0("a ", mode(x), if (is.matrix(x)) " matrix" else " vector", " of length ", length(x))
  } else if (is.character(x)) {
    encodeString(x, quote = "\"")
  } else {
    format(x, digits = 15)
  }
}

#' Format numbers for a message or a printed table
#' @param x A numeric vector.
#' @return A character vector: the numbers as a reader wants them, such as `"1,250,000"`.
#' @noRd
format_number <- function(x) {
  one <- function(value) {
    plain <- !is.finite(value) || value == 0 || (abs(value) >= 1e-4 && abs(value) < 1e15)
    format(value, digits = 4, big.mark = ",", decimal.mark = ".", scientific = !plain)
  }
  vapply(x, one, "", USE.NAMES = FALSE)
}

#' Write a number with its noun in the singular or the plural
#' @param n A number.
#' @param one,many Strings: a noun and its plural.
#' @return A string such as `"1 node"` or `"1,000 nodes"`.
#' @noRd
count_of <- function(n, one, many = paste0(one, "s")) {
  paste(format_number(n), if (n == 1) one else many)
}
