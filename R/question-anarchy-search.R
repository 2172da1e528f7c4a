# How price_of_anarchy() shares one time limit among its four outcomes.

#' Work on the four outcomes until all is proved, the time is up, or the user interrupts
#' @param game A game.
#' @param settings A list of the checked arguments of `price_of_anarchy()`.
#' @return A list, as described in `R/question-anarchy-bounds.R`.
#' @noRd
compare_outcomes <- function(game, settings) {
  # This stops if not even a planner can serve everyone.
  if (length(game$never) > 0) compile_game(game, "first_best")
  clock <- new_clock(settings$time_limit)
  known <- nothing_known(game)
  stuck <- tryCatch(is.null(compile_game(game)), bestshot_error_infeasible = function(error) TRUE)
  if (stuck) known <- learn_no_equilibrium(known)
  known <- leave_alone(known, game, settings, clock$left() / 10)
  known <- search_in_turns(known, game, settings, clock)
  known <- leave_alone(known, game, settings, clock$left())
  search_subsidy(known, game, settings, clock$left())
}

#' Give each open search a turn, round after round
#'
#' A turn goes on from the best set so far, but must build its bound afresh. So there are few: a
#' short one finds out which searches are easy, and the others then divide the time that is left.
#' With no time limit, each round is four times as long as the last.
#' @param clock A list from `new_clock()`.
#' @return `known`.
#' @noRd
search_in_turns <- function(known, game, settings, clock) {
  # The solver overruns its time by what it needs to set up and to check its answer.
  overrun <- 0
  round <- 0
  repeat {
    round <- round + 1
    for (k in seq_along(anarchy_searches)) {
      open <- vapply(known[anarchy_searches], `[[`, NA, "open")
      if (!any(open) || !worth_a_turn(round, overrun, clock, settings)) {
        return(known)
      }
      if (!open[[k]]) next
      seconds <- turn_seconds(round, clock$left() / sum(open[k:3]), sum(open) == 1, settings)
      seconds <- max(seconds - overrun, 1e-3)
      began <- wall_seconds()
      known <- search_outcome(known, anarchy_searches[[k]], game, settings, seconds, round)
      overrun <- max(wall_seconds() - began - seconds, 0)
    }
    # The searches that are still open may use up all the time, so the subsidy gets a turn first.
    if (is.infinite(settings$work) && is.null(known$subsidy$tried)) {
      known <- search_subsidy(known, game, settings, min(clock$left() / 10, subsidy_seconds))
    }
  }
}

anarchy_searches <- c("first_best", "cheapest", "costliest")

#' Decide whether to start another turn
#'
#' Each search gets its first turn even after the time is up, unless the network is so large that
#' the user would notice the delay.
#' @param round A whole number, from 1.
#' @param overrun A number: the seconds by which the last turn overran.
#' @return A flag.
#' @noRd
worth_a_turn <- function(round, overrun, clock, settings) {
  if (interrupted()) {
    FALSE
  } else if (round == 1) {
    clock$left() > 0 || overrun < 0.5
  } else {
    is.infinite(settings$work) && clock$left() > 2 * overrun
  }
}

#' Decide how long a turn may take
#' @param round A whole number, from 1.
#' @param share A number: the seconds that are left, divided among the round's remaining turns.
#' @param alone A flag: are the other searches finished?
#' @return A number of seconds.
#' @noRd
turn_seconds <- function(round, share, alone, settings) {
  if (is.finite(settings$work) || (alone && round > 1)) {
    share
  } else if (is.infinite(share)) {
    4^(round - 1)
  } else if (round == 1) {
    min(share, settings$time_limit / 20, 3)
  } else {
    share
  }
}

#' Search for one outcome, and take in the answer
#' @param outcome A string: `"first_best"`, `"cheapest"` or `"costliest"`.
#' @param seconds A number.
#' @param round A whole number. The first round has no set that is worth going on from.
#' @return `known`.
#' @noRd
search_outcome <- function(known, outcome, game, settings, seconds, round) {
  settings$question <- if (outcome == "cheapest") "equilibria" else outcome
  turn <- list(seconds = seconds, seed = settings$next_seed())
  found <- tryCatch(
    solve_and_check(game, settings, turn, start = if (round > 1) known[[outcome]]$set),
    bestshot_error_infeasible = identity, bestshot_error_not_found = identity
  )
  if (inherits(found, "bestshot_error_infeasible")) {
    return(learn_no_equilibrium(known))
  }
  if (inherits(found, "bestshot_error_not_found")) {
    return(known)
  }
  learn_answer(known, outcome, found, game)
}

#' Lower the first best's subsidy, if its cost is proved
#' @inheritParams search_outcome
#' @return `known`.
#' @noRd
search_subsidy <- function(known, game, settings, seconds) {
  if (!known$first_best$proved || interrupted()) {
    return(known)
  }
  so_far <- list(set = known$first_best$set, bound = known$subsidy$bound)
  turn <- list(seconds = seconds, seed = settings$next_seed())
  found <- least_subsidy(game, so_far, settings, turn)
  known$first_best$set <- found$set
  known$subsidy <- list(bound = found$bound, tried = TRUE)
  if (length(find_fault(found$set, game)) == 0) {
    known <- learn_equilibrium(known, found$set, known$first_best$cost)
  }
  draw_conclusions(known, game)
}

#' Leave the network alone, in batches of runs, until there are enough or the time is up
#'
#' The first batch is played in any case. The cheapest and the costliest run of each batch are
#' candidates for the other outcomes.
#' @param seconds A number.
#' @return `known`.
#' @noRd
leave_alone <- function(known, game, settings, seconds) {
  clock <- new_clock(seconds, "Playing")
  # A node that cannot contribute affects nobody's choice, so the others play without it.
  problem <- compile_game(replace(game, "optional", list(game$never)), "play")
  serves_all <- never_served(game)
  while (!known$no_equilibrium && (done <- nrow(known$runs)) < settings$runs) {
    if (done > 0 && clock$left() == 0) break
    clock$poll(done / settings$runs)
    # Batches double, up to a fraction of a second's work.
    work <- (problem$n + nrow(problem$edges) + 100) * if (problem$one_way) 100 else 1
    most <- max(2e6 %/% work, 2)
    runs <- min(max(done, 2), most, settings$runs - done)
    rules <- play_settings(problem, list(
      mistakes = 0, who = "all", runs = runs, trace = 0, threads = settings$threads
    ), settings$next_seed())
    played <- play_cpp(problem, integer(), rules, NULL)
    sets <- decode_sets(played$sets, problem)
    served <- played$equilibrium == 1 & serves_all(sets)
    batch <- c(set_columns(sets, game)[c("size", "cost")], list(served = served))
    cost <- replace(batch$cost, !batch$served, NA)
    for (run in c(which.min(cost), which.max(cost))) {
      known <- learn_equilibrium(known, sets[[run]], cost[[run]])
    }
    known$runs <- new_data_frame(Map(c, known$runs, batch))
  }
  draw_conclusions(known, game)
}

#' Make a test of whether sets serve the `never` nodes that need service
#' @param game A game.
#' @return A function of a list of sets, which returns a logical vector.
#' @noRd
never_served <- function(game) {
  watched <- cannot_contribute(game) & needs_service(game, first_best = FALSE)
  if (!any(watched)) {
    return(function(sets) rep(TRUE, length(sets)))
  }
  game$edges <- game$edges[watched[game$edges[, 1]] | watched[game$edges[, 2]], , drop = FALSE]
  function(sets) vapply(sets, function(set) all(is_served(game, flags_of(set, game))[watched]), NA)
}
