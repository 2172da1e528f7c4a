#' Results as plain data frames
#'
#' A set of nodes is a list column, which `write.csv()` cannot write. With `flat = TRUE` each set
#' becomes one string: its nodes' names, or their ids, separated by `", "`. A name that holds a
#' comma or a quotation mark is quoted as in a CSV file. The columns `trace` and `learned` are left
#' out: [run_trace()] and [learned_links()] read them. A first best or a profile gains the column
#' `subsidised`, which lists the contributors that need a subsidy.
#'
#' @param x A [data frame of equilibria][bestshot_equilibria], a result of [first_best()], or an
#'   [equilibrium_chain()] for its states.
#' @param row.names,optional,... As for [base::as.data.frame()].
#' @param flat `TRUE` turns each set of nodes into one string. `FALSE` keeps the list columns.
#' @return A data frame with no class of this package.
#' @examples
#' flat <- as.data.frame(equilibria(bestshot_example("nine_nodes")), flat = TRUE)
#' flat
#'
#' # This turns one string back into names.
#' scan(text = flat$contributors[[1]], what = "", sep = ",", quote = "\"", strip.white = TRUE)
#' @export
as.data.frame.bestshot_equilibria <- function(x, row.names = NULL, optional = FALSE, ..., # nolint
                                              flat = FALSE) {
  plain <- structure(upgrade_result(x), class = "data.frame", groups = NULL)
  plain <- as.data.frame(plain, row.names, optional, ...)
  if (!check_flag(flat, "flat")) {
    return(plain)
  }
  games <- row_games(plain)
  plain[c("trace", "learned")] <- NULL
  if (any(unlist(lapply(games, `[[`, "kind")) != "equilibrium")) {
    plain$subsidised <- Map(plain$contributors, games, f = function(set, game) {
      if (!is.null(set) && !is.null(game)) subsidised(set, game)
    })
  }
  label <- function(set, game) {
    if (is.null(set)) NA_character_ else join_labels(game$names[set] %||% as_labels(set))
  }
  for (sets in intersect(names(Filter(is.list, plain)), c(set_column_names, "subsidised"))) {
    plain[[sets]] <- as.character(Map(label, as.list(plain[[sets]]), games))
  }
  plain[] <- lapply(plain, flat_column)
  structure(plain, network = NULL, history = NULL, start = NULL)
}

#' @rdname as.data.frame.bestshot_equilibria
#' @export
as.data.frame.bestshot_chain <- function(x, ...) as.data.frame(x$states, ...)

#' Turn a list column into text, with a string for each of its cells
#' @param x A vector of any kind.
#' @return An atomic vector.
#' @noRd
flat_column <- function(x) {
  if (!is.list(x) || inherits(x, "POSIXlt")) {
    x
  } else if (all(vapply(x, inherits, NA, "sfg")) && is_installed("sf")) {
    shape_text(x)
  } else {
    vapply(x, function(cell) join_labels(as_labels(unlist(cell))), "")
  }
}

#' Join labels with commas, and quote those that could not be told apart otherwise
#' @param labels A character vector.
#' @return A string.
#' @noRd
join_labels <- function(labels) {
  odd <- "[,\"\n\r]|^\\s|\\s$|^$"
  paste(where_matching(as.character(labels), odd, quote_fields), collapse = ", ")
}
