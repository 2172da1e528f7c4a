#' List every equilibrium
#'
#' Lists all equilibria of a network, or all whose number of contributors lies in a range.
#' Equilibria outside the range are not searched for, so the few smallest can be listed even where
#' there are too many in all.
#'
#' The number of equilibria grows exponentially: a network of 60 separate pairs has 2^60. If there
#' are more than `limit`, the function stops with an error before it stores any. It never cuts the
#' list short.
#'
#' @inheritParams shared-arguments
#' @param min_size,max_size Whole numbers: the fewest and the most contributors.
#' @param limit A whole number: the most equilibria to return. Each takes about 100 bytes, and 8
#'   more per contributor. See also [bestshot-limits].
#' @inheritParams bestshot-fixed
#' @param best A whole number, or `NULL`: list only this many of the cheapest, without listing the
#'   rest. This works on networks that [count_equilibria()] can count in some seconds. If more tie
#'   for the last places, it takes the same ones every time. If you also give a range of sizes, that
#'   range must hold no more than `limit` equilibria.
#' @param time_limit A number of seconds, or `Inf`. A call that would clearly take longer is refused
#'   at once, and any other when its time is up.
#' @return A [data frame of equilibria][bestshot_equilibria] with the columns `size`, `cost` and
#'   `contributors`: cheapest first, and ordered by their contributors' ids where costs are equal.
#' @seealso [count_equilibria()] and [sample_equilibria()] where there are too many to list.
#' @examples
#' equilibria(bestshot_example("nine_nodes"))
#'
#' # The best of the 10 billion equilibria of a 10 x 10 grid
#' equilibria(igraph::make_lattice(c(10, 10)), max_size = 24)
#' equilibria(igraph::make_lattice(c(10, 10)), best = 3, cost = 1:100)
#' @export
equilibria <- function(graph, min_size = 0, max_size = Inf, limit = 5e6, cost = NULL,
                       threads = NULL, always = NULL, never = NULL, best = NULL,
                       time_limit = 60) {
  game <- as_game(graph, cost = cost, always = always, never = never)
  check_cost_slip(min_size, "min_size", game)
  min_size <- check_whole(min_size %||% 0, "min_size")
  max_size <- check_whole(max_size %||% Inf, "max_size", min_size, infinite = TRUE)
  if (!is.null(best)) {
    best <- check_whole(best, "best", 1, min(check_positive(limit, "limit"), limits$runs))
  }
  settings <- list(sizes = c(min_size, max_size), limit = limit, best = best, threads = threads)
  ask(
    game, check_positive(time_limit, "time_limit"),
    answer = list_game, settings = settings, is_open = is_cut_short, class = "bestshot_equilibria"
  )
}

#' List the equilibria of one network
#' @inheritParams solve_game
#' @noRd
list_game <- function(game, settings, turn) {
  threads <- check_threads(settings$threads)
  clock <- new_clock(turn$seconds, "Listing equilibria")
  problem <- compile_game(game)
  sizes <- settings$sizes - length(problem$always)
  any_size <- sizes[[1]] <= 0 && sizes[[2]] >= problem$n
  sets <- if (any_size && !is.null(settings$best)) {
    cheapest_equilibria(problem, settings$best, threads, clock)
  } else if (sizes[[2]] >= 0) {
    list_equilibria(problem, max(sizes[[1]], 0), sizes[[2]], settings$limit, threads, clock)
  }
  if (length(sets) == 0) check_feasible(game, problem, threads, clock, certain = any_size)
  if (!is.null(settings$best)) sets <- utils::head(sets, settings$best)
  new_result(set_columns(decode_sets(as.list(sets), problem), game), game)
}

#' Find the cheapest equilibria of a game, as a list of sorted integer vectors
#' @param problem A list from `compile_game()`.
#' @param count A whole number.
#' @param clock A list from `new_clock()`.
#' @noRd
cheapest_equilibria <- function(problem, count, threads, clock) {
  explain_refusals(
    cheapest_equilibria_cpp(
      problem, count, limits$ids, counting_engine(), threads, clock$left(), clock$poll
    ),
    too_many_ids = "The equilibria would hold more than {format_number(limits$ids)} node ids
                    in all.",
    out_of_reach = c(
      "Ranking the equilibria of {.arg graph} would pass the {.arg time_limit} or fill the memory.",
      i = "{.fn optimal_equilibrium} finds the cheapest one. With one of its nodes in {.arg never},
           it finds another."
    )
  )
}

#' List the equilibria of a game whose sizes lie in a range
#' @return A list of sorted integer vectors.
#' @noRd
list_equilibria <- function(problem, min_size, max_size, limit, threads, clock) {
  limit <- check_whole(limit, "limit", 1, infinite = TRUE)
  sizes <- pmin(c(min_size, max_size), problem$n + 1)
  explain_refusals(
    list_equilibria_cpp(
      problem, sizes[[1]], sizes[[2]], limit, limits$ids, counting_engine(), threads,
      clock$left(), clock$poll
    ),
    too_many = c(
      "There are more than {format_number(limit)} equilibria to list, which is the {.arg limit}.",
      i = "Raise {.arg limit}, or narrow the sizes in {.fn equilibria}.",
      i = "Or use {.fn count_equilibria}, {.fn sample_equilibria} or {.fn anneal_bestshot}."
    ),
    too_many_ids = c(
      "The equilibria would hold more than {format_number(limits$ids)} node ids in all.",
      i = "Use {.fn count_equilibria}, {.fn sample_equilibria} or {.fn anneal_bestshot}."
    ),
    out_of_reach = c(
      "Listing the equilibria of {.arg graph} would pass the {.arg time_limit} or fill the memory.",
      i = "Use {.code count_equilibria(method = \"bethe\")} or {.fn anneal_bestshot}."
    )
  )
}
