# Games and results that were stored, perhaps by another release.

# Releases before 0.3.0 look for a result's network in its attribute `network`. This value makes
# them refuse the result, whether they check its format or only inherit its fixed nodes.
later_format_mark <- list(format = 2L, always = "a result of bestshot 0.3.0 or later")

#' Bring a result of format 1, which kept one network for the whole table, to today's format
#' @param x A data frame of any format.
#' @return The data frame.
#' @noRd
upgrade_result <- function(x) {
  game <- stored_game(x)
  for (column in if (!is.null(game)) intersect(set_column_names, names(x))) {
    if (!is.object(x[[column]])) x[[column]] <- new_sets(x[[column]], game)
  }
  if (!is.null(attr(x, "network"))) {
    attr(x, "network") <- if ("contributors" %in% names(x)) later_format_mark
  }
  x
}

#' Make the game that a result of format 1 remembers
#' @param x A data frame.
#' @return A list from `game_to_keep()`, or `NULL` if the result is of another format.
#' @noRd
stored_game <- function(x) {
  stored <- attr(x, "network", exact = TRUE)
  if (!is.list(stored) || is.null(stored$format)) {
    return(NULL)
  }
  check_format(stored$format, game_format, "x")
  if (stored$format > 1) {
    return(NULL)
  }
  graph <- igraph::upgrade_graph(stored$graph)
  game <- new_game(graph_draft(graph), graph_id = igraph::graph_id(graph))
  game["cost"] <- list(stored$cost)
  game$always <- as.integer(stored$always)
  game$never <- setdiff(as.integer(stored$never), demand_of(game))
  game$optional <- setdiff(as.integer(stored$optional), game$sites)
  game_to_keep(game, if (inherits(x, "bestshot_first_best")) "first_best" else "equilibrium")
}

#' Check a game before an engine reads its arrays
#' @param game A game.
#' @param arg A string: the argument that brought it.
#' @return The game.
#' @noRd
check_intact <- function(game, arg) {
  check_format(game$format, game_format, arg)
  are_ids <- function(ids) is.numeric(ids) && (length(ids) == 0 || min(ids) >= 1 && max(ids) <= n)
  n <- game$n
  intact <- rlang::is_scalar_integer(n) && all(
    n >= 0, vapply(unclass(game)[c("edges", "always", "never", "optional")], are_ids, NA),
    identical(ncol(game$edges), 2L), is.null(game$cost) || length(game$cost) == n
  )
  if (!isTRUE(intact)) {
    abort_bestshot("argument", c(
      "The game of {.arg {arg}} has been altered, and its parts do not fit together.",
      i = "To change a game, give it to {.fn bestshot_game} with the new arguments."
    ))
  }
  game
}
