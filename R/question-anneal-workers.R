# A run's draws depend only on the call's seed and the run's number. So a run gives the same result
# in any process, and one that was cut short can simply be made again.

#' Make a job's runs here if they are short, and otherwise on the workers of the future plan
#'
#' Stopping rules make the length of a run impossible to foresee, so the runs are first tried here.
#' @inheritParams run_job
#' @param worker_threads A whole number of threads for each worker.
#' @param trial A number: the seconds to work here before turning to the workers.
#' @return As for `run_job()`.
#' @noRd
share_runs <- function(job, settings, poll, worker_threads, trial = 0.5) {
  hurried <- settings$deadline - wall_seconds() < 4 * trial
  if (length(settings$run) < 2 || hurried || count_workers() < 2) {
    return(run_job(job, settings, poll))
  }
  # In a trial the runs do not share the time, so none is cut short unless the whole call is long.
  attempt <- replace(settings, c("trial", "deadline"), list(TRUE, wall_seconds() + trial))
  tried <- run_job(job, attempt, poll)
  done <- lapply(tried, `[`, stop_reasons[tried$stop_reason + 1] != "time_limit")
  open <- setdiff(settings$run, done$run)
  if (length(open) == 0) {
    return(done)
  }
  settings$threads <- worker_threads
  # Dealing the runs like cards gives each worker some of every epsilon.
  hands <- split(open, seq_along(open) %% count_workers())
  run_on_workers(job, settings, hands, done, poll)
}

#' Count the workers of the future plan, without loading that package if nobody has set a plan
#' @noRd
count_workers <- function() {
  planned <- isNamespaceLoaded("future") || !is.null(getOption("future.plan")) ||
    nzchar(Sys.getenv("R_FUTURE_PLAN"))
  # A plan for a job queue has no fixed number.
  if (planned) min(future::nbrOfWorkers(), limits$threads) else 1
}

#' Send runs to the workers, and wait for them
#'
#' If R unwinds meanwhile, as on Ctrl-C, a file tells the workers to stop. What they then hand in
#' within a few seconds is left for `last_runs()`.
#' @param hands A list with an integer vector of runs for each worker.
#' @param done A list of columns: the runs that are finished already.
#' @noRd
run_on_workers <- function(job, settings, hands, done, poll) {
  stop_file <- tempfile("stop-")
  futures <- list()
  on.exit({
    file.create(stop_file)
    ready <- await(futures, wall_seconds() + 5, function(share) TRUE)
    handed_in <- lapply(ready, function(one) tryCatch(future::value(one), error = function(e) NULL))
    kept <- bind_outcomes(c(list(done), handed_in))
    if (length(kept$run) > 0) settings$salvage$outcome <- kept
  })
  for (runs in hands) {
    part <- replace(settings, c("run", "epsilon"), list(runs, settings$epsilon[runs]))
    part$salvage <- NULL
    part$seconds <- part$deadline - wall_seconds()
    futures[[length(futures) + 1]] <- future::future(
      quote(work(job, part, stop_file)),
      substitute = FALSE, packages = "bestshot", envir = baseenv(),
      globals = list(work = work_on_runs, job = job, part = part, stop_file = stop_file)
    )
  }
  outcomes <- lapply(await(futures, Inf, poll), future::value)
  on.exit()
  bind_outcomes(c(list(done), outcomes))
}

#' Wait for futures until a deadline, and return those that are resolved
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

#' Make some runs, as a worker
#' @param stop_file A string: a path in the caller's temporary folder. Once that file exists, the
#'   worker stops and returns its runs as far as they got.
#' @noRd
work_on_runs <- function(job, settings, stop_file) {
  # A worker that cannot see that folder is on another machine, whose clock may differ.
  if (!dir.exists(dirname(stop_file))) settings$deadline <- wall_seconds() + settings$seconds
  settings$salvage <- new.env(parent = emptyenv())
  poll <- function(share) !file.exists(stop_file) || rlang::abort(class = "bestshot_stop")
  salvage <- function(condition) settings$salvage$outcome
  tryCatch(run_job(job, settings, poll), bestshot_stop = salvage, interrupt = salvage)
}

#' Join lists of columns from `run_job()`, in the order of their runs
#' @noRd
bind_outcomes <- function(outcomes) {
  columns <- do.call(Map, c(list(c), unname(Filter(length, outcomes))))
  lapply(columns, `[`, order(columns$run))
}
