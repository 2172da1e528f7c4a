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
                              always = NULL, never = NULL) {
  network <- as_network(graph, cost, always, never)
  check_cost_slip(n, "n", network)
  n <- check_whole(n, "n")
  if (!is.null(size)) size <- check_whole(size, "size", 0, network$n)
  check_limit(n, "runs", "draws", "`n`")
  check_limit(n * (size %||% network$n), "ids", "node ids", "`n`, times the number of nodes,")
  threads <- check_threads(threads)
  game <- open_game(network)
  joining <- if (!is.null(size)) size - length(game$always)
  sets <- if (!isTRUE(joining < 0)) draw_equilibria(game, n, joining, threads)
  if (length(sets) < n) {
    (if (is.null(size)) explain_none else check_feasible)(network, game, threads)
    abort_bestshot("argument", c(
      "No equilibrium has {.arg size} {size}.",
      i = "{.fn count_equilibria} shows the sizes that occur."
    ))
  }
  new_equilibria(equilibrium_columns(whole_sets(as.list(sets), game), network), network)
}

#' Draw equilibria of a game uniformly
#' @param engine A string, as in `list_equilibria()`.
#' @return A list of sorted integer vectors, empty if no equilibrium has that size.
#' @noRd
draw_equilibria <- function(network, n, size, threads, engine = "auto") {
  poll <- progress_poll("Sampling equilibria")
  explain_refusals(
    sample_equilibria_cpp(network, n, size %||% -1, draw_seed(), engine, threads, poll),
    out_of_reach = c(
      "Uniform draws from {.arg graph} are out of reach: they would take too much time or memory.",
      i = "{.code anneal_bestshot(graph, steps = 0, runs = n)} draws some, but not uniformly.",
      i = "{.code count_equilibria(graph, method = \"bethe\")} estimates their number."
    )
  )
}
