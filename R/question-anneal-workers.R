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
  if (length(open) == 0 || interrupted()) {
    return(done)
  }
  settings$threads <- worker_threads
  shared <- list(job = job, settings = settings)
  hands <- deal(open, count_workers())
  outcomes <- share_out(hands, work_on_runs, shared, settings$deadline, poll)
  bind_outcomes(c(list(done), outcomes))
}

#' Make some runs as a worker, who returns them as far as they got if told to stop
#' @param runs An integer vector: their numbers.
#' @param shared A list of the `job` and its `settings`.
#' @param deadline,poll As `share_out()` gives them.
#' @noRd
work_on_runs <- function(runs, shared, deadline, poll) {
  settings <- shared$settings
  fields <- intersect(run_fields, names(settings))
  settings[fields] <- lapply(settings[fields], `[`, match(runs, settings$run))
  settings$deadline <- deadline
  wrap_up_on_interrupt(run_job(shared$job, settings, poll))
}

#' Join lists of columns from `run_job()`, in the order of their runs
#' @noRd
bind_outcomes <- function(outcomes) {
  columns <- do.call(Map, c(list(c), unname(Filter(length, outcomes))))
  lapply(columns, `[`, order(columns$run))
}
