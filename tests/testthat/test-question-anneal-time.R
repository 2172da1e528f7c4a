test_that("a time limit ends every kind of run with a valid result", {
  set.seed(1)
  for (g in list(bestshot_example(), grid(7), grid(30))) {
    runs <- allowing_left_out(anneal_bestshot(g, c(0.3, 1), Inf, 2, time_limit = 0.05))
    expect_identical(runs$stop_reason[[1]], "time_limit")
    for (set in c(runs$contributors, runs$final_contributors)) expect_true(is_equilibrium(g, set))
    expect_identical(max(run_trace(runs)$step), max(runs$steps))
  }
  limited <- function(...) anneal_bestshot(..., steps = 1e15, time_limit = 0.05)$stop_reason
  expect_identical(limited(grid(9), target = "learn"), "time_limit")
  expect_identical(limited(grid(9), target = "degree"), "time_limit")
  expect_identical(limited(equilibrium_chain(star(3))), "time_limit")
})

test_that("the runs share the time, and one that was stopped can be continued", {
  g <- grid(30)
  first <- anneal_bestshot(g, steps = Inf, runs = 2, threads = 1, time_limit = 0.6)
  expect_true(all(first$steps > 0))
  more <- anneal_bestshot(g, steps = 100, start = first)
  expect_identical(more$start_cost, min(first$cost))
  expect_lte(more$cost, min(first$cost))
})

test_that("a limit that is not reached changes nothing", {
  for (g in list(star(3), karate(), grid(12))) {
    anneal <- function(...) withr::with_seed(2, anneal_bestshot(g, steps = 2e4, runs = 3, ...))
    expect_identical(anneal(time_limit = 1e4), anneal())
  }
})

test_that("the default epsilon suits the time when the steps are not limited", {
  epsilon <- function(...) anneal_bestshot(karate(), ..., goal = 34)$epsilon
  expect_identical(epsilon(steps = Inf, time_limit = 1, runs = 1), epsilon(steps = 1e8))
})

test_that("runs that never began are left out with a warning", {
  expect_warning(
    runs <- anneal_bestshot(grid(7), steps = 1e9, runs = 1e6, trace = 0, time_limit = 1e-9),
    "of 1,000,000 runs",
    class = "bestshot_warning_time_limit"
  )
  expect_true(nrow(runs) >= 1 && all(runs$steps == 0))
})

test_that("a bad time limit is named", {
  for (limit in list(0, -1, NA, "a", 1:2)) {
    expect_refused(anneal_bestshot(star(3), time_limit = limit), "`time_limit`")
  }
  expect_refused(anneal_bestshot(star(3), steps = Inf), "no `time_limit`")
})

test_that("a run that had no time for a step has no row", {
  runs <- suppressWarnings(anneal_bestshot(karate(), runs = 1e4, time_limit = 0.3))
  expect_true(all(runs$steps[-1] > 0))
})
