# Sharing work out among the workers of the future plan: runs, networks and studies alike.

#' Count the workers of the future plan, without loading that package if nobody has set a plan
#' @return A whole number, which is 0 if all work is to be done in this process.
#' @noRd
count_workers <- function() {
  planned <- isNamespaceLoaded("future") || !is.null(getOption("future.plan")) ||
    nzchar(Sys.getenv("R_FUTURE_PLAN"))
  # A fork shares its parent's connections to the workers, and could receive another's answer.
  if (!planned || parallelly::isForkedChild() || inherits(future::plan(), "sequential")) {
    return(0)
  }
  # A plan for a job queue has no fixed number.
  min(future::nbrOfWorkers(), limits$threads)
}

#' Deal tasks like cards, so that each hand gets some of every kind
#' @param tasks A vector or a list.
#' @param hands A whole number.
#' @return A list of parts of `tasks`.
#' @noRd
deal <- function(tasks, hands) unname(split(tasks, (seq_along(tasks) - 1) %% hands))

#' Send work to the workers, and wait for them
#'
#' After Ctrl-C or an error, a file tells the workers to stop, and they act as if interrupted.
#' @param hands A list with an element for each piece of work.
#' @param work A function of this package. It takes a hand, `shared`, a deadline and a poll, which
#'   it must call now and then.
#' @param shared Any value that all pieces need.
#' @param deadline A moment of `wall_seconds()`, or `Inf`.
#' @param poll A function from `progress_poll()`.
#' @return A list with the value of each hand. After Ctrl-C, it has only what the workers hand in
#'   within a few seconds.
#' @noRd
share_out <- function(hands, work, shared, deadline, poll) {
  stop_file <- tempfile("stop-")
  futures <- list()
  busy <- count_workers() - 1
  poll_all <- function(share) poll(share * length(futures) / length(hands))
  stop_workers <- function() {
    file.create(stop_file)
    await(futures, wall_seconds() + 5, function(share) TRUE)
  }
  on.exit(stop_workers())
  # Ctrl-C is held back, since it would leave a worker's reply unread, and so break the plan.
  unless_interrupted(wrap_up_on_interrupt({
    for (hand in hands) {
      if (length(futures) > busy) await(futures, Inf, poll_all, busy)
      if (interrupted()) break
      task <- list(
        work = work, hand = hand, shared = shared, stop_file = stop_file, deadline = deadline,
        seconds = deadline - wall_seconds()
      )
      futures[[length(futures) + 1]] <- future::future(
        quote(as_worker(task)),
        substitute = FALSE, packages = "bestshot", envir = baseenv(),
        globals = list(as_worker = as_worker, task = task)
      )
    }
    await(futures, Inf, poll)
  }))
  on.exit()
  lapply(if (interrupted()) stop_workers() else futures, function(future) {
    answer <- wrap_up_on_interrupt(future::value(future))
    if (!is.list(answer) || !identical(answer$stop_file, stop_file)) {
      abort_bestshot("internal", "A worker of the future plan returned the answer to another call.")
    }
    if (answer$interrupted) ctrl_c$seen <- TRUE
    answer$value
  })
}

#' Wait for futures until a deadline or until `poll` says no more, and return the resolved ones
#' @param futures A list.
#' @param busy A whole number: how many of them need not be waited for.
#' @inheritParams share_out
#' @noRd
await <- function(futures, deadline, poll, busy = 0) {
  repeat {
    ready <- vapply(futures, future::resolved, NA)
    if (sum(!ready) <= busy || wall_seconds() > deadline || !poll(mean(ready))) {
      return(futures[ready])
    }
    Sys.sleep(0.02)
  }
}

#' Do one piece of work on a worker
#' @param task A list from `share_out()`.
#' @return A list of the `value` of its work, the flag `interrupted`, and the `stop_file`, whose
#'   name only its call has.
#' @noRd
as_worker <- function(task) {
  # A worker that cannot see the caller's folder is on another machine, whose clock may differ.
  near <- dir.exists(dirname(task$stop_file))
  poll <- function(share) {
    if (!interrupted() && file.exists(task$stop_file)) rlang::interrupt()
    !interrupted()
  }
  local_outer_poll(poll)
  rlang::local_bindings(seen = FALSE, .env = ctrl_c)
  deadline <- if (near) task$deadline else wall_seconds() + task$seconds
  value <- unless_interrupted(task$work(task$hand, task$shared, deadline, poll))
  list(value = value, interrupted = interrupted(), stop_file = task$stop_file)
}
