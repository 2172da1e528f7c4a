#' Run the mechanism one step at a time, with no graph
#'
#' For a planner who faces a real population, or any simulator, and sees only who contributes. Each
#' step is a round trip:
#' 1. `planner_propose()` says whom to induce.
#' 2. You induce that node, let the others settle, and give their actions to `planner_observe()`.
#' 3. The planner that it returns says whether to `keep` the outcome, or whom to `switch_back`.
#'
#' A planner is a plain value with its own random numbers, which are fixed by [set.seed()] when she
#' starts. She can be stored with `saveRDS()` between any two calls, and continues identically in
#' another R process. `planner_propose()` gives the same answer until the next observation.
#'
#' An observation that the model rules out is an error of class `bestshot_error_observation`, and
#' changes nothing. A learner, and any planner of up to 5,000 nodes, also checks it against all that
#' she has seen before.
#'
#' @param actions Who contributes: a logical or 0/1 vector with an element per node, in equilibrium.
#'   If it has names at the start, later ones are matched by name. `planner_observe()` also takes a
#'   set of nodes in any other form: see [is_equilibrium()].
#' @param epsilon A positive number: the cooling rate, as in [anneal_bestshot()].
#' @param cost `NULL` (all pay 1), or a numeric vector with a positive number per node.
#' @param target Whom to flip: `"uniform"`, as in the paper; `"learn"`, as in [learned_links()]; or
#'   a numeric vector with a non-negative weight per node, such as known degrees.
#' @param planner,x A planner.
#' @param ... Not used.
#' @return `planner_propose()` returns an integer vertex id, named if the nodes are, or `NA` if
#'   there is nobody to flip. The others return a list of class `bestshot_planner`, with these among
#'   its elements:
#' * `step` (double): the observations so far.
#' * `keep` (logical): the verdict on the last, or `NA` at the start.
#' * `switch_back` (integer): the nodes that must reverse their action now. Empty if `keep`.
#' * `actions` (logical): the profile once they have.
#' * `best` (logical), `best_cost` (double): the cheapest profile seen.
#' * `history`: a data frame with a row per step: `step`, `flip`, `dropped` and `joined` (how many
#'   did, the flipped node aside), `rise` (in cost), `keep`, then `size`, `cost` and `best_cost`
#'   after the verdict.
#' @examples
#' g <- bestshot_example("scale_free") # Stands in for the population. The planner never sees it.
#' today <- optimal_equilibrium(g, worst = TRUE)
#'
#' set.seed(1)
#' planner <- planner_start(1:20 %in% today$contributors[[1]], epsilon = 1, target = "learn")
#' for (step in 1:30) {
#'   outcome <- best_response(g, planner$actions, planner_propose(planner))
#'   planner <- planner_observe(planner, outcome)
#' }
#' planner
#' head(planner$history)
#' @export
planner_start <- function(actions, epsilon, cost = NULL, target = "uniform") {
  network <- list(n = length(actions), names = names(actions))
  if (!is_profile(actions, network)) {
    abort_argument("actions", "TRUE or FALSE, or 1 or 0, for each node", actions)
  }
  check_cost_slip(epsilon, "epsilon", network)
  actions <- stats::setNames(as.logical(actions), network$names)
  if (network$n > 0 && !any(actions)) {
    abort_bestshot("not_equilibrium", "{.arg actions} is not an equilibrium: nobody contributes.")
  }
  if (identical(target, "degree")) {
    abort_bestshot("argument", c(
      "{.arg target} cannot be {.val degree} for a planner who has no graph.",
      i = "Give the degrees as a weight per node, or use {.val learn}."
    ))
  }
  target <- check_target(target, network)
  if (!is.null(cost)) cost <- check_per_node(cost, "cost", network, "positive", function(x) x > 0)
  structure(class = "bestshot_planner", list(
    format = planner_format, epsilon = check_positive(epsilon, "epsilon"), cost = cost,
    target = target, seed = draw_seed(), step = 0, keep = NA, switch_back = integer(),
    actions = actions, best = actions, best_cost = profile_cost(actions, cost),
    history = data.frame(
      step = double(), flip = integer(), dropped = integer(), joined = integer(), rise = double(),
      keep = logical(), size = integer(), cost = double(), best_cost = double()
    ),
    memory = if (identical(target, "learn") || network$n <= 5000) learner_start_cpp(actions)
  ))
}

#' @rdname planner_start
#' @export
planner_propose <- function(planner) {
  check_planner(planner)
  actions <- planner$actions
  step <- planner$step + 1
  weights <- cumsum(as.double(!actions) * if (is.numeric(planner$target)) planner$target else 1)
  if (!any(weights > 0)) {
    return(NA_integer_)
  }
  flip <- if (identical(planner$target, "learn")) {
    learner_choose_cpp(actions, planner$memory, planner$cost, planner$seed, step, planner$format)
  } else {
    which.max(weights >= planner_draws_cpp(planner$seed, step)[[1]] * max(weights))
  }
  stats::setNames(flip, names(actions)[flip])
}

#' @rdname planner_start
#' @export
planner_observe <- function(planner, actions) {
  flip <- unname(planner_propose(planner))
  before <- planner$actions
  after <- as_observation(actions, planner, flip)
  dropped <- which(unname(before & !after))
  joined <- setdiff(which(!before & after), flip)
  costs <- c(profile_cost(before, planner$cost), profile_cost(after, planner$cost))
  rise <- if (same_cost(costs[[1]], costs[[2]])) 0 else costs[[2]] - costs[[1]]
  step <- planner$step + 1
  keep <- rise <= 0 || planner_draws_cpp(planner$seed, step)[[2]] < step^(-planner$epsilon * rise)
  if (!is.null(planner$memory)) planner$memory <- remember(planner, flip, dropped, joined, keep)

  planner$step <- step
  planner$keep <- keep
  planner$switch_back <- if (keep) integer() else which(before != after)
  if (keep) planner$actions <- after
  if (costs[[2]] < planner$best_cost && !same_cost(costs[[2]], planner$best_cost)) {
    planner[c("best", "best_cost")] <- list(after, costs[[2]])
  }
  row <- list(
    step, flip, length(dropped), length(joined), rise, keep, sum(planner$actions),
    costs[[1 + keep]], planner$best_cost
  )
  planner$history <- new_data_frame(Map(c, planner$history[seq_along(row)], row))
  planner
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
    "A ", kind, " planner of ", count_of(length(x$actions), "node"), ", with epsilon ",
    format_number(x$epsilon), ", after ", count_of(x$step, "step"), ". The cost is ",
    format_number(profile_cost(x$actions, x$cost)), "; the best seen is ",
    format_number(x$best_cost), "."
  )
  if (isTRUE(x$keep)) say("Keep the last outcome.")
  if (isFALSE(x$keep)) say("Switch back: ", nodes(x$switch_back))
  if (is.na(flip)) say("There is nobody to induce.") else say("Induce next: ", nodes(flip))
  invisible(x)
}

#' @param actions A logical vector.
#' @param cost A double vector, or `NULL`.
#' @return A number.
#' @noRd
profile_cost <- function(actions, cost) {
  equilibrium_columns(list(which(actions)), list(cost = cost))$cost
}
