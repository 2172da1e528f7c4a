#' Start a progress bar that ends with the calling function
#'
#' @param name A string: the bar's label.
#' @param env An environment: the frame that owns the bar.
#' @return A function of the share done, for an engine to poll. It returns `TRUE`: carry on.
#' @noRd
progress_poll <- function(name, env = parent.frame()) {
  force(env)
  ticks <- 1000
  bar <- NULL
  function(share) {
    if (!isFALSE(getOption("bestshot.progress"))) {
      bar <<- bar %||% cli::cli_progress_bar(name, total = ticks, current = FALSE, .envir = env)
      cli::cli_progress_update(set = min(floor(share * ticks), ticks - 1), id = bar, .envir = env)
    }
    TRUE
  }
}

wall_seconds <- function() as.double(Sys.time())
