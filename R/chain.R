#' The exact Markov chain on a network's equilibria
#'
#' Lists every equilibrium and computes the chance that one flip and the best responses to it lead
#' from each to each other. From that matrix it works out what happens under infinitely slow
#' cooling, which tells whether the paper's Proposition 4 holds on this network.
#'
#' `limit` and `depth` are exact: they come from the leading terms of the transition rates, with no
#' subtraction and no large number standing in for infinity. Costs that agree to 12 digits count as
#' equal.
#'
#' @inheritParams shared-arguments
#' @inheritParams anneal_bestshot
#' @param limit A whole number: the most equilibria. A chain takes about 12 bytes per move, and
#'   three times that while it is built. See also [bestshot-limits].
#' @param analysis_limit A whole number. With more equilibria than this, `states$limit`, `depth` and
#'   `epsilon_critical` are `NA`, and a message says so.
#' @return A list of class `bestshot_chain`:
#' * `states`: a [data frame of equilibria][bestshot_equilibria], cheapest first, with the columns
#'   * `optimal` (logical): of least cost.
#'   * `local_minimum` (logical): no single move lowers the cost. Optima are among them.
#'   * `trap` (logical): nor is there a way down through moves of equal cost. Optima are among them.
#'   * `limit` (double): the chance of standing on the state when cooling is infinitely slow.
#' * `transition`: the proposal matrix, before acceptance, as a `dgCMatrix` in the order of
#'   `states`. Rows are origins, and sum to 1.
#' * `epsilon_bar`: the paper's threshold, 1 / (equilibria * (largest cost - least cost)).
#' * `depth`: the `H` for which the mean time to first reach an optimum from the worst start grows
#'   like `exp(beta * H)` at inverse temperature `beta`.
#' * `epsilon_critical`: `1 / depth`. Up to this `epsilon`, an optimum is visited almost surely.
#'
#' `igraph::as.igraph()` turns it into a directed graph with a vertex per state, whose attributes
#' are the columns of `states`, and an arc per move, with the attributes `weight` (its probability)
#' and `rise` (its change in cost).
#' @seealso [chain_law()] for finite times. [anneal_bestshot()] accepts a chain.
#' @examples
#' equilibrium_chain(bestshot_example("regular"))
#'
#' chain <- equilibrium_chain(bestshot_example("counterexample_9"))
#' chain
#' chain$transition
#' igraph::as.igraph(chain)
#' @export
equilibrium_chain <- function(graph, cost = NULL, limit = 1e6, analysis_limit = 20000,
                              threads = NULL, always = NULL) {
  network <- as_network(graph, cost, always)
  limit <- check_whole(limit, "limit", 1, infinite = TRUE)
  analysis_limit <- check_whole(analysis_limit, "analysis_limit", infinite = TRUE)
  threads <- check_threads(threads)
  game <- open_game(network)
  built <- build_chain(game, limit, threads)
  columns <- equilibrium_columns(whole_sets(built$sets, game), network)
  # Rounding in the sums must not disturb the order of the states.
  columns$cost <- cummax(columns$cost)
  columns <- c(columns, mark_states_cpp(built$transition, columns$cost))
  cold <- cool_chain(built$transition, columns$cost, analysis_limit, threads)
  columns$limit <- rep_len(cold$limit, length(built$sets))
  spread <- if (all(columns$optimal)) 0 else diff(range(columns$cost))
  structure(class = "bestshot_chain", list(
    states = new_equilibria(columns, network),
    transition = built$transition,
    epsilon_bar = 1 / (length(built$sets) * spread),
    depth = cold$depth,
    epsilon_critical = 1 / cold$depth
  ))
}

#' @return A list of `sets` and `transition`.
#' @noRd
build_chain <- function(network, limit, threads) {
  loadNamespace("Matrix") # The engine makes one of its classes.
  poll <- progress_poll("Building the chain")
  instead <- c(i = "{.fn anneal_bestshot} runs the same chain without building it.")
  too_large <- c("{.arg graph} has too many equilibria to build its chain.", instead)
  explain_refusals(
    build_chain_cpp(network, limit, limits, threads, poll),
    too_many = c(
      "{.arg graph} has more than {format_number(limit)} equilibria, which is the {.arg limit}.",
      i = "{.fn count_equilibria} counts them.", instead
    ),
    too_many_moves = c("The chain has more than {format_number(limits$moves)} moves.", instead),
    tangled = c("A flip sets off more orders of events than can be followed exactly.", instead),
    too_many_ids = too_large,
    out_of_reach = too_large
  )
}

#' @return A list of `depth` and `limit`, either of which may be `NA`.
#' @noRd
cool_chain <- function(transition, cost, analysis_limit, threads) {
  if (length(cost) > analysis_limit) {
    inform_bestshot("limit", c(
      "{.field limit}, {.field depth} and {.field epsilon_critical} are NA.",
      i = "The chain has {count_of(length(cost), 'state')}, and {.arg analysis_limit} is
           {format_number(analysis_limit)}."
    ))
    return(list(depth = NA_real_, limit = NA_real_))
  }
  poll <- progress_poll("Cooling the chain")
  cold <- cool_chain_cpp(Matrix::t(transition), cost, limits$dense_states, threads, poll)
  if (length(cold$limit) == 0) {
    inform_bestshot("limit", c(
      "{.field limit} is NA.",
      i = "More than {format_number(limits$dense_states)} states mix on one time scale."
    ))
    cold$limit <- NA_real_
  }
  cold
}

#' Check a chain before an engine reads its arrays
#' @param arg A string: the argument's name.
#' @return Its network, as from `as_network()`.
#' @noRd
chain_network <- function(chain, arg = "chain") {
  if (!inherits(chain, "bestshot_chain")) {
    abort_argument(arg, "a result of equilibrium_chain()", chain)
  }
  check_result(chain$states, c("size", "cost", "contributors"), "equilibrium_chain()", arg)
  network <- stored_network(chain$states, arg)
  loadNamespace("Matrix")
  moves <- chain$transition
  intact <- inherits(moves, "dgCMatrix") && isTRUE(methods::validObject(moves, test = TRUE)) &&
    all(dim(moves) == nrow(chain$states)) &&
    isTRUE(
      all(moves@x > 0, abs(Matrix::rowSums(moves) - 1) < 1e-6, is.finite(chain$states$cost))
    ) &&
    !is.unsorted(chain$states$cost)
  if (!intact) {
    abort_bestshot("argument", c(
      "The {.field states} and the {.field transition} of {.arg {arg}} do not fit together.",
      i = "Use the chain as {.fn equilibrium_chain} returned it."
    ))
  }
  network
}

#' @param ids A sorted integer vector: an equilibrium.
#' @return The number of its row in `chain$states`.
#' @noRd
find_state <- function(chain, ids) {
  rows <- which(chain$states$size == length(ids))
  row <- rows[Position(function(set) identical(set, ids), chain$states$contributors[rows])]
  if (is.na(row)) abort_bestshot("argument", "{.arg start} is not among the chain's states.")
  row
}
