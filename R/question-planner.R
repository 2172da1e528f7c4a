#' Run the mechanism one step at a time, with no graph
#'
#' For a planner who faces a real population, or any simulator, and sees only who contributes. Each
#' step has three parts:
#' 1. `planner_propose()` says whom to flip: that is, whom to pay to contribute.
#' 2. You pay that node, let the others settle, and give their actions to `planner_observe()`.
#' 3. The planner that it returns says whether to `keep` the outcome, or whom to `switch_back`.
#'
#' A planner is an ordinary R list with her own random numbers, which are fixed by [set.seed()] when
#' she starts. She can be stored with `saveRDS()` between any two calls, and continues identically
#' in another R process. `planner_propose()` gives the same answer until the next observation, even
#' if you update the package in between.
#'
#' An observation that cannot occur in the game, such as one in which the flipped node does not
#' contribute, is an error of class `bestshot_error_observation`, and changes nothing. On up to
#' 5,000 nodes she also checks each observation against all that she has seen before. A *learner*,
#' who has `target = "learn"`, does so on more nodes too.
#'
#' @param actions Who contributes: a logical or 0/1 vector with an element per node, in equilibrium.
#'   If it has names at the start, later ones are matched by name. `planner_observe()` also takes a
#'   [set of nodes][bestshot-nodes] in any other form.
#' @param epsilon A positive number: the cooling rate, as in [anneal_bestshot()]. It must be given,
#'   except for a learner, who does not cool.
#' @param cost `NULL` (all pay 1), or a numeric vector with a positive number per node.
#' @param target Whom to flip: `"uniform"`, as in the paper; `"learn"`, as in [learned_links()]; or
#'   a numeric vector with a non-negative weight per node, such as known degrees.
#' @param planner,x A planner.
#' @param ... Not used.
#' @return `planner_propose()` returns an integer vertex id, or `NA` if there is nobody to flip. It
#'   carries its name if the nodes have names, and is otherwise marked as a position by [I()]. The
#'   others return a list of class `bestshot_planner`, with these among its elements:
#' * `step` (double): the observations so far.
#' * `keep` (logical): whether she keeps the last outcome, or `NA` at the start.
#' * `switch_back` (integer): the nodes that must reverse their action now. Empty if `keep`.
#' * `actions` (logical): who contributes once those nodes have switched back.
#' * `best` (logical), `best_cost` (double): who contributed in the cheapest equilibrium that she
#'   has seen, and its cost.
#' * `finished` (logical): `TRUE` once a learner knows every link and has brought the population
#'   to an equilibrium that is proved to be the cheapest. You can then stop. If you go on, she still
#'   proposes flips, and switches back every rise in cost. On a large network the proof may never
#'   come, so set a limit to the flips as well.
#' * `history`: a data frame with a row per step: `step`, `flip`, `dropped` and `joined` (how many
#'   nodes stopped and started to contribute, not counting the flipped one), `rise` (in cost),
#'   `keep`, then `size`, `cost` and `best_cost` after any switching back.
#' @examples
#' g <- bestshot_example("scale_free") # Stands in for the population. The planner never sees it.
#' today <- optimal_equilibrium(g, worst = TRUE)
#'
#' set.seed(1)
#' planner <- planner_start(1:20 %in% today$contributors[[1]], target = "learn")
#' while (!planner$finished && planner$step < 100) {
#'   outcome <- best_response(g, planner$actions, planner_propose(planner))
#'   planner <- planner_observe(planner, outcome)
#' }
#' planner
#' head(planner$history)
#' @export
planner_start <- function(actions, epsilon = NULL, cost = NULL, target = "uniform") {
  game <- bare_nodes(length(actions), names(actions))
  if (!(is.logical(actions) || is.numeric(actions)) || !all(actions %in% 0:1)) {
    abort_argument("actions", "TRUE or FALSE, or 1 or 0, for each node", actions)
  }
  check_cost_slip(epsilon, "epsilon", game)
  actions <- stats::setNames(as.logical(actions), game$names)
  if (game$n > 0 && !any(actions)) {
    abort_bestshot("not_equilibrium", "{.arg actions} is not an equilibrium: nobody contributes.")
  }
  if (identical(target, "degree")) {
    abort_bestshot("argument", c(
      "{.arg target} cannot be {.val degree} for a planner who has no graph.",
      i = "Give the degrees as a weight per node, or use {.val learn}."
    ))
  }
  target <- check_target(target, game)
  if (!is.null(cost)) {
    cost <- read_per_node(cost, "cost", game, "positive")
    check_values(cost, cost > 0, "cost", game, "positive")
  }
  learns <- identical(target, "learn")
  if (!learns || !is.null(epsilon)) epsilon <- check_positive(epsilon, "epsilon")
  first <- if (learns || game$n <= 5000) planner_start_cpp(actions)
  with_pending_flip(structure(class = "bestshot_planner", list(
    format = planner_format, epsilon = epsilon, cost = cost, target = target, seed = draw_seed(),
    step = 0, pending = NA_integer_, keep = NA, switch_back = integer(), actions = actions,
    best = actions, best_cost = profile_cost(actions, cost), finished = FALSE,
    history = data.frame(
      step = double(), flip = integer(), dropped = integer(), joined = integer(), rise = double(),
      keep = logical(), size = integer(), cost = double(), best_cost = double()
    ),
    memory = first$memory, notes = if (learns) first$notes
  )))
}

#' @rdname planner_start
#' @export
planner_propose <- function(planner) {
  planner <- as_planner(planner)
  flip <- (if (has_pending_flip(planner)) planner else with_pending_flip(planner))$pending
  name <- names(planner$actions)[flip]
  if (is.na(flip)) flip else if (is.null(name)) I(flip) else stats::setNames(flip, name)
}

#' @rdname planner_start
#' @export
planner_observe <- function(planner, actions) {
  planner <- as_planner(planner)
  # A learner who was stored with no pending flip may have proposed another node than she does now.
  unsure <- is.null(planner$pending) && is_learner(planner)
  if (!has_pending_flip(planner)) planner <- with_pending_flip(planner)
  before <- planner$actions
  after <- as_observation(actions, planner)
  change <- if (unsure) inferred_change(planner, after) else observed_change(
    planner, after, planner$pending
  )
  if (unsure && !identical(change$flip, planner$pending)) planner$notes$on_route <- FALSE
  costs <- c(profile_cost(before, planner$cost), profile_cost(after, planner$cost))
  rise <- if (same_cost(costs[[1]], costs[[2]])) 0 else costs[[2]] - costs[[1]]
  planner <- if (is.na(change$flip)) with_blind_verdict(planner, after, rise) else with_verdict(
    planner, change, rise
  )

  keep <- planner$keep
  planner$step <- planner$step + 1
  planner$switch_back <- if (keep) integer() else which(before != after)
  if (keep) planner$actions <- after
  if (costs[[2]] < planner$best_cost && !same_cost(costs[[2]], planner$best_cost)) {
    planner[c("best", "best_cost")] <- list(after, costs[[2]])
  }
  row <- list(
    planner$step, change$flip, length(change$dropped), length(change$joined), rise, keep,
    sum(planner$actions), costs[[1 + keep]], planner$best_cost
  )
  planner$history <- new_data_frame(Map(c, planner$history[seq_along(row)], row))
  with_pending_flip(planner)
}

#' Decide whether to keep an outcome, and remember what it showed
#' @inheritParams check_against_memory
#' @param rise A number: the change in cost.
#' @return The planner, with her verdict in `keep`.
#' @noRd
with_verdict <- function(planner, change, rise) {
  if (is_learner(planner)) {
    return(replace_parts(planner, learner_observe_cpp(planner, change)))
  }
  step <- planner$step + 1
  keep <- rise <= 0 || planner_draws_cpp(planner$seed, step)[[2]] < step^(-planner$epsilon * rise)
  if (!is.null(planner$memory)) planner$memory <- planner_remember_cpp(planner, change)
  planner$keep <- keep
  planner
}

#' Give a learner's verdict on an outcome whose flip she does not know
#'
#' She can infer no link from it, but those who contribute together are not linked.
#' @param after A logical vector: who contributes now.
#' @return As for `with_verdict()`.
#' @noRd
with_blind_verdict <- function(planner, after, rise) {
  planner$memory$together <- planner$memory$together | planner_start_cpp(after)$memory$together
  planner$keep <- rise <= 0
  if (planner$keep) planner$notes$excess <- max(planner$notes$excess + rise, 0)
  planner
}

has_pending_flip <- function(planner) isTRUE(planner$pending > 0)

#' Choose a planner's next flip, and store it
#' @return The planner.
#' @noRd
with_pending_flip <- function(planner) {
  planner$format <- planner_format
  replace_parts(planner, if (!is_learner(planner)) {
    list(pending = drawn_flip(planner))
  } else if (all(planner$actions)) {
    list(pending = NA_integer_, finished = TRUE)
  } else {
    learner_choose_cpp(planner)
  })
}

#' Draw the next flip of a planner who does not learn
#'
#' Planners of formats 1 and 2 get their pending flip back from this draw, so it must not change.
#' @return An integer vertex id, or `NA` if there is nobody to flip.
#' @noRd
drawn_flip <- function(planner) {
  idle <- as.double(!planner$actions)
  weights <- cumsum(idle * if (is.numeric(planner$target)) unname(planner$target) else 1)
  if (!any(weights > 0)) {
    NA_integer_
  } else {
    which.max(weights >= planner_draws_cpp(planner$seed, planner$step + 1)[[1]] * max(weights))
  }
}

#' @rdname planner_start
#' @export
print.bestshot_planner <- function(x, ...) {
  flip <- planner_propose(x)
  nodes <- function(ids) format_nodes(ids, names(x$actions), 3 * getOption("width"))
  kind <- if (is.numeric(x$target)) {
    "weighted"
  } else {
    c(uniform = "uniform", learn = "learning")[x$target]
  }
  say(
    "A ", kind, " planner of ", count_of(length(x$actions), "node"),
    if (!is_learner(x)) paste(", with epsilon", format_number(x$epsilon)),
    ", after ", count_of(x$step, "step"), ". The cost is ",
    format_number(profile_cost(x$actions, x$cost)), "; the best seen is ",
    format_number(x$best_cost), "."
  )
  if (isTRUE(x$keep)) say("Keep the last outcome.")
  if (isFALSE(x$keep)) say("Switch back: ", nodes(x$switch_back))
  if (isTRUE(x$finished)) say("She knows the network, and no equilibrium of it costs less.")
  if (is.na(flip)) {
    say("There is nobody to induce.")
  } else {
    say(if (isTRUE(x$finished)) "If you go on, induce: " else "Induce next: ", nodes(flip))
  }
  invisible(x)
}
