# How each row of a result remembers its game.
#
# The column of sets does it, so that the game goes wherever a row goes, and is gone when the column
# is. It is a list of integer vectors with three attributes. `games` lists the distinct games, named
# by their hashes. `key` gives each row's hash. `seal` is a digest of each row's set: if some tool
# moves the sets and not the attributes, it no longer fits, and the row has no game.

set_column_names <- c("contributors", "final_contributors")

#' Make a column of sets that remember their game
#' @param sets A list of sorted integer vectors.
#' @param game A list from `game_to_keep()`.
#' @return A list of class `bestshot_sets`.
#' @noRd
new_sets <- function(sets, game) {
  if (game$by_name) sets <- lapply(sets, marked_ids, game)
  parts <- list(sets = sets, key = rep(game$key, length(sets)), seal = seal_sets_cpp(sets))
  join_parts(parts, stats::setNames(list(game), game$key))
}

#' Prepare a game for a result to keep
#' @param game A game.
#' @param kind A string: what the result's sets are, `"equilibrium"`, `"first_best"` or any
#'   `"profile"`.
#' @return The game, with its `kind` and its hash as `key`.
#' @noRd
game_to_keep <- function(game, kind = "equilibrium") {
  game[c("inputs", "stated", "key")] <- NULL
  game$about$trips <- NULL
  game$kind <- kind
  game$key <- rlang::hash(unclass(game)[names(game) != "graph_id"])
  game
}

#' Name some ids if bare numbers would not be taken back
#' @param ids An integer vector, or `NULL`.
#' @noRd
marked_ids <- function(ids, game) {
  if (isTRUE(game$by_name) && !is.null(ids)) names(ids) <- game$names[ids]
  ids
}

#' Take a column of sets apart
#' @param x A column of sets, or a plain list.
#' @return A list of `sets`, `key` and `seal`, each with an element per row.
#' @noRd
split_parts <- function(x) {
  sets <- as.list(x)
  if (inherits(x, "bestshot_sets") && length(attr(x, "key")) == length(sets)) {
    return(list(sets = sets, key = attr(x, "key"), seal = attr(x, "seal")))
  }
  list(sets = sets, key = rep(NA_character_, length(sets)), seal = rep(-1, length(sets)))
}

#' Put a column of sets together, with only the games that its rows need
#' @param parts A list from `split_parts()`.
#' @param games A named list of games.
#' @noRd
join_parts <- function(parts, games) {
  used <- stats::na.omit(match(unique(parts$key), names(games)))
  structure(
    parts$sets, class = c("bestshot_sets", "list"), key = parts$key, seal = parts$seal,
    games = games[used]
  )
}

#' Find the game of each row of a result
#' @param x A data frame.
#' @return A list with a game for each row, or `NULL` for a row that has none.
#' @noRd
row_games <- function(x) {
  column <- sets_column(x)
  if (is.null(column)) {
    return(vector("list", nrow(x)))
  }
  games <- attr(column, "games")
  for (game in games) check_format(game$format, game_format, "x")
  parts <- split_parts(column)
  at <- match(parts$key, names(games))
  unname(as.list(games)[replace(at, which(seal_sets_cpp(parts$sets) != parts$seal), NA)])
}

#' List the distinct games of a result's rows
#' @param x A data frame.
#' @return A list of games, or `NULL` if some row has none.
#' @noRd
result_games <- function(x) {
  column <- sets_column(x)
  if (length(column) == 0 || all(lengths(row_games(x)) > 0)) unname(attr(column, "games"))
}

is_one_network <- function(x) {
  games <- result_games(x)
  length(games) > 0 && all(vapply(games, same_network, NA, games[[1]]))
}

#' Find the game of a result of one row, or stop
#' @param x A data frame.
#' @param arg A string: the argument that holds it.
#' @return A game.
#' @noRd
row_game <- function(x, arg = "x") {
  game <- row_games(x)[[1]]
  if (is.null(game)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} does not know its network.",
      i = "A row remembers its game in the column {.field contributors}, which must be as a function
           of this package returned it."
    ))
  }
  if (is.null(sets_column(x)[[1]])) {
    abort_bestshot("argument", "{.arg {arg}} has no set, because its network had no answer.")
  }
  check_intact(game, arg)
}

sets_column <- function(x) {
  column <- upgrade_result(x)[["contributors"]]
  if (inherits(column, "bestshot_sets")) column
}

#' @export
as.list.bestshot_sets <- function(x, ...) `attributes<-`(x, list(names = names(x)))

#' @export
`[.bestshot_sets` <- function(x, i) {
  if (missing(i)) {
    return(x)
  }
  if (is.character(i)) i <- match(i, names(x))
  if (length(attr(x, "key")) != length(x)) x <- c(x)
  parts <- list(sets = .subset(x, i), key = attr(x, "key")[i], seal = attr(x, "seal")[i])
  join_parts(parts, attr(x, "games"))
}

#' @export
`[<-.bestshot_sets` <- function(x, i, value) {
  if (missing(i)) i <- seq_along(x)
  if (is.character(i)) i <- match(i, names(x))
  parts <- Map(replace, split_parts(x), list(i), split_parts(value))
  join_parts(parts, c(attr(x, "games"), attr(value, "games")))
}

#' @export
c.bestshot_sets <- function(...) {
  parts <- do.call(Map, c(list(c), lapply(unname(list(...)), split_parts)))
  join_parts(parts, do.call(c, lapply(unname(list(...)), attr, "games")))
}

#' @export
rep.bestshot_sets <- function(x, ...) x[rep(seq_along(x), ...)]

#' @export
print.bestshot_sets <- function(x, ...) {
  print(as.list(x), ...)
  invisible(x)
}

#' @export
format.bestshot_sets <- function(x, width = NULL, ...) {
  games <- row_games(new_data_frame(list(contributors = x)))
  one <- function(set, game) {
    if (is.null(set)) "NA" else format_nodes(set, game$names, width %||% 30)
  }
  as.character(Map(one, as.list(x), games))
}
