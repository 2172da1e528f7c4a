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

#' Write the call that the user made as text
#' @return A list: the function's `name`, and its `arguments` as a named character vector of code.
#'   An argument's name stands in for a value that is too long to print.
#' @noRd
user_call <- function() {
  frame <- user_frame()
  depth <- Position(function(other) identical(other, frame), sys.frames())
  if (is.na(depth)) {
    return(list(name = "", arguments = character()))
  }
  f <- sys.function(depth)
  call <- match.call(f, sys.call(depth), envir = sys.frame(sys.parents()[[depth]]))
  code <- function(arg) {
    given <- call[[arg]]
    # A function such as lapply() hides what the user typed, but a short value can be written out.
    hidden <- is.language(given) && grepl("^([.][.][0-9]+|[.]|X[[]{2}i]])$", deparse(given)[[1]])
    if (hidden) given <- get(arg, frame)
    short <- is.language(given) || is.atomic(given) && !is.object(given) && length(given) <= 20
    text <- if (short || is.null(given)) as_code(given)
    if (isTRUE(nchar(text) < 500)) text else arg
  }
  exported <- mget(getNamespaceExports(topenv()), topenv(), inherits = TRUE)
  list(
    name = names(Filter(function(other) identical(other, f), exported))[[1]],
    arguments = vapply(names(call)[-1], code, "")
  )
}

#' Write a call for a message, with some arguments changed
#' @param ... The code of the arguments that change, as strings.
#' @param call A list from `user_call()`.
#' @return A string of cli markup.
#' @noRd
amended_call <- function(..., call = user_call()) {
  code <- replace(call$arguments, names(c(...)), c(...))
  code <- c(code[[1]], paste(names(code), "=", code)[-1])
  code_markup(paste0(call$name, "(", paste(code, collapse = ", "), ")"))
}
