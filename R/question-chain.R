#' The exact Markov chain on a network's equilibria
#'
#' The mechanism of [anneal_bestshot()] moves from one equilibrium to another, so it is a Markov
#' chain whose states are the equilibria. This function lists them all, and computes the probability
#' that one flip and the best responses to it lead from each to each other.
#'
#' From those probabilities it works out where the mechanism ends if the planner cools infinitely
#' slowly. The paper's Proposition 4 says that it ends on an optimum. That is false on some
#' networks, and printing the chain tells you whether it holds on yours.
#'
#' Nothing is simulated. `states$limit` and `depth` are exact, and not values at some low
#' temperature. Costs that agree to 12 digits count as equal.
#'
#' @inheritParams shared-arguments
#' @inheritParams anneal_bestshot
#' @param limit A whole number. A network with more equilibria than this is refused. See also
#'   [bestshot-limits].
#' @param analysis_limit A whole number. With more equilibria than this, `states$limit`, `depth` and
#'   `epsilon_critical` are `NA`, and a message says so.
#' @return A list of class `bestshot_chain`:
#' * `states`: a [data frame of equilibria][bestshot_equilibria], cheapest first, with the columns
#'   * `optimal` (logical): of least cost.
#'   * `local_minimum` (logical): no single move lowers the cost.
#'   * `trap` (logical): the cost cannot fall without rising first, even after moves that leave it
#'     unchanged. Every trap is a local minimum, and every optimum is a trap.
#'   * `limit` (double): the probability of ending here when cooling is infinitely slow.
#' * `transition`: a sparse matrix (`dgCMatrix`) in the order of `states`. Row `i`, column `j` is
#'   the probability that a random flip in state `i` leads to state `j`, before the planner decides
#'   whether to keep it. Each row sums to 1.
#' * `epsilon_bar`: the cooling rate below which the paper claims that the mechanism ends on an
#'   optimum. It is 1 / (number of equilibria * (largest cost - least cost)).
#' * `depth`: how hard it is to reach an optimum from the worst start, measured as the rise in cost
#'   that the planner must accept on the way. If a rise of `d` is kept with probability
#'   `exp(-beta * d)`, the mean wait for an optimum grows like `exp(beta * depth)`.
#' * `epsilon_critical`: `1 / depth`. With an `epsilon` up to this, an endless run is certain to
#'   visit an optimum.
#'
#' `igraph::as.igraph()` turns it into a directed graph with a vertex per state, whose attributes
#' are the columns of `states`, and an arc per move, with the attributes `weight` (its probability)
#' and `rise` (its change in cost).
#' @seealso [chain_law()] gives the outcome after a number of steps, and [chain_speed()] the
#'   trade-off between accuracy and speed. [anneal_bestshot()] can simulate a chain, and
#'   `vignette("convergence")` works through an example.
#' @examples
#' equilibrium_chain(bestshot_example("regular"))
#'
#' chain <- equilibrium_chain(bestshot_example("counterexample_9"))
#' chain
#' chain$transition
#' igraph::as.igraph(chain)
#' @order 1
#' @export
equilibrium_chain <- function(graph, cost = NULL, limit = 1e6, analysis_limit = 20000,
                              threads = NULL, always = NULL) {
  game <- require_lemmas(as_one_game(graph, cost = cost, always = always))
  limit <- check_whole(limit, "limit", 1, infinite = TRUE)
  analysis_limit <- check_whole(analysis_limit, "analysis_limit", infinite = TRUE)
  threads <- check_threads(threads)
  problem <- compile_game(game)
  built <- build_chain(problem, limit, threads)
  columns <- set_columns(decode_sets(built$sets, problem), game)
  # Rounding in the sums must not disturb the order of the states.
  columns$cost <- cummax(columns$cost)
  columns <- c(columns, mark_states_cpp(built$transition, columns$cost))
  cold <- cool_chain(built$transition, columns$cost, analysis_limit, threads)
  columns$limit <- rep_len(cold$limit, length(built$sets))
  spread <- if (all(columns$optimal)) 0 else diff(range(columns$cost))
  structure(class = "bestshot_chain", list(
    states = new_result(columns, game),
    transition = built$transition,
    epsilon_bar = 1 / (length(built$sets) * spread),
    depth = cold$depth,
    epsilon_critical = 1 / cold$depth
  ))
}

#' List the equilibria and their moves, or explain why that is out of reach
#' @param problem A list from `compile_game()`.
#' @return A list of `sets` and `transition`.
#' @noRd
build_chain <- function(problem, limit, threads) {
  loadNamespace("Matrix") # The engine makes one of its classes.
  poll <- progress_poll("Building the chain")
  instead <- c(i = "{.fn anneal_bestshot} simulates the mechanism without listing the equilibria.")
  too_large <- c("{.arg graph} has too many equilibria to build its chain.", instead)
  explain_refusals(
    build_chain_cpp(problem, limit, limits, threads, poll),
    too_many = c(
      "{.arg graph} has more than {format_number(limit)} equilibria, which is the {.arg limit}.",
      i = "{.fn count_equilibria} counts them.", instead
    ),
    too_many_moves = c("The chain has more than {format_number(limits$moves)} moves.", instead),
    tangled = c(
      "After some flips, the nodes can respond in too many different orders to follow them all.",
      instead
    ),
    too_many_ids = too_large,
    out_of_reach = too_large
  )
}

#' Work out what infinitely slow cooling does, unless the chain is too large
#' @param transition A `dgCMatrix`.
#' @param cost A rising double vector, with a value per state.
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
      i = "It would need one system of equations for more than {format_number(limits$dense_states)}
           states, which is too large to solve."
    ))
    cold$limit <- NA_real_
  }
  cold
}

#' Check a chain before an engine reads its arrays
#' @param arg A string: the argument's name.
#' @return Its game.
#' @noRd
chain_game <- function(chain, arg = "chain") {
  if (!inherits(chain, "bestshot_chain")) {
    abort_argument(arg, "a result of equilibrium_chain()", chain)
  }
  check_result(chain$states, c("size", "cost", "contributors"), "equilibrium_chain()", arg)
  game <- row_game(chain$states[1, ], arg)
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
  game
}

#' Find an equilibrium among a chain's states
#' @param ids A sorted integer vector: an equilibrium.
#' @return The number of its row in `chain$states`.
#' @noRd
find_state <- function(chain, ids) {
  rows <- which(chain$states$size == length(ids))
  sets <- as.list(chain$states$contributors)[rows]
  row <- rows[Position(function(set) all(set == ids), sets)]
  if (is.na(row)) abort_bestshot("argument", "{.arg start} is not among the chain's states.")
  row
}
