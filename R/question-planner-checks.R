# The layout of a stored planner. Raise it only together with a migration in `upgrade_planner()`.
planner_format <- 3L

#' Check a planner before an engine reads her memory
#' @param planner As users give it.
#' @param arg A string: the argument's name.
#' @return The planner, in today's format.
#' @noRd
as_planner <- function(planner, arg = "planner") {
  if (!inherits(planner, "bestshot_planner")) abort_argument(arg, "a planner", planner)
  check_format(planner$format, planner_format, arg)
  intact <- function() {
    if (planner$format < planner_format) planner <<- upgrade_planner(planner)
    is_intact(planner)
  }
  if (!isTRUE(tryCatch(intact(), error = function(error) FALSE))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} has been altered, and its parts do not fit together.",
      i = "Use the planner as {.fn planner_start} or {.fn planner_observe} returned it."
    ))
  }
  planner
}

#' Bring a planner of format 1 or 2 to today's, with all that she has learned
#'
#' Those formats did not store the pending flip, so she keeps her number until she has chosen one.
#' @param planner A planner.
#' @return The planner.
#' @noRd
upgrade_planner <- function(planner) {
  planner$finished <- FALSE
  if (is_learner(planner)) {
    planner$notes <- replace_parts(planner_start_cpp(planner$actions)$notes, list(
      tried = planner$memory$tried,
      excess = max(profile_cost(planner$actions, planner$cost) - planner$best_cost, 0)
    ))
  }
  if (!is.null(planner$memory)) planner$memory$tried <- NULL
  planner
}

#' Tell whether a planner's parts have the types, lengths and ranges that the engines rely on
#' @return A flag, or `NA`. Parts of a wholly wrong type may give an error instead.
#' @noRd
is_intact <- function(planner) {
  n <- length(planner$actions)
  learns <- is_learner(planner)
  pending <- planner$pending
  all(
    planner$format %in% seq_len(planner_format), is_flags(planner$actions, n),
    is_amounts(planner$seed, 2), planner$seed < 2^32,
    identical(planner$step, as.double(NROW(planner$history))),
    "cost" %in% names(planner), is.null(planner$cost) || is_amounts(planner$cost, n),
    planner$cost > 0, is.character(planner$target) || is_amounts(planner$target, n),
    if (planner$format < 3) is.null(pending) else is.integer(pending) && length(pending) == 1,
    pending %in% c(NA, which(!planner$actions)),
    if (is.null(planner$memory)) !learns else is_intact_memory(planner$memory, n),
    if (learns) is_intact_notes(planner$notes, n),
    if (learns) is.na(pending) == all(planner$actions)
  )
}

is_flags <- function(x, n) is.logical(x) && length(x) == n && !anyNA(x)
is_amounts <- function(x, n) is.double(x) && length(x) == n && all(is.finite(x) & x >= 0)

is_intact_memory <- function(memory, n) {
  links <- memory$links
  all(
    is.integer(links), ncol(links) == 2, links >= 1, links <= n, links[, 1] != links[, 2],
    is.raw(memory$together), length(memory$together) == 8 * n * ceiling(n / 64)
  )
}

is_intact_notes <- function(notes, n) {
  clues <- notes$clues
  all(
    is_amounts(notes$tried, n), is_flags(notes$goal, n), is_flags(notes$on_route, 1),
    is_amounts(notes$excess, 1), is_amounts(notes$solved_at, 1),
    is.integer(notes$stage), isTRUE(notes$stage %in% 0:2),
    is.integer(clues), nrow(clues) == 5, clues >= 0, clues <= n, clues[1, ] >= 1,
    clues[-1, ] != rep(clues[1, ], each = 4)
  )
}

abort_observation <- function(problem, env = parent.frame()) {
  abort_bestshot("observation", env = env, c(
    "The model rules out these {.arg actions}.",
    x = problem,
    i = "The planner is unchanged. Reverse the nodes in her {.field switch_back}, induce the node
         that she proposes, and observe again once everyone has settled."
  ))
}

#' Read the actions after a flip
#' @param actions As users give them.
#' @param planner A planner.
#' @return A logical vector like `planner$actions`.
#' @noRd
as_observation <- function(actions, planner) {
  if (is.data.frame(actions) && nrow(actions) == 1) {
    as_equilibrium(actions, row_game(actions, "actions"), "actions")
  }
  before <- planner$actions
  game <- bare_nodes(length(before), names(before))
  replace(before & FALSE, as_node_set(actions, game, "actions"), TRUE)
}

#' Say who changed action after a flip, and refuse a change that the game rules out
#' @param planner A planner.
#' @param after A logical vector from `as_observation()`.
#' @param flip An integer vertex id, or `NA`.
#' @return A list of integer vertex ids: the `flip`, and who `dropped` and `joined` after it.
#' @noRd
observed_change <- function(planner, after, flip) {
  before <- planner$actions
  game <- list(names = names(before)) # nolint: object_usage_linter.
  if (is.na(flip)) abort_observation("There was nobody to induce.")
  if (!after[[flip]]) {
    abort_observation("Node {node_label(game, flip)} was induced, but does not contribute.")
  }
  if (all(after[before])) {
    abort_observation("Nobody dropped out, but a neighbour of {node_label(game, flip)} must.")
  }
  change <- list(
    flip = flip, dropped = which(unname(before & !after)),
    joined = setdiff(which(!before & after), flip)
  )
  check_against_memory(planner, change)
  change
}

#' Work out what changed when it is not known which node was induced
#'
#' Any node that began to contribute may have been, unless the planner's memory rules that out.
#' @inheritParams observed_change
#' @return A list as from `observed_change()`. Its `flip` is `NA` if several nodes fit.
#' @noRd
inferred_change <- function(planner, after) {
  fitting <- list()
  for (flip in unname(which(after & !planner$actions))) {
    change <- tryCatch(observed_change(planner, after, flip), bestshot_error_observation = identity)
    if (!inherits(change, "error")) fitting <- c(fitting, list(change))
    if (length(fitting) > 1) {
      return(replace(change, "flip", NA_integer_))
    }
  }
  if (length(fitting) == 1) fitting[[1]] else observed_change(planner, after, planner$pending)
}

#' Refuse a change of actions that is at odds with what the planner has seen before
#' @param change A list of integer vertex ids: the `flip`, and who `dropped` and `joined` after it.
#' @noRd
check_against_memory <- function(planner, change) {
  fault <- if (!is.null(planner$memory)) planner_contradiction_cpp(planner, change)
  if (is.null(fault)) {
    return()
  }
  labels <- vapply(fault$nodes, node_label, "", game = list(names = names(planner$actions)))
  abort_observation(env = list2env(list(a = labels[[1]], b = labels[[2]])), c(
    "Nodes {a} and {b} both contribute, but earlier steps showed that they are linked.",
    "Node {a} dropped out, but is no neighbour of {b}: they once contributed together.",
    "Node {a} joined, but once contributed together with each of those who dropped out.",
    "Node {a} does not contribute, but once contributed together with each of those who do."
  )[[fault$kind]])
}

is_learner <- function(planner) identical(planner$target, "learn")

replace_parts <- function(planner, parts) replace(planner, names(parts), parts)

#' Add up what the contributors of a profile pay
#' @param actions A logical vector.
#' @param cost A double vector, or `NULL`.
#' @return A number.
#' @noRd
profile_cost <- function(actions, cost) {
  set_totals(list(which(actions)), list(cost = cost))
}
