#' @section Where to start:
#' [anneal_bestshot()] runs the paper's mechanism on a network. [optimal_equilibrium()] finds the
#' cheapest equilibrium directly, [first_best()] finds the cheapest way to serve everyone, and
#' [price_of_anarchy()] compares them. [read_network()] and [spatial_network()] make a network from
#' a file or from places, and [bestshot_game()] states costs, directions and many networks.
#' `vignette("bestshot")` works through an example.
#' @section Words used in these pages:
#' * A node *contributes* if it pays for the good. It is *served* if it or a neighbour contributes,
#'   and is a *free rider* if only a neighbour does.
#' * A *link* serves both of its ends. An *arc* runs one way, as a nomination in a survey does, and
#'   is *returned* if the reverse arc is there too. A node's *providers* are those who can serve it.
#' * A node is *unsatisfied* if it would rather change its action: it contributes beside a
#'   contributor, or nobody serves it. A *profile* gives every node's action.
#' * An *equilibrium* is a profile in which nobody is unsatisfied. Its *size* is the number of
#'   contributors, and its *cost* is the sum of their costs. An *optimum* is an equilibrium of least
#'   cost.
#' * The *first best* is the cheapest set of contributors that serves everyone, whether or not it is
#'   an equilibrium. Its *subsidy* is the summed cost of its unsatisfied contributors.
#' * The *planner* sees who contributes, and can pay a node to start doing so, which is a *flip*.
#'   The *mechanism* is her procedure of flipping a node, letting the others respond, and keeping or
#'   undoing the outcome. As time passes she keeps fewer outcomes that raise the cost, which is
#'   *cooling*. Each payment, for a flip or to undo an outcome, is an *incentive*.
#' * The *solver* is the search behind [optimal_equilibrium()] and [first_best()]. Unlike the
#'   planner, it is given the whole network. Its *bound* is a cost that no answer can be below.
#' * A *hub* is a node with many links.
#' * *The paper* is the one under References.
#' @section Options:
#' Set these with [options()], as in `options(bestshot.threads = 4)`.
#' * `bestshot.threads`: the number of threads that a function uses if its argument `threads` is not
#'   given. It is 2 if unset.
#' * `bestshot.progress`: `FALSE` hides the progress bars that appear during long computations.
#'
#' Printing follows R's own options `width` and `digits`. [anneal_bestshot()],
#' [accuracy_experiment()] and calls for many networks share their work among processes if you set
#' [future::plan()] or that package's option `future.plan`.
#' @section Errors and warnings:
#' Every error has the class `bestshot_error` and one of the form `bestshot_error_*`, such as
#' `bestshot_error_argument`, `bestshot_error_not_equilibrium` or `bestshot_error_limit`, so that
#' [tryCatch()] can tell them apart. Warnings and messages have classes that begin with
#' `bestshot_warning` and `bestshot_message`.
#' @references Dall'Asta, L., Pin, P. and Ramezanpour, A. (2011). Optimal equilibria of the best
#'   shot game. *Journal of Public Economic Theory*, 13(6), 885-901.
#' @useDynLib bestshot, .registration = TRUE
#' @importFrom Rcpp sourceCpp
#' @importFrom rlang %||%
"_PACKAGE"

#' Arguments that mean the same everywhere
#'
#' @param graph An igraph object, a [bestshot_game()], or any other form in [bestshot-networks].
#' @param cost What each node pays to contribute: `NULL` (all pay 1), a numeric vector with a
#'   positive number per node, or a string that names a vertex attribute. A vector that carries the
#'   vertex names is matched by name.
#' @param threads A whole number of threads. The default is the option `bestshot.threads`, or 2 if
#'   that is not set.
#' @name shared-arguments
#' @keywords internal
NULL
