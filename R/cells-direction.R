# Who can serve whom, where the input has arcs or rows that run one way.

directions <- c("either", "both", "to", "from")

is_one_way <- function(direction) any(direction %in% c("to", "from"))

#' Check the argument `direction`
#' @param direction As users give it.
#' @return A string, or `NULL`.
#' @noRd
check_direction <- function(direction) {
  if (!is.null(direction)) check_choice(direction, "direction", directions)
}

#' Refuse arcs of which it is not known who can serve whom
#' @param source An environment from `open_source()` or `object_source()`.
#' @param problem A string of cli markup, interpolated in `env`.
#' @param env An environment.
#' @noRd
abort_direction <- function(source, problem, env = parent.frame()) {
  calls <- offer(source, !!!settings_of("direction", directions))
  problem <- paste(problem, "The answer depends on who can serve whom.")
  abort_source(source, problem, calls, "direction", env)
}

link_noun <- function(direction) if (is_one_way(direction)) "arc" else "link"
