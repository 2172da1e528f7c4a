# While a call works through many networks, its bar stands in for those of the parts.
outer_bar <- new.env(parent = emptyenv())

#' Start a progress bar that ends with the calling function
#'
#' @param name A string: the bar's label.
#' @param env An environment: the frame that owns the bar.
#' @return A function of the share done, for an engine to poll. It returns whether to carry on.
#' @noRd
progress_poll <- function(name, env = parent.frame()) {
  if (!is.null(outer_bar$poll)) {
    return(outer_bar$poll)
  }
  force(env)
  ticks <- 1000
  bar <- NULL
  drawn <- -Inf
  function(share) {
    # A redraw costs more than the work on a small network.
    if (!isFALSE(getOption("bestshot.progress")) && wall_seconds() > drawn + 0.05) {
      drawn <<- wall_seconds()
      # Ctrl-C must wait, or it could leave a bar half made, which cli then fails to close.
      suspendInterrupts({
        bar <<- bar %||% cli::cli_progress_bar(name, total = ticks, current = FALSE, .envir = env)
        cli::cli_progress_update(set = min(floor(share * ticks), ticks - 1), id = bar, .envir = env)
      })
    }
    !interrupted()
  }
}

#' Have all progress go to one function, until the calling function ends
#' @param poll A function like those of `progress_poll()`.
#' @param env An environment: the caller's frame.
#' @noRd
local_outer_poll <- function(poll, env = parent.frame()) {
  rlang::local_bindings(poll = poll, .env = outer_bar, .frame = env)
}
