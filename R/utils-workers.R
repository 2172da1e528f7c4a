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
#' If R unwinds meanwhile, as on Ctrl-C, a file tells the workers to stop.
#' @param hands A list with an element for each piece of work.
#' @param work A function of this package. It takes a hand, `shared`, a deadline and a poll, which
#'   it must call now and then. That signals `bestshot_stop` when the caller has gone.
#' @param shared Any value that all pieces need.
#' @param deadline A moment of `wall_seconds()`, or `Inf`.
#' @param poll A function from `progress_poll()`.
#' @param salvage A function. If R unwinds, it gets a list of what the workers hand in within a few
#'   seconds.
#' @return A list with the value of each hand.
#' @noRd
share_out <- function(hands, work, shared, deadline, poll, salvage = function(values) NULL) {
  stop_file <- tempfile("stop-")
  futures <- list()
  own_value <- function(future) {
    answer <- future::value(future)
    if (!is.list(answer) || !identical(answer$stop_file, stop_file)) {
      abort_bestshot("internal", "A worker of the future plan returned the answer to another call.")
    }
    answer$value
  }
  on.exit({
    file.create(stop_file)
    ready <- await(futures, wall_seconds() + 5, function(share) TRUE)
    salvage(lapply(ready, function(one) tryCatch(own_value(one), error = function(e) NULL)))
  })
  for (hand in hands) {
    task <- list(
      work = work, hand = hand, shared = shared, stop_file = stop_file, deadline = deadline,
      seconds = deadline - wall_seconds()
    )
    futures[[length(futures) + 1]] <- future::future(
      quote(as_worker(task)),
      substitute = FALSE, packages = "bestshot", envir = baseenv(),
      globals = list(as_worker = as_worker, task = task)
    )
    poll(0)
  }
  values <- lapply(await(futures, Inf, poll), own_value)
  on.exit()
  values
}

#' Wait for futures until a deadline, and return those that are resolved
#' @param futures A list.
#' @inheritParams share_out
#' @noRd
await <- function(futures, deadline, poll) {
  repeat {
    ready <- vapply(futures, future::resolved, NA)
    if (all(ready) || wall_seconds() > deadline) {
      return(futures[ready])
    }
    poll(mean(ready))
    Sys.sleep(0.02)
  }
}

#' Do one piece of work on a worker
#' @param task A list from `share_out()`.
#' @return A list of the `value` of its work, and the `stop_file`, whose name only its call has.
#' @noRd
as_worker <- function(task) {
  # A worker that cannot see the caller's folder is on another machine, whose clock may differ.
  near <- dir.exists(dirname(task$stop_file))
  poll <- function(share) !file.exists(task$stop_file) || rlang::abort(class = "bestshot_stop")
  local_outer_poll(poll)
  deadline <- if (near) task$deadline else wall_seconds() + task$seconds
  list(value = task$work(task$hand, task$shared, deadline, poll), stop_file = task$stop_file)
}
