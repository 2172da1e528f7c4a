#' Draw equilibria uniformly at random
#'
#' Draws equilibria independently, so that each has exactly the same chance. It draws among all
#' equilibria, or among those of one size.
#'
#' It must first count them as [count_equilibria()] does, and keep all the intermediate counts in
#' memory. So it works on networks that can be counted in some seconds, not minutes. If you give a
#' `size`, the connected components can no longer be drawn separately, which is slow where there are
#' many thousands of them.
#'
#' The default start of [anneal_bestshot()] is a random equilibrium too, but *not* a uniform one: it
#' visits the nodes in random order, and each contributes if no neighbour does yet. On a star with 8
#' spokes that makes the centre contribute one time in 9, where a uniform draw does so one time in
#' 2.
#'
#' @inheritParams shared-arguments
#' @inheritParams bestshot-fixed
#' @inheritParams equilibria
#' @param n A whole number of draws, with replacement.
#' @param size A whole number of contributors, or `NULL` for any.
#' @return A [data frame of equilibria][bestshot_equilibria] with `n` rows and the columns `size`,
#'   `cost` and `contributors`. Costs do not affect the draw.
#' @examples
#' lattice <- igraph::make_lattice(c(8, 8))
#' sample_equilibria(lattice, 3)
#' sample_equilibria(lattice, 3, size = 16)
#' @export
sample_equilibria <- function(graph, n = 1, size = NULL, cost = NULL, threads = NULL,
                              always = NULL, never = NULL, time_limit = 60) {
  game <- as_game(graph, cost = cost, always = always, never = never)
  check_cost_slip(n, "n", game)
  n <- check_whole(n, "n")
  check_limit(n, "runs", "draws", "`n`")
  if (!is.null(size)) size <- check_whole(size, "size")
  ask(
    game, check_positive(time_limit, "time_limit"),
    answer = sample_game, settings = list(n = n, size = size, threads = threads),
    random = TRUE, is_open = is_cut_short, class = "bestshot_equilibria"
  )
}

#' Draw equilibria of one network
#' @inheritParams solve_game
#' @noRd
sample_game <- function(game, settings, turn) {
  n <- settings$n
  size <- settings$size
  check_limit(n * min(size, game$n), "ids", "node ids", "`n`, times the number of nodes,")
  threads <- check_threads(settings$threads)
  clock <- new_clock(turn$seconds, "Sampling equilibria")
  problem <- compile_game(game)
  joining <- if (!is.null(size)) size - length(problem$always)
  sets <- if (is.null(size) || joining >= 0 && joining <= problem$n) {
    draw_equilibria(problem, n, joining, turn$seed, threads, clock)
  }
  if (length(sets) < n) {
    check_feasible(game, problem, threads, clock, certain = is.null(size))
    abort_bestshot(c("no_such_size", "argument"), c(
      "No equilibrium has {.arg size} {size}.",
      i = "{.fn count_equilibria} shows the sizes that occur."
    ))
  }
  new_result(set_columns(decode_sets(as.list(sets), problem), game), game)
}

#' Draw equilibria of a game uniformly
#' @return A list of sorted integer vectors, empty if no equilibrium has that size.
#' @noRd
draw_equilibria <- function(problem, n, size, seed, threads, clock) {
  explain_refusals(
    sample_equilibria_cpp(
      problem, n, size %||% -1, seed, counting_engine(), threads, clock$left(), clock$poll
    ),
    out_of_reach = c(
      "Uniform draws from {.arg graph} are out of reach: they would pass the {.arg time_limit} or
       fill the memory.",
      i = "{.code anneal_bestshot(graph, steps = 0, runs = n)} draws some, but not uniformly.",
      i = "{.code count_equilibria(graph, method = \"bethe\")} estimates their number."
    )
  )
}
