#' The mechanism in slow motion
#'
#' Makes a short run of the mechanism of [anneal_bestshot()], and records everything that happens:
#' the planner's flip, each node that stops contributing (*drops*) or starts (*joins*) in response,
#' and her verdict on the outcome.
#'
#' `plot()` draws one step as four panels on one layout, and several steps as their proposed and
#' kept costs. To draw one step of a longer run, plot its rows: `plot(x[x$step == 3, ])`.
#'
#' @param graph A network in any [form][bestshot-networks]. For costs or fixed nodes, give a
#'   [bestshot_game()].
#' @param steps A whole number. The default is one step, or one for each node in `flip`.
#' @param start The first equilibrium, as a [set of nodes][bestshot-nodes]. A result stands for its
#'   cheapest row, and passes on its costs and fixed nodes. By default it is random, as in
#'   [anneal_bestshot()].
#' @param epsilon A positive number: the cooling rate, with the default of [anneal_bestshot()]. The
#'   paper's schedule keeps every outcome of the first step, so give `beta` to see one rejected
#'   there.
#' @param beta A schedule in place of `epsilon`: a numeric vector of inverse temperatures, each of
#'   which holds for an equal share of the steps. A rise in cost is kept with probability
#'   `exp(-beta * rise)`.
#' @param flip The nodes to flip in the first steps, in order, as ids or names. Other flips are
#'   drawn uniformly. It is an error if one of them contributes when its turn comes.
#' @return A data frame of class `bestshot_steps`, with a row per event:
#' * `step` (integer), and `event` (character): `"flip"`, then each `"drop"` and `"join"` in the
#'   order in which they happen, and then `"keep"` or `"reject"`.
#' * `id` (integer) and `name` (character, or `NA`): the node. A verdict has the flipped one.
#' * `cost` (double): the cost after the event. After `"reject"` it is the old cost again.
#' * `p_keep` (double): the probability of keeping the step's outcome, and `NA` before the verdict.
#' @examples
#' star <- bestshot_example("star")
#' mechanism_steps(star, start = 1, flip = 2, beta = 0.5)
#' @export
mechanism_steps <- function(graph, steps = NULL, start = NULL, epsilon = NULL, beta = NULL,
                            flip = NULL) {
  game <- as_game(graph, like = start)
  map_games(game, require_lemmas)
  game <- with_input(game, start, "start", as_equilibrium, cheapest_row)
  game <- with_input(game, flip, "flip", read_flips)
  settings <- list(steps = steps, epsilon = epsilon, beta = beta)
  ask(
    game, answer = step_game, settings = settings, random = TRUE, class = "bestshot_steps",
    join = join_steps
  )
}

join_steps <- function(x, answers) {
  structure(x, runs = lapply(answers, function(answer) attr(answer, "runs")[[1]]))
}

#' Read some nodes in their order, in which one may come twice
#' @inheritParams as_node_set
#' @return An integer vector of ids.
#' @noRd
read_flips <- function(x, game, arg) {
  if (is.logical(x) || is.list(x)) {
    return(as_node_set(x, game, arg))
  }
  unlist(lapply(seq_along(x), function(k) as_node_set(x[k], game, arg)))
}

# In the order of the engine's `Event::Kind`.
event_kinds <- c("flip", "drop", "join", "keep", "reject", "refused")

#' Record the steps of one network
#' @inheritParams solve_game
#' @return A `bestshot_steps` data frame. Its attribute `runs` lists the `game`, the `start` and all
#'   `events`, from which any of its steps can be drawn.
#' @noRd
step_game <- function(game, settings, turn) {
  problem <- compile_game(game)
  flips <- game$inputs$flip
  steps <- settings$steps %||% max(length(flips), 1)
  steps <- check_whole(steps, "steps", length(flips), limits$runs)
  schedule <- check_schedules(
    settings$epsilon, settings$beta, steps, default_epsilon(problem, steps)
  )
  if (length(schedule$epsilon) > 1) {
    abort_bestshot("argument", "Give one schedule: one {.arg epsilon}, or one vector {.arg beta}.")
  }
  idle <- setdiff(flips, problem$ids) # nolint: object_usage_linter.
  if (length(idle) > 0) {
    abort_bestshot("argument", "{.arg flip} has node {node_label(game, idle[[1]])}, which does not
      play because of the fixed nodes.")
  }
  found <- explain_refusals(
    mechanism_steps_cpp(
      problem, encode_set(game$inputs$start, problem), match(flips, problem$ids),
      c(schedule, list(steps = steps, seed = turn$seed, most = limits$trace_points))
    ),
    too_many = "The steps would have more than {format_number(limits$trace_points)} events."
  )
  event <- event_kinds[found$kind + 1]
  id <- problem$ids[found$node + 1]
  if ("refused" %in% event) {
    abort_bestshot("argument", "{.arg flip} has node {node_label(game, id[[length(id)]])} for step
      {max(found$step)}, but it contributes then.")
  }
  events <- list(
    step = as.integer(found$step), event = event, id = id, name = names_of(game, id),
    cost = found$cost + problem$sunk, p_keep = replace(found$p_keep, found$kind < 3, NA)
  )
  run <- list(
    game = game_to_keep(game), start = decode_sets(list(found$start), problem)[[1]],
    events = new_data_frame(events)
  )
  structure(new_data_frame(events, "bestshot_steps"), runs = list(run))
}

#' @export
rbind.bestshot_steps <- function(...) structure(rbind.data.frame(...), runs = NULL)
