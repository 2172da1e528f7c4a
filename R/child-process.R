# A second R process that never outlives the first.
#
# processx's own supervisor is not used, because it keeps two R connections open for the rest of the
# session. Once a user has closed them, it writes to whatever file has taken their numbers.

#' Call a function in a child process that ends with the caller
#'
#' The child is killed when the frame `env` ends, and also if this R process is killed first. Its
#' temporary files lie in a folder that is removed with it.
#' @param fun A function that needs nothing from this package.
#' @param args A list of its arguments.
#' @param env An environment: the frame that owns the child.
#' @return A callr process.
#' @noRd
local_child <- function(fun, args = list(), env = parent.frame()) {
  # Ctrl-C must not fall between starting a process and arranging its end.
  suspendInterrupts({
    folder <- tempfile("child")
    dir.create(folder)
    withr::defer(unlink(folder, recursive = TRUE), env)
    child <- callr::r_bg(
      fun, args,
      stdout = NULL, stderr = NULL, poll_connection = FALSE, user_profile = FALSE,
      env = c(callr::rcmd_safe_env(), TMPDIR = folder)
    )
    withr::defer(child$kill(), env)
    # On Windows, processx puts the child in a job that the system ends with this process.
    if (.Platform$OS.type == "unix") {
      watchdog <- start_watchdog(child$get_pid())
      withr::defer(stop_watchdog(watchdog), env)
    }
  })
  child
}

#' Start a shell that kills a process as soon as this one has ended
#'
#' The shell waits for input on a pipe to which nothing is written. The system closes that pipe
#' when this process ends, however it ends. The pipe is not an R connection, so
#' `closeAllConnections()` does not touch it.
#' @param pid An integer: the id of the process to kill.
#' @return A processx process.
#' @noRd
start_watchdog <- function(pid) {
  script <- sprintf("read line; kill -s KILL %d", pid)
  callr::process$new("/bin/sh", c("-c", script), stdin = "|", poll_connection = FALSE)
}

#' End a watchdog without setting it off
#' @param watchdog A process from `start_watchdog()`.
#' @noRd
stop_watchdog <- function(watchdog) {
  watchdog$kill(close_connections = FALSE)
  close(watchdog$get_input_connection())
}
