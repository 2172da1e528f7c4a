# The least subsidy among the first bests, once their cost is proved.
#
# The solver minimises `weight * cost + subsidy`. If its optimum has the first best's cost, no first
# best needs less. For any weight, its bound less `weight` times that cost bounds the least subsidy.
# Small weights are easier to prove, so the weight rises only when a costlier set has won.

first_weight <- 8

# About what it takes to encode a link three times, and to set the solver up on those.
seconds_per_link <- 1.5e-6

#' Lower the subsidy of a first best, and bound it
#' @param game A game.
#' @param known A list: a first best's `set`, and a `bound` on the least subsidy.
#' @param settings A list with `threads` and `work`.
#' @param turn A list with `seconds` and `seed`.
#' @return `known`, with the set's `subsidy`.
#' @noRd
least_subsidy <- function(game, known, settings, turn) {
  known$subsidy <- subsidy_of(known$set, game)
  clock <- new_clock(turn$seconds)
  next_seed <- seed_stream(turn$seed)
  work <- settings$work
  least_turn <- seconds_per_link * (nrow(game$edges) + game$n)
  known$weight <- first_weight
  # A turn leaves time for a higher weight, unless the one before has found no need for that.
  share <- 0.6
  has_means <- function() clock$left() > least_turn && work >= min(1e-3, settings$work)
  while (all(known$bound < known$subsidy, known$weight < 2^50, has_means())) {
    problem <- compile_subsidy(game, known$weight)
    request <- list(
      threads = check_threads(settings$threads), work = share * work, seed = next_seed(),
      start = encode_copies(known$set, problem, game),
      clock = new_clock(clock$left() * if (is.finite(work)) 1 else share)
    )
    found <- solve_problem(problem, request)
    known <- learn_subsidy(known, found, problem, game)
    if (found$stop_reason == "precision" && !known$outbid) break
    if (!found$proved && is.finite(work)) work <- work - request$work
    share <- if (known$outbid) 0.6 else 1
  }
  known[c("set", "subsidy", "bound")]
}

#' Take in the solver's answer for one weight
#' @param known A list with `set`, `subsidy`, `bound` and `weight`.
#' @param found A list from `solve_problem()`.
#' @param problem A list from `compile_subsidy()`.
#' @return `known`, with the flag `outbid`: did a costlier set win?
#' @noRd
learn_subsidy <- function(known, found, problem, game) {
  set <- decode_copies(found$contributors[[1]], problem)
  check_set(set, game, "first_best")
  subsidy <- subsidy_of(set, game)
  extra <- extra_cost(set, known$set, game)
  base <- known$weight * set_totals(list(setdiff(known$set, game$always)), game)
  whole <- all(problem$cost == trunc(problem$cost)) && found$cost < 2^52
  bound <- found$bound - base - if (whole) 0 else 2e-9 * found$cost
  known$outbid <- extra > 0
  if (known$outbid) {
    needed <- 2^ceiling(log2(max(known$subsidy - subsidy, 0) / extra))
    # A set that is far from the least subsidy overstates the weight that is needed.
    known$weight <- max(4 * known$weight, min(needed, 64 * known$weight))
  }
  whole_gain <- !known$outbid && subsidy < known$subsidy
  known$set <- if (whole_gain) set else splice_sets(known$set, set, game)
  known$subsidy <- subsidy_of(known$set, game)
  if (bound > known$subsidy) abort_wrong_answer("needs less subsidy than the solver's own bound")
  settled <- found$proved && !known$outbid
  known$bound <- if (settled) known$subsidy else max(known$bound, bound)
  known
}

#' Take from a rival set each change that lowers the subsidy and does not raise the cost
#'
#' Two nodes on which the sets differ belong to one change if they are linked or share a neighbour.
#' So no node's service or subsidy depends on more than one change.
#' @param set,rival Sorted integer vectors, each of which serves everyone.
#' @return A sorted integer vector.
#' @noRd
splice_sets <- function(set, rival, game) {
  before <- flags_of(set, game)
  after <- flags_of(rival, game)
  differs <- before != after
  edges <- game$edges[differs[game$edges[, 1]] | differs[game$edges[, 2]], , drop = FALSE]
  change <- igraph::components(new_graph(game$n, edges[, 1], edges[, 2]))$membership
  cost <- node_costs(game)
  total <- function(nodes) c(rowsum(replace(cost, !nodes, 0), change))
  paid <- lapply(list(set, rival), function(x) flags_of(subsidised(x, game), game))
  rounding <- 1 + 4 * .Machine$double.eps
  good <- total(after & differs) <= rounding * total(before & differs) &
    total(paid[[2]] & !paid[[1]]) < total(paid[[1]] & !paid[[2]])
  which(ifelse(good[change], after, before))
}

#' Tell how much more one set costs than another, without the rounding of what they share
#' @param set,other Integer vectors.
#' @return A number, which is 0 if they are tied.
#' @noRd
extra_cost <- function(set, other, game) {
  totals <- set_totals(list(setdiff(set, other), setdiff(other, set)), game)
  tied <- abs(diff(totals)) <= 4 * .Machine$double.eps * max(totals)
  if (tied) 0 else totals[[1]] - totals[[2]]
}
