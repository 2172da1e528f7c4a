#' How fast and how accurate the mechanism is at each temperature
#'
#' A cold planner, who seldom accepts a rise in cost, spends more of her time on an optimum but is
#' slower to find one. Section 3 of the paper notes that the Markov matrix could measure this
#' trade-off, and then simulates it. This function computes it from the matrix.
#'
#' The temperature is held fixed: a rise in cost of `d` is accepted with probability
#' `exp(-beta * d)`. In [anneal_bestshot()] it falls, and `beta` is `epsilon * log(t)` at step `t`.
#'
#' @section Accuracy and time:
#' Every value has a relative error below 1e-6, or is `NA` with a warning. That happens where the
#' chain is so cold that some wait exceeds about 1e130 steps, and in the rare chains whose second
#' eigenvalue is too sensitive to rounding.
#'
#' Ten values of `beta` take a fraction of a second on the paper's networks, and some seconds on a
#' chain of 5,000 equilibria. A chain of more than 10,000 is refused.
#'
#' @inheritParams chain_law
#' @param beta A numeric vector of inverse temperatures, per unit of cost: 0 accepts every move, and
#'   larger is colder. The default is ten values from 0.5 to 10, divided by the lower quartile of
#'   the nodes' costs.
#' @return A data frame of class `bestshot_speed`, with a row per `beta` and these doubles:
#' * `beta`: as given.
#' * `p_optimal`: the share of the time that the chain spends on an optimum in the long run.
#' * `steps_to_optimum`: the mean number of steps until it first stands on an optimum, from an
#'   equilibrium that is drawn uniformly. A start on an optimum counts as 0. As `beta` grows, this
#'   grows like `exp(beta * depth)`, where `depth` is that of [equilibrium_chain()].
#' * `relaxation_time`: roughly the number of steps in which the chain forgets where it started. It
#'   is `1 / (1 - m)`, where `m` is the second largest modulus of an eigenvalue of the transition
#'   matrix. It is `Inf` if the chain is periodic, and 1 if there is only one equilibrium.
#' @seealso [chain_law()] for a temperature that falls as in the mechanism, and
#'   `vignette("convergence")`.
#' @examples
#' chain <- equilibrium_chain(bestshot_example("regular"))
#' speed <- chain_speed(chain, beta = 1:6)
#' speed
#' if (requireNamespace("ggplot2", quietly = TRUE)) plot(speed)
#'
#' # Here cooling makes the optimum both slower to reach and rarer.
#' chain_speed(equilibrium_chain(bestshot_example("counterexample_12")), c(1, 4, 10))
#' @export
chain_speed <- function(chain, beta = NULL, threads = NULL) {
  if (inherits(chain, "bestshot_chain")) check_speed_limit(NROW(chain$states))
  game <- chain_game(chain)
  beta <- check_numbers(
    beta %||% (c(0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10) / typical_cost(compile_game(game))),
    "beta", "one or more finite numbers of 0 or more", function(x) x >= 0 & x < Inf, TRUE
  )
  speed <- chain_speed_cpp(
    Matrix::t(chain$transition), chain$states$cost, beta, check_threads(threads),
    progress_poll("Solving the chain")
  )
  speed <- lapply(speed, function(values) replace(values, is.na(values), NA_real_))
  warn_inaccurate(speed, beta)
  new_data_frame(c(list(beta = beta), speed), "bestshot_speed")
}

#' Refuse a chain whose dense matrix would take too long and too much memory
#' @param states A whole number.
#' @noRd
check_speed_limit <- function(states) {
  if (states > limits$speed_states) {
    abort_bestshot("limit", c(
      "{.arg chain} has {format_number(states)} equilibria, and the limit is
       {format_number(limits$speed_states)}.",
      i = "{.fn chain_law} follows a larger chain exactly for a given number of steps, and
           {.fn anneal_bestshot} simulates it."
    ))
  }
}

#' Say which values are missing, and why
#' @param speed A named list of double vectors, with an element for each of `beta`.
#' @noRd
warn_inaccurate <- function(speed, beta) {
  gaps <- Filter(any, lapply(speed, is.na))
  if (length(gaps) > 0) {
    where <- vapply(gaps, function(gap) toString(format_number(beta[gap]), width = 60), "")
    warn_bestshot("accuracy", c(
      "Some values cannot be computed to six digits, and are NA.",
      rlang::set_names(paste0("{.field ", names(gaps), "} at beta = ", where), "x"),
      i = if (identical(names(gaps), "relaxation_time")) {
        "There, the chain's second eigenvalue is too sensitive to rounding."
      } else {
        "There, the chain is so cold that some wait exceeds about 1e130 steps. {.arg beta} is per
         unit of cost, so large costs need a small {.arg beta}."
      }
    ))
  }
}
