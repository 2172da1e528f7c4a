skip_on_cran()

cluster <- parallel::makeCluster(2)
withr::defer(parallel::stopCluster(cluster))
invisible(parallel::clusterCall(cluster, eval, bquote(.libPaths(.(.libPaths())))))

on_cluster <- function(code) {
  before <- future::plan(future::cluster, workers = cluster)
  withr::defer(future::plan(before))
  code
}
have_worked <- function() unlist(parallel::clusterEvalQ(cluster, isNamespaceLoaded("bestshot")))

test_that("a short call does not turn to the workers, however many steps it allows", {
  g <- karate()
  anneal <- function() withr::with_seed(1, anneal_bestshot(g, 0.3, 1e15, 4, goal = 6))
  alone <- anneal()
  expect_identical(on_cluster(anneal()), alone)
  # The first run needs more than an equal share of the trial, but the whole call is short.
  on_cluster(anneal_bestshot(g, c(1e-9, rep(Inf, 2000)), 1e5, patience = 20, trace = 0))
  expect_identical(have_worked(), c(FALSE, FALSE))
})

test_that("a long call is shared out, and keeps its time limit", {
  g <- grid(20)
  runs <- on_cluster(anneal_bestshot(g, 0.5, Inf, 2, threads = 1, time_limit = 2.1))
  expect_identical(have_worked(), c(TRUE, TRUE))
  expect_identical(runs$stop_reason, rep("time_limit", 2))
  expect_true(is_equilibrium(g, runs[2, ]))
})

test_that("workers give the same result as threads", {
  set.seed(2)
  game <- open_game(as_network(grid(9), stats::runif(81, 1, 2), always = 1))
  jobs <- list(
    game_job(game, NULL, "uniform"), game_job(game, NULL, 1:81 + 0),
    game_job(open_game(as_network(star(3))), 2:4, "uniform"),
    chain_job(equilibrium_chain(karate()), NULL)
  )
  settings <- anneal_settings(game, c(0.2, 1), list(steps = 2e4, runs = 3), Inf, NULL, 20, 2)
  settings <- c(settings, list(seed = draw_seed(), deadline = Inf))
  state <- .Random.seed
  on_cluster(for (job in jobs) {
    # After a trial this short, none or only some of the runs are done.
    for (trial in c(0, 0.002)) {
      shared <- share_runs(job, settings, function(share) TRUE, 1, trial)
      expect_identical(shared, run_job(job, settings, NULL))
    }
  })
  expect_identical(.Random.seed, state)
})

test_that("workers stop when the caller is interrupted, and hand in their runs", {
  game <- open_game(as_network(grid(9)))
  settings <- anneal_settings(game, 1, list(steps = 1e15, runs = 2), Inf, NULL, 0, 1)
  settings <- c(settings, list(seed = c(1, 2), deadline = Inf, salvage = new.env()))
  job <- game_job(game, NULL, "uniform")
  ended <- on_cluster(tryCatch(
    run_on_workers(job, settings, list(1L, 2L), NULL, function(share) rlang::interrupt()),
    interrupt = function(condition) "interrupted"
  ))
  expect_identical(ended, "interrupted")
  expect_identical(stop_reasons[settings$salvage$outcome$stop_reason + 1], rep("interrupt", 2))
})
