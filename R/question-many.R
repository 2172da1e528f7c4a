# How a question is answered for one network, or for each of many within one time limit.
#
# A question is a list.
# * `answer`: a function of a game, the `settings` and a turn, which returns a data frame. The turn
#   is a list of the `seconds` that it may take, its `seed`, and the `earlier` answer if it has one.
# * `settings`: a list of the call's checked arguments, with `threads` as the user gave it.
# * `random`: a flag. Does it need a seed?
# * `wraps_up`: a flag. Does it have an answer whenever its time is ended by Ctrl-C?
# * `is_open`: a function of an answer and the settings, which says whether more time could improve
#   it. Without one, each network has a single turn.
# * `resumes`: a flag. Does a later turn go on from the earlier answer, rather than start again?
# * `class`: the classes of its answers, before `"data.frame"`.
# * `join`: a function of the joined table and the list of answers, which adds its attributes.

# A first turn takes this share of a network's part of the time, but no less than these seconds.
first_turn <- c(share = 0.1, seconds = 0.1)

#' Answer a question
#' @param game A game, or many.
#' @param time_limit A number of seconds for the whole call.
#' @param ... The fields of the question.
#' @return A data frame.
#' @noRd
ask <- function(game, time_limit = Inf, ...) {
  question <- list(...)
  check_threads(question$settings$threads)
  seed <- function(...) if (isTRUE(question$random)) draw_seed()
  stop_if_interrupted(if (is_many(game)) {
    tasks <- Map(list, name = names(game), game = unclass(game), seed = lapply(game, seed))
    tasks <- take_rounds(tasks, question, wall_seconds() + time_limit)
    tasks <- Filter(function(task) !is.null(task$seconds), tasks)
    repeat_warnings(tasks)
    if (length(tasks) > 0) join_answers(tasks, question)
  } else {
    answer_turn(question, game, list(seconds = time_limit, seed = seed()))
  })
}

#' Call a question's function for one network
#' @param question,turn Lists, as described above.
#' @param game A game.
#' @return A data frame.
#' @noRd
answer_turn <- function(question, game, turn) {
  guard <- if (isTRUE(question$wraps_up)) wrap_up_on_interrupt else identity
  guard(question$answer(game, question$settings, turn))
}

#' Give the networks turns, round after round, while there is time that one of them could use
#' @param tasks A named list with a list for each network: its `name`, `game` and `seed`.
#' @param question A question.
#' @param deadline A moment of `wall_seconds()`, or `Inf`.
#' @return The tasks, as `take_turn()` leaves them.
#' @noRd
take_rounds <- function(tasks, question, deadline) {
  began <- wall_seconds()
  workers <- if (deadline - began > 2 && length(tasks) > 1) count_workers() else 0
  if (workers > 0) question$settings$threads <- question$settings$threads %||% 1
  bar <- progress_poll("Networks")
  show <- function(share) bar(max(share, (wall_seconds() - began) / (deadline - began)))
  open <- names(tasks)
  while (length(open) > 0) {
    if (workers > 0) {
      hands <- share_out(deal(tasks[open], workers), take_round, question, deadline, show)
      done <- do.call(c, hands)
    } else {
      done <- take_round(tasks[open], question, deadline, show)
    }
    tasks[names(done)] <- done
    if (interrupted()) break
    open <- names(Filter(function(task) task$open, tasks))
    share <- (deadline - wall_seconds()) / ceiling(length(open) / max(workers, 1))
    # To start again is worth it only with more time than before.
    worth <- if (isTRUE(question$resumes)) 0.25 else 1
    open <- names(Filter(function(task) share > max(worth * task$seconds, 0.01), tasks[open]))
  }
  tasks
}

#' Give each of some networks one turn, with its share of the time that is left
#' @inheritParams take_rounds
#' @param poll A function of the share done.
#' @return The tasks.
#' @noRd
take_round <- function(tasks, question, deadline, poll) {
  k <- 1
  tick <- function(share) poll((k - 1) / length(tasks))
  local_outer_poll(tick)
  unless_interrupted(for (k in seq_along(tasks)) {
    if (!tick()) break
    seconds <- turn_length(tasks[[k]], question, deadline - wall_seconds(), length(tasks) - k + 1)
    task <- if (seconds > 0) take_turn(tasks[[k]], question, seconds) else pass_over(tasks[[k]])
    # A turn that Ctrl-C cut short must not replace a whole one.
    worse <- !is.null(task$error) || !is.null(tasks[[k]]$answer) && !isTRUE(question$resumes)
    if (!interrupted() || !worse) tasks[[k]] <- task
  })
  tasks
}

#' Decide how long a network's turn may take
#' @param task An element of `tasks`.
#' @param left A number: the seconds until the deadline.
#' @param waiting A whole number of networks that have yet to take their turn, this one included.
#' @return A number of seconds. It is 0 if the network is to be passed over.
#' @noRd
turn_length <- function(task, question, left, waiting) {
  seconds <- max(left, 1e-6) / waiting
  if (!is.null(question$is_open) && is.null(task$seconds)) {
    seconds <- min(seconds, max(first_turn[["share"]] * seconds, first_turn[["seconds"]]))
  }
  # A count that is cut short has nothing, so it is better to finish some than to begin them all.
  if (!isTRUE(question$wraps_up)) seconds <- min(max(seconds, 0.02), left)
  max(seconds, 0)
}

#' Note that the time was over before a network's turn, unless an earlier turn has said more
#' @param task An element of `tasks`.
#' @return The task.
#' @noRd
pass_over <- function(task) {
  if (is.null(task$seconds)) {
    task$error <- list(kind = "limit", text = "The `time_limit` passed before its turn.")
  }
  replace(task, c("seconds", "open"), list(0, FALSE))
}

#' Work on one network for some seconds
#' @param task An element of `tasks`.
#' @return The task, with its `answer` or its `error`, its `warnings`, the `seconds` that it had,
#'   and the flag `open`.
#' @noRd
take_turn <- function(task, question, seconds) {
  turn <- list(seconds = seconds, seed = task$seed)
  if (isTRUE(question$resumes) && !is.null(task$seconds)) {
    turn$earlier <- task$answer
    turn$seed <- task$seed <- (task$seed + c(1, 0)) %% 2^32
  }
  warnings <- list()
  # These errors say that the network has no answer. Any other says that the call is wrong.
  outcome <- in_network(task$name, withCallingHandlers(
    tryCatch(
      answer_turn(question, task$game, turn),
      bestshot_error_infeasible = identity, bestshot_error_not_found = identity,
      bestshot_error_no_such_size = identity, bestshot_error_limit = identity
    ),
    bestshot_warning = function(warning) {
      warnings <<- c(warnings, list(warning))
      invokeRestart("muffleWarning")
    }
  ))
  failed <- !is.data.frame(outcome)
  task[c("answer", "error")] <- list(if (!failed) outcome, if (failed) error_summary(outcome))
  task$warnings <- lapply(warnings, error_summary)
  task$seconds <- seconds
  task$open <- is.finite(seconds) && !is.null(question$is_open) && if (failed) {
    identical(outcome$stop_reason, "time_limit")
  } else {
    question$is_open(outcome, question$settings)
  }
  task
}

#' Reduce an error or a warning to its kind and what it says of the cause
#' @param condition A condition of this package.
#' @return A list of two strings: `kind` and `text`.
#' @noRd
error_summary <- function(condition) {
  body <- condition$body
  # A warning holds its lines as one text, in which each hint begins with its symbol.
  lead <- sub(paste0("(?s)\n(i|", cli::symbol$info, ") .*"), "", cli::ansi_strip(condition$message),
              perl = TRUE)
  text <- c(lead, body[rlang::names2(body) != "i"])
  list(
    kind = sub("^bestshot_(error|warning)_", "", class(condition)[[1]]),
    text = gsub("\\s+", " ", cli::ansi_strip(paste(text, collapse = " ")))
  )
}

is_cut_short <- function(x, settings) any(x[["stop_reason"]] == "time_limit")
