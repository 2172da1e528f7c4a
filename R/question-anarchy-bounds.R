# What price_of_anarchy() knows of its outcomes, and what each of them says of the others.
#
# `known` is a list. Its `first_best`, `cheapest` and `costliest` each have the best `set` so far
# (or NULL), its `cost`, a `bound`, and the flags `proved` and `open` (more time could help). `runs`
# has the runs that were left alone. `no_equilibrium` says that there is provably none.
# `subsidy` has a `bound` on the least subsidy, and says whether that search was `tried`.

#' Start from what is known before any search: everyone who can contribute serves everyone
#' @param game A game in which every node can be served.
#' @return A list, as described above.
#' @noRd
nothing_known <- function(game) {
  cost_of <- function(set) set_totals(list(set), game)
  outcome <- function(set, cost, bound) {
    list(set = set, cost = cost, bound = bound, proved = FALSE, open = TRUE)
  }
  everyone <- which(!seq_len(game$n) %in% game$never)
  sunk <- cost_of(game$always)
  list(
    first_best = outcome(everyone, cost_of(everyone), sunk),
    cheapest = outcome(NULL, Inf, sunk), costliest = outcome(NULL, -Inf, Inf),
    runs = data.frame(size = integer(), cost = double(), served = logical()),
    subsidy = list(bound = 0), no_equilibrium = FALSE
  )
}

#' Take in the answer of one search
#' @param outcome A string: `"first_best"`, `"cheapest"` or `"costliest"`.
#' @param found A list from `solve_and_check()`.
#' @return `known`.
#' @noRd
learn_answer <- function(known, outcome, found, game) {
  set <- found$contributors[[1]]
  best <- known[[outcome]]
  sign <- if (outcome == "costliest") -1 else 1
  # The searches are independent, so each checks the other's bound.
  if (sign * (found$bound - best$cost) > 1e-8 * found$cost) {
    abort_wrong_answer("has a bound that another set passes")
  }
  if (found$proved || sign * found$cost < sign * best$cost) {
    best[c("set", "cost")] <- list(set, found$cost)
  }
  best$bound <- sign * max(sign * c(best$bound, found$bound))
  best$proved <- found$proved
  best$open <- !found$stop_reason %in% c("proved", "precision")
  known[[outcome]] <- best
  if (outcome != "first_best" || length(find_fault(set, game)) == 0) {
    known <- learn_equilibrium(known, set, found$cost)
  }
  draw_conclusions(known, game)
}

#' Take in an equilibrium, which may be the cheapest or the costliest so far
#' @param set A sorted integer vector.
#' @param cost A number: its cost.
#' @return `known`.
#' @noRd
learn_equilibrium <- function(known, set, cost) {
  better <- c(cheapest = cost < known$cheapest$cost, costliest = cost > known$costliest$cost)
  for (outcome in names(which(better))) {
    if (!known[[outcome]]$proved) known[[outcome]][c("set", "cost")] <- list(set, cost)
  }
  known
}

#' Take in a proof that there is no equilibrium
#' @return `known`.
#' @noRd
learn_no_equilibrium <- function(known) {
  if (!is.null(known$cheapest$set)) abort_wrong_answer("is an equilibrium where it claims none")
  known$no_equilibrium <- TRUE
  known$cheapest$open <- known$costliest$open <- FALSE
  known
}

#' Pass sets and bounds between the first best and the cheapest equilibrium
#'
#' An equilibrium serves everyone. So it is a candidate for the first best, where it wins a tie
#' because it needs no subsidy, and it cannot cost less than the first best's bound.
#' @return `known`.
#' @noRd
draw_conclusions <- function(known, game) {
  first <- known$first_best
  cheapest <- known$cheapest
  tied <- identical(cheapest$set, first$set) || certainly_equal(cheapest$cost, first$cost, game)
  if (tied || cheapest$cost < first$cost) first[c("set", "cost")] <- cheapest[c("set", "cost")]
  first$proved <- first$proved || certainly_equal(first$cost, first$bound, game)
  cheapest$bound <- max(cheapest$bound, first$bound)
  cheapest$proved <- cheapest$proved || (tied && first$proved)
  known[c("first_best", "cheapest")] <- list(first, cheapest)
  for (outcome in anarchy_searches) {
    best <- known[[outcome]]
    if (best$proved || certainly_equal(best$cost, best$bound, game)) {
      known[[outcome]][c("bound", "proved", "open")] <- list(best$cost, TRUE, FALSE)
    }
  }
  known
}

#' Tell whether two sums of costs are certainly equal, but for the rounding of their terms
#'
#' 0.1 + 0.2 is as cheap as 0.3. But beside a cost of 1e18 the small costs vanish from a sum, and
#' two equal sums then prove nothing.
#' @param a,b Numbers.
#' @return A flag.
#' @noRd
certainly_equal <- function(a, b, game) {
  rounding <- 4 * .Machine$double.eps * max(a, b)
  if (!is.finite(a - b) || abs(a - b) > rounding) {
    return(FALSE)
  }
  costs <- (game$cost %||% 1)[!seq_len(game$n) %in% game$never]
  costs <- costs[which(costs > 0)]
  if (all(costs == trunc(costs)) && a < 2^53) a == b else rounding <= cost_tie(costs)
}
