# Raise it with any change to a stored planner's layout, or to the flip that she would propose.
# Formats 1 and 2 differ only in the learner's rule, and a planner keeps hers.
planner_format <- 2L

#' Check a planner before an engine reads her memory
#' @param arg A string: the argument's name.
#' @noRd
check_planner <- function(planner, arg = "planner") {
  if (!inherits(planner, "bestshot_planner")) abort_argument(arg, "a planner", planner)
  check_format(planner$format, planner_format, arg)
  n <- length(planner$actions)
  per_node <- function(x) is.double(x) && length(x) == n && all(is.finite(x))
  memory <- planner$memory
  intact <- all(
    is.logical(planner$actions), !anyNA(planner$actions), is.double(planner$seed),
    length(planner$seed) == 2, planner$seed >= 0, planner$seed < 2^32,
    identical(planner$step, as.double(NROW(planner$history))),
    is.null(planner$cost) || per_node(planner$cost),
    is.character(planner$target) || per_node(planner$target),
    if (is.null(memory)) {
      !identical(planner$target, "learn")
    } else {
      c(
        is.integer(memory$links), memory$links >= 1, memory$links <= n, per_node(memory$tried),
        is.raw(memory$together), length(memory$together) == 8 * n * ceiling(n / 64)
      )
    }
  )
  if (!isTRUE(intact)) {
    abort_bestshot("argument", c(
      "{.arg {arg}} has been altered, and its parts do not fit together.",
      i = "Use the planner as {.fn planner_start} or {.fn planner_observe} returned it."
    ))
  }
}

is_profile <- function(x, network) {
  plain <- (is.logical(x) || is.numeric(x)) && !is.object(x)
  plain && length(x) == network$n && !anyNA(x) && all(x == 0 | x == 1)
}

abort_observation <- function(problem, env = parent.frame()) {
  abort_bestshot("observation", env = env, c(
    "The model rules out these {.arg actions}.",
    x = problem,
    i = "The planner is unchanged. Carry out her last verdict, induce the node that she proposes,
         and observe again once everyone has settled."
  ))
}

#' Read the actions after a flip, and check what needs no memory
#' @param flip An integer vertex id, or `NA`.
#' @return A logical vector like `planner$actions`.
#' @noRd
as_observation <- function(actions, planner, flip) {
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

#' @param flip,dropped,joined Integer vertex ids.
#' @param keep A flag.
#' @return The planner's new memory.
#' @noRd
remember <- function(planner, flip, dropped, joined, keep) {
  memory <- learner_observe_cpp(
    planner$actions, planner$memory, planner$step + 1, flip, dropped, joined, keep, planner$format
  )
  if (is.null(memory$contradiction)) {
    return(memory)
  }
  labels <- vapply(memory$nodes, node_label, "", network = list(names = names(planner$actions)))
  abort_observation(env = list2env(list(a = labels[[1]], b = labels[[2]])), c(
    "Nodes {a} and {b} both contribute, but earlier steps showed that they are linked.",
    "Node {a} dropped out, but is no neighbour of {b}: they once contributed together.",
    "Node {a} joined, but once contributed together with each of those who dropped out.",
    "Node {a} does not contribute, but once contributed together with each of those who do."
  )[[memory$contradiction]])
}
