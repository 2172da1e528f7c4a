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
#' @param time_limit A number of seconds, or `Inf`.
#' @param memory_limit A number: the most bytes of memory that the exact method may use, or `Inf`.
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
#' `converged`. The total needs only the row in which `mu` is 0.
#' @references Dall'Asta, L., Pin, P. and Ramezanpour, A. (2009). Statistical mechanics of maximal
#'   independent sets. *Physical Review E*, 80(6), 061136.
#' @examples
#' count_equilibria(bestshot_example("regular"))
#' count_equilibria(igraph::make_ring(200))
#' count_equilibria(igraph::sample_k_regular(500, 3), method = "bethe")
#' @order 1
#' @export
count_equilibria <- function(graph, method = "exact", threads = NULL, always = NULL, never = NULL,
                             by_size = TRUE, time_limit = 600, memory_limit = 4e9) {
  game <- as_game(graph, always = always, never = never, costs = FALSE)
  settings <- list(
    method = check_choice(method, "method", c("exact", "bethe")), threads = threads,
    by_size = check_flag(by_size, "by_size"),
    room = c(
      seconds = check_positive(time_limit, "time_limit"),
      bytes = check_positive(memory_limit, "memory_limit")
    )
  )
  note_made(ask(
    game, settings$room[["seconds"]],
    answer = count_game, settings = settings, is_open = is_cut_short, class = "bestshot_counts",
    join = join_sweeps
  ))
}

join_sweeps <- function(x, answers) {
  structure(x, sweep = stack_networks(lapply(answers, attr, "sweep")))
}

#' Count the equilibria of one network
#' @inheritParams solve_game
#' @noRd
count_game <- function(game, settings, turn) {
  threads <- check_threads(settings$threads)
  if (settings$method == "bethe" && game$one_way) {
    abort_bestshot("direction", "The Bethe estimate needs links that serve both of their ends.")
  }
  clock <- new_clock(turn$seconds, "Counting equilibria")
  problem <- compile_game(game)
  counts <- switch(settings$method,
    exact = count_exactly(problem, threads, settings$by_size, settings$room, clock),
    bethe = estimate_counts(problem, threads, settings$by_size, clock)
  )
  if (nrow(counts) == 0) check_feasible(game, problem, threads, clock)
  counts$size <- if (settings$by_size) counts$size + length(problem$always) else NA_integer_
  counts
}

#' Count exactly, or stop with an error that names the limit in the way
#' @param problem A list from `compile_game()`.
#' @param room A double vector: the `seconds` and `bytes` that the user has allowed.
#' @param clock A list from `new_clock()`, with this count's part of that time.
#' @noRd
count_exactly <- function(problem, threads, by_size, room, clock) {
  counts <- count_equilibria_cpp(
    problem, by_size, room[["bytes"]], counting_engine(), threads, clock$left(), clock$poll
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
#' @param need A list: the flag `for_memory`, and estimates of `seconds` and `bytes`, or 0.
#' @noRd
refuse_count <- function(need, room, by_size) {
  amounts <- function(x) { # nolint: object_usage_linter.
    c(
      seconds = paste(format_number(x[["seconds"]]), "s"),
      bytes = paste(format_number(x[["bytes"]] / 1e6), "MB")
    )
  }
  kind <- if (need$for_memory) "bytes" else "seconds"
  estimate <- c(seconds = need$seconds, bytes = need$bytes)
  known <- is.finite(estimate) & estimate > 0 & estimate[[kind]] > room[[kind]]
  reason <- if (need$for_memory) "memory_limit" else "time_limit"
  abort_bestshot("limit", seconds = need$seconds, bytes = need$bytes, stop_reason = reason, c(
    "The exact count is out of reach within the {.arg {reason}} of {amounts(room)[[kind]]}.",
    x = if (any(known)) "It would need very roughly {amounts(signif(estimate, 1))[known]}.",
    x = if (is.infinite(estimate[["seconds"]])) {
      "{.arg graph} has too many equilibria to visit each, and no way was found to cut it into
       pieces that are small enough to count."
    },
    i = if (by_size) "The total alone needs less: set {.code by_size = FALSE}.",
    i = "{.code count_equilibria(graph, method = \"bethe\")} estimates it."
  ))
}
