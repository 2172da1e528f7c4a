# The time that a call has, and Ctrl-C, which ends that time at once.
#
# Work that has an answer at any moment wraps up, and other work is dropped. Either way the call
# then hands what it has to last_runs(), and stops as any interrupted call does.

ctrl_c <- list2env(list(seen = FALSE), parent = emptyenv())

interrupted <- function() ctrl_c$seen

wall_seconds <- function() as.double(Sys.time())

#' Start the clock of a call, or of a part of one
#' @param seconds A number, or `Inf`.
#' @param name A string: the label of its progress bar.
#' @param env An environment: the frame that owns the bar.
#' @return A list of two functions: the seconds `left()`, and a `poll()` for an engine.
#' @noRd
new_clock <- function(seconds, name = "Searching", env = parent.frame()) {
  deadline <- wall_seconds() + seconds
  left <- function() if (interrupted()) 0 else max(deadline - wall_seconds(), 0)
  show <- progress_poll(name, env)
  poll <- function(share) {
    show(max(share, 1 - left() / seconds, na.rm = TRUE))
    !interrupted()
  }
  list(left = left, poll = poll)
}

#' Let the first Ctrl-C only end the time of some work, which then returns what it has
#' @param work An expression.
#' @noRd
wrap_up_on_interrupt <- function(work) {
  withCallingHandlers(work, interrupt = function(condition) {
    if (!interrupted()) {
      ctrl_c$seen <- TRUE
      tryInvokeRestart("resume")
    }
  })
}

#' Do some work, unless Ctrl-C leaves it with no answer
#'
#' Once the user has interrupted, it is no news that the work is incomplete.
#' @param work An expression.
#' @return Its value, or `NULL`.
#' @noRd
unless_interrupted <- function(work) {
  tryCatch(
    withCallingHandlers(
      work,
      bestshot_warning = function(warning) if (interrupted()) invokeRestart("muffleWarning"),
      bestshot_error = function(error) {
        if (interrupted() && !inherits(error, "bestshot_error_internal")) rlang::interrupt()
      }
    ),
    interrupt = function(condition) {
      ctrl_c$seen <- TRUE
      NULL
    }
  )
}
