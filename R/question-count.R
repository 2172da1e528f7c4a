#' Count equilibria by size, without listing them
#'
#' Says how many equilibria have each number of contributors, even where there are far too many to
#' list.
#'
#' The exact method takes each connected component in one of two ways. If the component can be cut
#' into pieces by removing a few nodes at a time, as maps, lattices and trees can, it combines the
#' counts of the pieces (dynamic programming on a tree decomposition). If it is small or dense, it
#' visits every equilibrium. A count that would clearly exceed `time_limit` or `memory_limit` gives
#' an error at once, with an estimate of what it needs. Any other count is tried, and gives an error
#' if it reaches a limit. An exact count is never replaced by an estimate.
#'
#' `method = "bethe"` is the estimate of Dall'Asta, Pin and Ramezanpour (2009), for large sparse
#' networks. It treats the surroundings of each node as a tree. So it is biased if the network has
#' many short cycles, and a warning says so if the transitivity exceeds 0.05. The estimate is a
#' smooth curve, and may give a count for a size that no equilibrium has.
#'
#' In detail, each equilibrium gets the weight `exp(mu * size)`. For a range of values of `mu`,
#' belief propagation estimates the logarithm of the total weight, which is called the *free
#' entropy* and is exact on a tree. Its Legendre transform, with a saddle-point correction, gives
#' the logarithm of the count at each size.
#'
#' @inheritParams shared-arguments
#' @param method A string: `"exact"` or `"bethe"`.
#' @inheritParams bestshot-fixed
#' @param by_size `TRUE` or `FALSE`. `FALSE` gives only the total, in one row whose `size` is `NA`,
#'   and takes much less time and memory on a large network.
#' @param time_limit,memory_limit The most seconds and the most bytes of memory that the exact
#'   method may use, or `Inf`.
#' @return A data frame of class `bestshot_counts`, with a row per size that occurs:
#' * `size` (integer): the number of contributors.
#' * `count` (double): the number of equilibria of that size. It is rounded above 2^53, and `Inf`
#'   above 10^308.
#' * `log_count` (double): its natural logarithm.
#' * `exact` (character): the count as text, with all of its digits, or `NA` for an estimate.
#'
#' An estimate also has the logical column `converged`, which is `FALSE` where belief propagation
#' did not settle and the count should not be trusted. Its attribute `"sweep"` is a data frame with
#' a row for each `mu`, and the columns `mu`, `free_entropy`, `size` (the mean), `entropy` and
#' `converged`.
#' @references Dall'Asta, L., Pin, P. and Ramezanpour, A. (2009). Statistical mechanics of maximal
#'   independent sets. *Physical Review E*, 80(6), 061136.
#' @examples
#' count_equilibria(bestshot_example("regular"))
#' count_equilibria(igraph::make_ring(200))
#' count_equilibria(igraph::sample_k_regular(500, 3), method = "bethe")
#' @export
count_equilibria <- function(graph, method = "exact", threads = NULL, always = NULL, never = NULL,
                             by_size = TRUE, time_limit = 600, memory_limit = 4e9) {
  network <- as_network(graph, NULL, always, never)
  threads <- check_threads(threads)
  check_flag(by_size, "by_size")
  room <- c(
    seconds = check_positive(time_limit, "time_limit"),
    bytes = check_positive(memory_limit, "memory_limit")
  )
  game <- open_game(network)
  counts <- switch(check_choice(method, "method", c("exact", "bethe")),
    exact = count_exactly(game, threads, "auto", by_size, room),
    bethe = estimate_counts(game, threads, by_size)
  )
  if (nrow(counts) == 0) explain_none(network, game, threads)
  counts$size <- if (by_size) counts$size + length(game$always) else NA_integer_
  counts
}

#' Count exactly, or stop with an error that names the limit in the way
#' @param game A list from `open_game()`.
#' @param engine A string, as in `list_equilibria()`.
#' @param room A double vector of `seconds` and `bytes`.
#' @noRd
count_exactly <- function(game, threads, engine = "auto", by_size = TRUE,
                          room = c(seconds = Inf, bytes = Inf)) {
  show <- progress_poll("Counting equilibria")
  deadline <- proc.time()[["elapsed"]] + room[["seconds"]]
  poll <- function(share) {
    if (proc.time()[["elapsed"]] > deadline) refuse_count(list(for_memory = FALSE), room, by_size)
    show(share)
  }
  counts <- count_equilibria_cpp(
    game, by_size, room[["seconds"]], room[["bytes"]], engine, threads, poll
  )
  if (counts$refused) refuse_count(counts, room, by_size)
  leading <- substr(counts$exact, 1, 17)
  new_data_frame(class = "bestshot_counts", list(
    size = as.integer(counts$size),
    count = as.double(replace(counts$exact, nchar(counts$exact) > 309, "Inf")),
    log_count = log(as.double(leading)) + (nchar(counts$exact) - nchar(leading)) * log(10),
    exact = counts$exact
  ))
}

#' Stop with an error that says why an exact count is out of reach
#' @param need A list: the flag `for_memory`, and perhaps estimates of `seconds` and `bytes`.
#' @noRd
refuse_count <- function(need, room, by_size) {
  amounts <- function(x) { # nolint: object_usage_linter.
    c(
      seconds = paste(format_number(x[["seconds"]]), "s"),
      bytes = paste(format_number(x[["bytes"]] / 1e6), "MB")
    )
  }
  kind <- if (need$for_memory) "bytes" else "seconds"
  estimate <- c(seconds = need$seconds %||% 0, bytes = need$bytes %||% 0)
  known <- is.finite(estimate) & estimate > 0 & estimate[[kind]] > room[[kind]]
  abort_bestshot("limit", seconds = need$seconds, bytes = need$bytes, c(
    "The exact count is out of reach within the
     {.arg {if (need$for_memory) 'memory_limit' else 'time_limit'}} of {amounts(room)[[kind]]}.",
    x = if (any(known)) "It would need very roughly {amounts(signif(estimate, 1))[known]}.",
    x = if (is.infinite(estimate[["seconds"]])) {
      "{.arg graph} has too many equilibria to visit each, and no way was found to cut it into
       pieces that are small enough to count."
    },
    i = if (by_size) "The total alone needs less: set {.code by_size = FALSE}.",
    i = "{.code count_equilibria(graph, method = \"bethe\")} estimates it."
  ))
}

#' @rdname count_equilibria
#' @param x A result of `count_equilibria()`.
#' @param n A whole number: how many rows to print, from both ends.
#' @param ... Not used.
#' @export
print.bestshot_counts <- function(x, n = 20, ...) {
  if (nrow(x) == 0 || !all(c("count", "log_count", "exact") %in% names(x))) {
    return(NextMethod())
  }
  n <- check_whole(n, "n", 1, infinite = TRUE)
  total <- log_sum(x$log_count)
  cat(sep = "", if (anyNA(x$exact)) {
    c("# An estimate: about ", format_log(total), " equilibria")
  } else if (sum(x$count) < 1e15) {
    c("# Exactly ", count_of(sum(x$count), "equilibrium", "equilibria"))
  } else {
    c("# Exact counts, of about ", format_log(total), " equilibria in all")
  }, "\n")
  row <- seq_len(nrow(x))
  shown <- as.data.frame(x)[row <= ceiling(n / 2) | rev(row) <= n %/% 2, ]
  long <- which(nchar(shown$exact) > 40)
  digits <- shown$exact[long]
  shown$exact[long] <- sprintf("%s... (%d digits)", substr(digits, 1, 20), nchar(digits))
  print(shown, row.names = FALSE)
  if (nrow(x) > n) cat("# and ", count_of(nrow(x) - n, "more size"), " in between\n", sep = "")
  invisible(x)
}

#' The logarithm of a sum of numbers that are given by their logarithms
#' @noRd
log_sum <- function(logs) max(logs) + log(sum(exp(logs - max(logs))))

#' Format a number that is given by its logarithm
#' @param log_value A number: the natural logarithm of one that may overflow.
#' @return A string such as `"2.66e+24"`.
#' @noRd
format_log <- function(log_value) {
  exponent <- floor(log_value / log(10))
  if (exponent < 12) {
    return(format_number(signif(exp(log_value), 3)))
  }
  sprintf("%.2fe+%d", exp(log_value - exponent * log(10)), exponent)
}
