#' Data frames of equilibria
#'
#' Every function that returns equilibria returns a data frame of class `bestshot_equilibria`, with
#' a row for each and these columns among others:
#'
#' * `size` (integer): the number of contributors.
#' * `cost` (double): their summed costs.
#' * `contributors` (list): their vertex ids, as sorted integers.
#'
#' The data frame remembers its network and its [fixed nodes][bestshot-fixed], so that it can print
#' vertex names and be plotted. That survives `[`, `rbind()`, dplyr's verbs and `saveRDS()`. If
#' `rbind()` joins rows with different networks or fixed nodes, the result remembers neither.
#'
#' `rbind()` also joins the results of different functions, and puts `NA` where one lacks a column.
#' A [first_best()] need not be an equilibrium, so joining it with equilibria gives a plain data
#' frame, in which the equilibria have a `subsidy` of 0.
#'
#' To write a result to a file, use [node_table()], or `as.data.frame(x, flat = TRUE)`.
#'
#' @param x A data frame of equilibria.
#' @param n A whole number: how many rows to print.
#' @param ... Passed to the data frame method; for `rbind()`, the data frames.
#' @return `print()` returns `x` invisibly. `[` and `rbind()` return a data frame.
#' @examples
#' runs <- anneal_bestshot(bestshot_example("regular"), steps = 100, runs = 6)
#' runs[runs$size == min(runs$size), c("run", "size", "contributors")]
#' @name bestshot_equilibria
NULL

# The layout of stored results. Raise it only together with a migration in `stored_network()`.
result_format <- 1L

#' Work out the size and the cost of each set
#' @param sets A list of sorted integer vectors.
#' @param network A list from `as_network()`.
#' @return A list of the three columns that describe equilibria.
#' @noRd
equilibrium_columns <- function(sets, network) {
  size <- lengths(sets)
  cost <- if (is.null(network$cost)) as.double(size) else set_costs_cpp(sets, network$cost)
  list(size = size, cost = cost, contributors = sets)
}

#' Make a result that remembers its network
#' @param columns A named list of columns.
#' @param class A character vector of subclasses.
#' @return A `bestshot_equilibria` data frame.
#' @noRd
new_equilibria <- function(columns, network, class = NULL) {
  structure(
    new_data_frame(columns, c(class, "bestshot_equilibria")),
    network = network_to_store(network)
  )
}

network_to_store <- function(network) {
  fixed <- Filter(length, network[c("always", "never", "optional")])
  c(list(format = result_format), network[c("graph", "n", "names", "cost")], fixed)
}

#' Read back the network that a result remembers
#' @return The list that `as_network()` gave when `x` was made.
#' @noRd
stored_network <- function(x, arg = "x") {
  stored <- attr(x, "network")
  if (is.null(stored)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} does not know its network.",
      i = "It must be a result of this package, with rows from one network and one choice of
           fixed nodes."
    ))
  }
  check_format(stored$format, result_format, arg)
  graph <- igraph::upgrade_graph(stored$graph)
  suppressWarnings(
    as_network(
      graph, stored$cost, stored$always, stored$never,
      optional = stored$optional, question = "first_best"
    ),
    classes = "bestshot_warning_directed"
  )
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

#' @rdname bestshot_equilibria
#' @export
`[.bestshot_equilibria` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part)) attr(part, "network") <- attr(x, "network")
  part
}

#' @rdname bestshot_equilibria
#' @export
rbind.bestshot_equilibria <- function(...) {
  parts <- list(...)
  filled <- vapply(parts, function(part) is.data.frame(part) && nrow(part) > 0, NA)
  parts[filled] <- match_results(parts[filled])
  joined <- do.call(rbind.data.frame, parts)
  networks <- lapply(Filter(is.data.frame, parts), attr, "network")
  networks <- Filter(Negate(is.null), networks)
  agree <- all(vapply(networks, same_network, NA, networks[1][[1]]))
  attr(joined, "network") <- if (agree && inherits(joined, "bestshot_equilibria")) networks[1][[1]]
  structure(joined, history = NULL)
}

#' Give results the same columns, and a class that is true of all their rows
#' @param parts A list of data frames that each have rows.
#' @return The list, ready for `rbind.data.frame()`.
#' @noRd
match_results <- function(parts) {
  columns <- unique(unlist(lapply(parts, names)))
  first_best <- vapply(parts, inherits, NA, "bestshot_first_best")
  equilibrium <- vapply(parts, inherits, NA, "bestshot_equilibria") & !first_best
  mixed <- any(first_best) && any(equilibrium)
  if (!mixed && all(lengths(parts) == length(columns))) {
    return(parts)
  }
  classes <- if (mixed) "data.frame" else Reduce(intersect, lapply(parts, class))
  Map(parts, equilibrium, f = function(part, is_equilibrium) {
    class(part) <- classes
    for (column in setdiff(columns, names(part))) {
      model <- Find(function(other) column %in% names(other), parts)[[column]]
      part[[column]] <- if (mixed && is_equilibrium && column == "subsidy") {
        0
      } else {
        model[rep(NA_integer_, nrow(part))]
      }
    }
    part
  })
}

same_network <- function(a, b) {
  links <- function(stored) igraph::as_edgelist(igraph::upgrade_graph(stored$graph), names = FALSE)
  parts <- c("n", "names", "always", "never", "optional")
  identical(a, b) || (identical(a[parts], b[parts]) && identical(links(a), links(b)))
}
