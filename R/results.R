#' Data frames of equilibria
#'
#' Every function that returns equilibria returns a data frame of class `bestshot_equilibria`, with
#' a row for each and at least the columns `size`, `cost` and `contributors`.
#'
#' * `size` (integer): the number of contributors.
#' * `cost` (double): their summed costs.
#' * `contributors` (list): their vertex ids, as sorted integers.
#'
#' Each row remembers its own game: the network, the costs and the [fixed nodes][bestshot-fixed]. So
#' it can print vertex names, be plotted, and be given to another function. The game is kept in the
#' column `contributors`. It survives `[`, `rbind()`, vctrs, dplyr and `saveRDS()`, and a table
#' without that column holds nothing of the network. A row whose set you have changed has no game.
#' `as.list(x$contributors)` is the plain list of sets.
#'
#' A result for [many networks][bestshot_game] begins with the column `network` (character).
#'
#' `rbind()` also joins the results of different functions, and puts `NA` where one lacks a column.
#' A [first_best()] or a [profile][evaluate_profile] need not be an equilibrium, so joining it with
#' another kind gives a plain data frame, in which columns such as `subsidy` are worked out for
#' every row.
#'
#' To write a result to a file, use [node_table()], or `as.data.frame(x, flat = TRUE)`.
#'
#' @param x A data frame of equilibria.
#' @param n A whole number: how many rows to print. The default is 10, or 30 for many networks.
#' @param value The new values.
#' @param ... Passed to the data frame method; for `rbind()`, the data frames.
#' @return `print()` returns `x` invisibly. `[` and `rbind()` return a data frame.
#' @examples
#' runs <- anneal_bestshot(bestshot_example("regular"), steps = 100, runs = 6)
#' runs[runs$size == min(runs$size), c("run", "size", "contributors")]
#' @name bestshot_equilibria
NULL

#' Work out the size and the cost of each set
#' @param sets A list of sorted integer vectors.
#' @param game A list with `cost`.
#' @return A list of the three columns that describe sets of contributors.
#' @noRd
set_columns <- function(sets, game) {
  list(size = lengths(sets), cost = set_totals(sets, game), contributors = sets)
}

#' Make a result whose rows remember their game
#' @param columns A named list of columns.
#' @param game A game.
#' @param class A character vector of subclasses.
#' @param kind A string, as for `game_to_keep()`, if the class does not show it.
#' @return A `bestshot_equilibria` data frame.
#' @noRd
new_result <- function(columns, game, class = NULL, kind = NULL) {
  kind <- kind %||% if ("bestshot_first_best" %in% class) "first_best" else "equilibrium"
  game <- game_to_keep(game, kind)
  sets <- intersect(names(columns), set_column_names)
  columns[sets] <- lapply(columns[sets], new_sets, game)
  structure(new_data_frame(columns, c(class, "bestshot_equilibria")), network = later_format_mark)
}

#' Check that an argument is a result with some rows
#' @param columns A character vector of columns that `x` must have.
#' @param maker A string: the function that makes such results.
#' @noRd
check_result <- function(x, columns, maker, arg = "x") {
  if (!is.data.frame(x)) abort_argument(arg, paste("a result of", maker), x)
  absent <- setdiff(columns, names(x))
  if (length(absent) > 0) {
    abort_bestshot("argument", c(
      "{.arg {arg}} lacks the column{?s} {.field {absent}}.",
      i = "It must be a result of {maker}."
    ))
  }
  if (nrow(x) == 0) abort_bestshot("argument", "{.arg {arg}} has no rows.")
}

#' Split the rows of a result by its column `network`
#' @param x A data frame.
#' @return A named list of integer vectors. With no such column, one unnamed vector of all rows.
#' @noRd
network_rows <- function(x) {
  network <- x[["network"]]
  if (is.null(network)) {
    return(list(seq_len(nrow(x))))
  }
  network <- replace(as_labels(network), is.na(network), "NA")
  split(seq_len(nrow(x)), factor(network, unique(network)))
}

#' Take the cheapest row of a result, all of whose rows must speak of one network
#' @param x As users give it.
#' @return A data frame of one row, whose set is checked against its game.
#' @noRd
leading_row <- function(x) {
  check_result(x, c("cost", "contributors"), "a function that returns equilibria")
  check_one_network(x)
  row <- cheapest_row(x) %||% x[1, ]
  game <- row_game(row)
  if (game$kind == "equilibrium") as_equilibrium(row, game, "x")
  row
}

#' Refuse a result whose rows speak of several networks, or of none that is known
#' @param x A data frame with some rows.
#' @noRd
check_one_network <- function(x) {
  if (is_one_network(x)) {
    return()
  }
  lost <- which(lengths(row_games(x)) == 0)
  if (length(lost) > 0) row_game(x[lost[[1]], , drop = FALSE])
  code <- c(user_call()$arguments, x = "x")[["x"]]
  rows <- if (length(network_rows(x)) > 1) {
    paste0(code, "$network == ", as_code(as.vector(x$network[[1]])))
  } else {
    "1"
  }
  abort_bestshot("many", c(
    "{.arg x} has rows of several networks.",
    i = paste0("Pick those of one, as in ", code_markup(paste0(code, "[", rows, ", ]")), ".")
  ))
}

#' @rdname bestshot_equilibria
#' @export
`[.bestshot_equilibria` <- function(x, ...) {
  part <- NextMethod()
  if (!is.data.frame(part)) {
    return(part)
  }
  attr(part, "network") <- attr(x, "network")
  upgrade_result(part)
}

#' @rdname bestshot_equilibria
#' @export
`[<-.bestshot_equilibria` <- function(x, ..., value) {
  if (!is.data.frame(value)) {
    return(`[<-.data.frame`(upgrade_result(x), ..., value = value))
  }
  forget_whole(`[<-.data.frame`(upgrade_result(x), ..., value = upgrade_result(value)))
}

#' @rdname bestshot_equilibria
#' @export
rbind.bestshot_equilibria <- function(...) {
  parts <- lapply(list(...), function(part) if (is.data.frame(part)) upgrade_result(part) else part)
  filled <- vapply(parts, function(part) is.data.frame(part) && nrow(part) > 0, NA)
  parts[filled] <- match_results(parts[filled])
  forget_whole(do.call(rbind.data.frame, parts))
}

#' @export
rbind.bestshot_importance <- function(...) forget_whole(rbind.data.frame(...))

#' @export
rbind.bestshot_anarchy <- rbind.bestshot_importance

#' Drop the attributes that describe a table as a whole, once rows have been added to it
#' @param x A data frame.
#' @return The data frame.
#' @noRd
forget_whole <- function(x) {
  mark <- if (inherits(x[["contributors"]], "bestshot_sets")) later_format_mark
  structure(x, history = NULL, results = NULL, games = NULL, start = NULL, network = mark)
}

result_classes <- c("bestshot_first_best", "bestshot_profile", "bestshot_equilibria")

#' Give results the same columns, and a class that is true of all their rows
#' @param parts A list of data frames that each have rows.
#' @return The list, ready for `rbind.data.frame()`.
#' @noRd
match_results <- function(parts) {
  columns <- unique(unlist(lapply(parts, names)))
  kinds <- vapply(parts, FUN.VALUE = "", function(part) {
    c(intersect(class(part), result_classes), "")[[1]]
  })
  mixed <- length(setdiff(kinds, "")) > 1
  if (!mixed && all(lengths(parts) == length(columns))) {
    return(parts)
  }
  classes <- if (mixed) "data.frame" else Reduce(intersect, lapply(parts, class))
  Map(parts, f = function(part) {
    absent <- intersect(setdiff(columns, names(part)), profile_measures)
    if (mixed && length(absent) > 0) part[absent] <- measure_rows(part)[absent]
    class(part) <- classes
    for (column in setdiff(columns, names(part))) {
      model <- Find(function(other) column %in% names(other), parts)[[column]]
      part[[column]] <- model[rep(NA_integer_, nrow(part))]
    }
    part
  })
}

#' Measure the set of each row of a result, as `evaluate_profile()` would
#' @param x A data frame.
#' @return A named list of columns, with `NA` for a row that has no set or no game.
#' @noRd
measure_rows <- function(x) {
  rows <- Map(as.list(x[["contributors"]]), row_games(x), f = function(set, game) {
    if (!is.null(set) && !is.null(game)) measure_profile(set, game)
  })
  lapply(rlang::set_names(profile_measures), function(name) {
    unlist(lapply(rows, function(row) row[[name]] %||% NA)) %||% NA
  })
}

#' Put the tables of many networks one below the other
#' @param tables A named list of data frames. Those that are `NULL` are left out.
#' @return A data frame that begins with the column `network`, or `NULL` if there is none.
#' @noRd
stack_networks <- function(tables) {
  tables <- Filter(length, tables)
  if (length(tables) > 0) {
    network <- rep(names(tables), vapply(tables, function(table) length(table[[1]]), 0L))
    new_data_frame(c(list(network = network), stack_columns(tables)))
  }
}
