# How price_of_anarchy() shares one time limit among its four outcomes.

#' Work on the four outcomes until all is proved, the time is up, or the user interrupts
#' @param network A list from `as_network()`.
#' @param settings A list of the checked arguments of `price_of_anarchy()`.
#' @return A list, as described in `R/anarchy-bounds.R`.
#' @noRd
compare_outcomes <- function(network, settings) {
  stranded <- if (length(network$never) > 0) out_of_reach(network)
  if (length(stranded) > 0) abort_stranded(network, stranded)
  clock <- solver_clock(settings$time_limit)
  known <- nothing_known(network)
  game <- tryCatch(open_game(network), bestshot_error_infeasible = function(error) NULL)
  if (is.null(game)) known <- learn_no_equilibrium(known)
  withCallingHandlers(
    {
      known <- leave_alone(known, network, game, settings, clock, clock$left() / 10)
      known <- search_in_turns(known, network, settings, clock)
      known <- leave_alone(known, network, game, settings, clock, clock$left())
    },
    # A second Ctrl-C is not held back.
    interrupt = function(condition) if (clock$interrupt()) tryInvokeRestart("resume")
  )
  known$interrupted <- clock$interrupted()
  known
}

#' Give each open search a turn, round after round
#'
#' A turn goes on from the best set so far, but must build its bound afresh. So there are few: a
#' short one finds out which searches are easy, and the others then divide the time that is left.
#' With no time limit, each round is four times as long as the last.
#' @param clock A list from `solver_clock()`.
#' @return `known`.
#' @noRd
search_in_turns <- function(known, network, settings, clock) {
  now <- function() proc.time()[["elapsed"]]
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
      began <- now()
      known <- take_turn(known, anarchy_searches[[k]], network, settings, clock, seconds, round)
      overrun <- max(now() - began - seconds, 0)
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
  if (clock$interrupted()) {
    FALSE
  } else if (round == 1) {
    clock$left() > 0 || overrun < 0.5
  } else {
    is.null(settings$iterations) && clock$left() > 2 * overrun
  }
}

#' Decide how long a turn may take
#' @param round A whole number, from 1.
#' @param share A number: the seconds that are left, divided among the round's remaining turns.
#' @param alone A flag: are the other searches finished?
#' @return A number of seconds.
#' @noRd
turn_seconds <- function(round, share, alone, settings) {
  if (!is.null(settings$iterations) || (alone && round > 1)) {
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
take_turn <- function(known, outcome, network, settings, clock, seconds, round) {
  if (outcome == "first_best") network$question <- "first_best"
  found <- tryCatch(
    suppressWarnings(classes = "bestshot_warning_interrupt", solve_network(
      network, seconds, outcome == "costliest", settings$threads, settings$iterations,
      start = if (round > 1) known[[outcome]]$set
    )),
    bestshot_error_infeasible = identity, bestshot_error_not_found = identity
  )
  if (inherits(found, "bestshot_error_infeasible")) {
    return(learn_no_equilibrium(known))
  }
  # The solver answers Ctrl-C itself, and says so in its result or its error.
  if (found$stop_reason == "interrupt") clock$interrupt()
  if (inherits(found, "bestshot_error_not_found")) {
    return(known)
  }
  learn_answer(known, outcome, found, network)
}

#' Leave the network alone, in batches of runs, until there are enough or the time is up
#'
#' The first batch is played in any case. The cheapest and the costliest run of each batch are
#' candidates for the other outcomes.
#' @param game A list from `open_game()`.
#' @param seconds A number.
#' @return `known`.
#' @noRd
leave_alone <- function(known, network, game, settings, clock, seconds) {
  turn <- solver_clock(seconds)
  show <- progress_poll("Playing")
  while (!known$no_equilibrium && (done <- nrow(known$runs)) < settings$runs) {
    if (done > 0 && (clock$interrupted() || turn$left() == 0)) break
    show(done / settings$runs)
    # Batches double, up to a fraction of a second's work.
    most <- max(2e6 %/% (game$n + nrow(game$edges) + 100), 2)
    batch <- play_from_nobody(game, min(max(done, 2), most, settings$runs - done), settings$threads)
    columns <- equilibrium_columns(whole_sets(batch$sets, game), network)
    cost <- replace(columns$cost, !batch$served, NA)
    for (run in c(which.min(cost), which.max(cost))) {
      known <- learn_equilibrium(known, columns$contributors[[run]], cost[[run]])
    }
    known$runs <- rbind(known$runs, new_data_frame(c(columns[c("size", "cost")], batch["served"])))
  }
  draw_conclusions(known, network)
}

#' Play best response from nobody contributing, among the nodes that can contribute
#' @param runs A whole number.
#' @return A list: the `sets` in which the runs end, and whether each `served` the `never` nodes.
#' @noRd
play_from_nobody <- function(game, runs, threads) {
  never <- seq_len(game$n) %in% game$never
  touches <- never[game$edges[, 1]] | never[game$edges[, 2]]
  their_links <- game$edges[touches, , drop = FALSE]
  # Without its links a `never` node affects nobody. It then contributes, and is taken out again.
  game$edges <- game$edges[!touches, , drop = FALSE]
  played <- play_cpp(game, integer(), play_settings(game$n, 0, "all", NULL, runs, 0, threads), NULL)
  sets <- lapply(played$sets, function(set) set[!never[set]])
  serves_all <- function(set) {
    !any(never) || all(served_by(replace(logical(game$n), set, TRUE), their_links)[never])
  }
  list(sets = sets, served = vapply(sets, serves_all, NA))
}
