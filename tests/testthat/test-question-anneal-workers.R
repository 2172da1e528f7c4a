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

# Runs a call with no trial in this process, or with one so short that only some runs are done.
with_trial <- function(seconds, code) {
  sharing <- get("share_runs", asNamespace("bestshot"))
  with_replaced("share_runs", function(...) sharing(..., trial = seconds), code)
}

test_that("workers give the same runs as threads", {
  cost <- withr::with_seed(2, stats::runif(81, 1, 2))
  chain <- equilibrium_chain(karate())
  calls <- list(
    list(grid(9), cost = cost, always = 1), list(grid(9), target = 1:81),
    list(star(3), start = 2:4), list(chain)
  )
  for (call in calls) {
    anneal <- function() {
      set.seed(1)
      runs <- do.call(anneal_bestshot, c(call, list(epsilon = c(0.2, 1), steps = 2e4, runs = 3)))
      list(runs, stats::runif(1))
    }
    for (trial in c(0, 0.002)) expect_identical(on_cluster(with_trial(trial, anneal())), anneal())
  }
})

test_that("workers give the same rows for many networks, with their warnings and errors", {
  graphs <- list(a = karate(), b = grid(6), c = path(9), d = star(4))
  calls <- list(
    function() anneal_bestshot(graphs, steps = 100, runs = 2),
    function() first_best(graphs, iterations = 10)
  )
  for (call in calls) {
    expect_identical(on_cluster(withr::with_seed(1, call())), withr::with_seed(1, call()))
  }
  where <- function(game, settings, turn) data.frame(process = Sys.getpid())
  environment(where) <- baseenv()
  processes <- on_cluster(ask(bestshot_game(graphs), answer = where))$process
  expect_setequal(processes, unlist(parallel::clusterEvalQ(cluster, Sys.getpid())))
  expect_warning(on_cluster(equilibria(graphs, limit = 100)), "Networks a, b have no answer")
  expect_refused(on_cluster(anneal_bestshot(graphs, runs = 0)), "runs")
})

test_that("workers stop when the caller is interrupted, and hand in their runs", {
  ended <- on_cluster(with_trial(0, with_replaced("await", local({
    patient <- get("await", asNamespace("bestshot"))
    function(futures, deadline, poll, busy = 0) {
      if (length(futures) == 2 && is.infinite(deadline)) rlang::interrupt()
      patient(futures, deadline, poll, busy)
    }
  }), suppressMessages(tryCatch(
    anneal_bestshot(grid(9), 1, 1e15, runs = 2), interrupt = function(condition) "interrupted"
  )))))
  expect_identical(ended, "interrupted")
  expect_identical(last_runs()$stop_reason, rep("interrupt", 2))
})

test_that("a fork leaves its parent's workers alone", {
  skip_on_cran()
  skip_on_os("windows")
  earlier <- future::plan("multisession", workers = 2)
  withr::defer(future::plan(earlier))
  expect_equal(count_workers(), 2, ignore_attr = TRUE)
  rings <- lapply(c(9, 12), function(n) list(igraph::make_ring(n), igraph::make_ring(2 * n)))
  sizes <- parallel::mclapply(rings, mc.cores = 2, function(graphs) {
    c(count_workers(), optimal_equilibrium(graphs)$size)
  })
  expect_identical(sizes, list(c(0, 3, 6), c(0, 4, 8)))
})
