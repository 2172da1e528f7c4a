#' @rdname bestshot_equilibria
#' @export
print.bestshot_equilibria <- function(x, n = NULL, ...) {
  games <- result_games(x)
  networks <- if (is.character(x[["network"]])) unique(x$network)
  cat("# ", count_sets(x, games), of_networks(games, networks), "\n", sep = "")
  groups <- setdiff(names(attr(x, "groups")), ".rows")
  if (length(groups) > 0) cat("# Groups: ", toString(groups), "\n", sep = "")
  print_rows(x, n)
  if (inherits(x, "bestshot_plays") && is.logical(x[["equilibrium"]])) {
    reached <- format_number(sum(x$equilibrium, na.rm = TRUE))
    remark("Runs that reached an equilibrium: ", reached, " of ", format_number(nrow(x)), ".")
  }
  invisible(x)
}

#' Say what the rows of a result are, as in `"2 equilibria and 1 first best"`
#' @param x A result.
#' @param games A list from `result_games()`.
#' @return A string.
#' @noRd
count_sets <- function(x, games) {
  if (nrow(x) > 0 && length(games) == 0) {
    return(count_of(nrow(x), "row"))
  }
  kinds <- vapply(games, `[[`, "", "kind")
  kinds <- kinds[match(attr(sets_column(x), "key"), vapply(games, `[[`, "", "key"))]
  if (has_problems(x)) kinds <- kinds[is.na(x$problem)]
  if (nrow(x) > 0 && length(kinds) == 0) {
    return("No answer for any")
  }
  first_bests <- sum(kinds == "first_best")
  if (first_bests == 1 && nrow(x) == 1) {
    open <- isFALSE(x[["proved"]])
    return(if (open) "The cheapest set found for the first best" else "The first best")
  }
  nouns <- list(
    equilibrium = c("equilibrium", "equilibria"), first_best = c("first best", "first bests"),
    profile = c("profile", "profiles")
  )
  counts <- table(factor(kinds, names(nouns)))
  shown <- if (length(kinds) > 0) names(which(counts > 0)) else "equilibrium"
  say_count <- function(kind) count_of(counts[[kind]], nouns[[kind]][[1]], nouns[[kind]][[2]])
  paste(vapply(shown, say_count, ""), collapse = " and ")
}

#' Describe the networks of a result, as in `" of a network of 34 nodes (2 always)"`
#' @param games A list of the distinct games of its rows.
#' @param names A character vector of the networks' names, or `NULL`.
#' @return A string, or `NULL` if they are not known.
#' @noRd
of_networks <- function(games, names = NULL) {
  networks <- unique(lapply(games, function(game) unclass(game)[c("n", "names", "edges")]))
  count <- max(length(networks), length(names))
  if (count > 1 || length(games) == 0) {
    return(if (count > 1) paste(" of", count_of(count, "network")))
  }
  game <- games[[1]]
  fixed <- unique(lapply(games, function(game) unclass(game)[fixed_arguments]))
  fixed <- if (length(fixed) == 1) Filter(function(count) count > 0, lengths(fixed[[1]]))
  paste0(
    if (is.null(game$sites)) paste(" of a network of", count_of(game$n, "node")),
    if (!is.null(game$sites)) paste(" for", describe_sites(game$n, length(game$sites))),
    if (length(fixed) > 0) paste0(" (", toString(paste(format_number(fixed), names(fixed))), ")")
  )
}

#' Print the first rows, with sets of nodes shortened to fit the line
#'
#' @param x A data frame.
#' @param n A whole number of rows, or `NULL` for the default.
#' @param hide A character vector of columns to mention but not show.
#' @noRd
print_rows <- function(x, n, hide = NULL) {
  n <- check_whole(n %||% if (is.character(x[["network"]])) 30 else 10, "n", infinite = TRUE)
  hide <- intersect(names(x), c(hide, "trace", "learned"))
  shown <- as.data.frame(x)[seq_len(min(n, nrow(x))), , drop = FALSE]
  shown <- shown[setdiff(names(x), c(hide, if (has_problems(x)) "problem"))]
  sets <- intersect(names(Filter(is.list, shown)), set_column_names)
  numbers <- vapply(shown, function(column) is.double(column) && !is.object(column), NA)
  shown[numbers] <- lapply(shown[numbers], format_number)
  if (nrow(shown) > 0) {
    others <- utils::capture.output(print(shown[setdiff(names(shown), sets)]))
    room <- (getOption("width") - max(cli::ansi_nchar(others, "width"))) / length(sets) - 2
    for (set in sets) shown[[set]] <- format(format.bestshot_sets(shown[[set]], max(room, 20)))
    print(shown)
  }
  if (nrow(x) > n) cat("# and ", count_of(nrow(x) - n, "more row"), "\n", sep = "")
  if (length(hide) > 0) remark("Also: ", toString(hide))
  print_problems(x)
}

has_problems <- function(x) is.character(x[["network"]]) && is.character(x[["problem"]])

#' Say why some networks have no answer
#' @param x A data frame.
#' @noRd
print_problems <- function(x) {
  problems <- if (has_problems(x)) split(x$network, factor(x$problem, unique(x$problem)))
  for (problem in utils::head(names(problems), 5)) {
    remark(list_networks(unique(problems[[problem]])), ": ", problem)
  }
  if (length(problems) > 5) remark("The column `problem` has the other reasons.")
}

#' Name some networks at the start of a sentence
#' @param names A character vector.
#' @param width A number of characters, past which they are only counted.
#' @return A string.
#' @noRd
list_networks <- function(names, width = 60) {
  noun <- if (length(names) == 1) "Network" else "Networks"
  paste(noun, format_nodes(seq_along(names), names, width))
}
