# Raise it with any change to a stored planner's layout. A planner keeps the format in which she
# started. From format 3 on she stores her pending flip, so the rules for choosing may change.
planner_format <- 3L

#' Check a planner before an engine reads her memory
#' @param arg A string: the argument's name.
#' @noRd
check_planner <- function(planner, arg = "planner") {
  if (!inherits(planner, "bestshot_planner")) abort_argument(arg, "a planner", planner)
  check_format(planner$format, planner_format, arg)
  if (!isTRUE(tryCatch(is_intact(planner), error = function(error) FALSE))) {
    abort_bestshot("argument", c(
      "{.arg {arg}} has been altered, and its parts do not fit together.",
      i = "Use the planner as {.fn planner_start} or {.fn planner_observe} returned it."
    ))
  }
}

#' Tell whether a planner's parts have the types, lengths and ranges that the engines rely on
#' @return A flag, or `NA`. Parts of a wholly wrong type may give an error instead.
#' @noRd
is_intact <- function(planner) {
  n <- length(planner$actions)
  is_old <- planner$format < 3
  learns <- identical(planner$target, "learn")
  pending <- planner$pending
  all(
    planner$format %in% seq_len(planner_format), is_flags(planner$actions, n),
    is_amounts(planner$seed, 2), planner$seed < 2^32,
    identical(planner$step, as.double(NROW(planner$history))),
    "cost" %in% names(planner), is.null(planner$cost) || is_amounts(planner$cost, n),
    planner$cost > 0, is.character(planner$target) || is_amounts(planner$target, n),
    if (is_old) is.null(pending) else is.integer(pending) && length(pending) == 1,
    pending %in% c(NA, which(!planner$actions)),
    if (is.null(planner$memory)) !learns else is_intact_memory(planner$memory, n, is_old),
    if (searches(planner)) is_intact_notes(planner$notes, n),
    if (searches(planner)) is.na(pending) == all(planner$actions)
  )
}

is_flags <- function(x, n) is.logical(x) && length(x) == n && !anyNA(x)
is_amounts <- function(x, n) is.double(x) && length(x) == n && all(is.finite(x) & x >= 0)

is_intact_memory <- function(memory, n, is_old) {
  links <- memory$links
  all(
    is.integer(links), ncol(links) == 2, links >= 1, links <= n, links[, 1] != links[, 2],
    is.raw(memory$together), length(memory$together) == 8 * n * ceiling(n / 64),
    !is_old || is_amounts(memory$tried, n)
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

is_profile <- function(x, network) {
  plain <- (is.logical(x) || is.numeric(x)) && !is.object(x)
  plain && length(x) == network$n && !anyNA(x) && all(x == 0 | x == 1)
}

abort_observation <- function(problem, env = parent.frame()) {
  abort_bestshot("observation", env = env, c(
    "The model rules out these {.arg actions}.",
    x = problem,
    i = "The planner is unchanged. Reverse the nodes in her {.field switch_back}, induce the node
         that she proposes, and observe again once everyone has settled."
  ))
}

#' Read the actions after a flip, and check what needs no memory
#' @param flip An integer vertex id, or `NA`.
#' @return A logical vector like `planner$actions`.
#' @noRd
as_observation <- function(actions, planner, flip) {
  if (inherits(actions, "bestshot_first_best")) {
    as_equilibrium(actions, stored_network(actions, "actions"), "actions")
  }
  before <- planner$actions
  network <- list(n = length(before), names = names(before))
  if (is_profile(actions, network)) actions <- actions == 1
  after <- replace(before & FALSE, as_node_set(actions, network, "actions"), TRUE)
  if (is.na(flip)) abort_observation("There was nobody to induce.")
  if (!after[[flip]]) {
    abort_observation("Node {node_label(network, flip)} was induced, but does not contribute.")
  }
  if (all(after[before])) {
    abort_observation("Nobody dropped out, but a neighbour of {node_label(network, flip)} must.")
  }
  after
}

#' Refuse a change of actions that is at odds with what the planner has seen before
#' @param change A list of integer vertex ids: the `flip`, and who `dropped` and `joined` after it.
#' @noRd
check_against_memory <- function(planner, change) {
  fault <- if (!is.null(planner$memory)) planner_contradiction_cpp(planner, change)
  if (is.null(fault)) {
    return()
  }
  labels <- vapply(fault$nodes, node_label, "", network = list(names = names(planner$actions)))
  abort_observation(env = list2env(list(a = labels[[1]], b = labels[[2]])), c(
    "Nodes {a} and {b} both contribute, but earlier steps showed that they are linked.",
    "Node {a} dropped out, but is no neighbour of {b}: they once contributed together.",
    "Node {a} joined, but once contributed together with each of those who dropped out.",
    "Node {a} does not contribute, but once contributed together with each of those who do."
  )[[fault$kind]])
}
