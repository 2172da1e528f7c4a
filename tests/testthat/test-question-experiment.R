small_study <- function(..., seed = 1, steps = 2e4) {
  graphs <- withr::with_seed(9, list(
    ring = list(a = igraph::make_ring(9), b = igraph::make_ring(10)),
    hubs = list(c = sample_scale_free(12), d = sample_scale_free(14))
  ))
  withr::with_seed(
    seed, accuracy_experiment(graphs, c(2, 50), 3, patience = 500, steps = steps, ...)
  )
}

test_that("accuracy follows the exact law, and the landscape the checked values", {
  set.seed(1)
  g <- bestshot_example("regular")
  study <- accuracy_experiment(list(g), 256, runs = 5000, patience = Inf, steps = 30)
  law <- chain_law(equilibrium_chain(g), 0.5, 30)
  expect_true(all(study$epsilon == 0.5 & study$steps == 30 & !study$converged))
  expect_gt(stats::binom.test(sum(study$accuracy == 0), 5000, law$p_optimal)$p.value, 1e-4)
  expect_gt(stats::binom.test(sum(study$best_accuracy == 0), 5000, law$p_visited)$p.value, 1e-4)
  expect_identical(study$accuracy, (study$final_cost - 4) / 4)

  landscape <- experiment_landscape(study)
  expect_equal(landscape$equilibria, c(2, 25, 58, 42, 1))
  expect_equal(colSums(landscape[c("local_minima", "traps")]), c(local_minima = 32, traps = 23))
})

test_that("there is a row per network, multiple and run, and a summary per family", {
  study <- small_study()
  expect_identical(study$name, rep(letters[1:4], each = 6))
  expect_identical(study$run, rep(1:3, 8))
  expect_identical(study$converged, study$steps < 2e4)
  expect_setequal(study$converged, c(TRUE, FALSE))
  expect_identical(summary(study)$family, rep(c("ring", "hubs"), each = 2))
  expect_equal(summary(study)$mean_accuracy[[1]], mean(study$accuracy[c(1:3, 7:9)]))
  expect_output(print(study), "24 runs")
})

test_that("the default is the paper's hundred networks", {
  set.seed(2)
  study <- accuracy_experiment(multiples = 1000, patience = 10)
  expect_equal(c(table(study$family)), c(regular = 50, scale_free = 50))
})

test_that("networks whose equilibria all cost the same have accuracy 0", {
  study <- accuracy_experiment(list(no_links(2), igraph::make_full_graph(3)), 10, patience = 5)
  expect_true(all(study$accuracy == 0 & study$converged))
})

test_that("the result is the same on any threads and on a cluster of two workers", {
  expect_identical(small_study(threads = 1), small_study(threads = 2))
  expect_false(identical(small_study(seed = 2), small_study()))
  skip_on_cran()
  withr::local_envvar(R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep))
  cluster <- parallel::makePSOCKcluster(2)
  withr::defer(parallel::stopCluster(cluster))
  alone <- small_study()
  before <- future::plan(future::cluster, workers = cluster)
  withr::defer(future::plan(before))
  folder <- withr::local_tempfile()
  expect_identical(small_study(folder = folder), alone)
  expect_length(list.files(folder), 5)
  loaded <- parallel::clusterEvalQ(cluster, isNamespaceLoaded("bestshot"))
  expect_identical(loaded, list(TRUE, TRUE))
})

test_that("a study that was killed resumes with the same result", {
  skip_on_cran()
  folder <- withr::local_tempfile()
  study <- function(folder) {
    set.seed(3)
    graphs <- replicate(12, bestshot::sample_scale_free(), simplify = FALSE)
    bestshot::accuracy_experiment(graphs, 1, steps = 3e6, folder = folder)
  }
  child <- callr::r_bg(study, list(folder))
  while (child$is_alive() && length(list.files(folder)) < 3) Sys.sleep(0.005)
  child$kill()
  done <- list.files(folder, "network", full.names = TRUE)
  expect_true(length(done) %in% 2:11)
  times <- file.mtime(done)
  writeBin(as.raw(1:9), file.path(folder, "network-12.rds"))
  expect_identical(study(folder), study(NULL))
  expect_identical(file.mtime(done), times)
})

test_that("a folder from other settings is refused, and left alone", {
  folder <- withr::local_tempfile()
  small_study(folder = folder)
  sums <- tools::md5sum(list.files(folder, full.names = TRUE))
  expect_refused(small_study(folder = folder, steps = 100), "steps", "folder")
  expect_refused(small_study(folder = folder, seed = 2), "seed", "folder")
  expect_refused(accuracy_experiment(list(star(3)), folder = folder), "networks", "folder")
  expect_identical(tools::md5sum(list.files(folder, full.names = TRUE)), sums)
})

test_that("bad arguments are named", {
  expect_refused(accuracy_experiment(list()), "graphs")
  expect_refused(accuracy_experiment(list(star(2)), -1), "multiples")
  expect_refused(accuracy_experiment(list(star(2)), folder = 1), "folder")
  expect_refused(accuracy_experiment(list(star(2), links(1:120))), "Network 2", "limit")
})

test_that("with plain rates the solver gives the ends of the scale, on networks of any size", {
  set.seed(1)
  graphs <- list(bestshot_example("regular"), sample_scale_free(200))
  study <- accuracy_experiment(
    graphs, runs = 3, steps = 50, epsilon = c(0.2, 2), target = c("uniform", "learn")
  )
  # The regular example has equilibria of 4 to 8 contributors.
  expect_equal(study$accuracy[1:9], (study$final_size[1:9] - 4) / 4)
  expect_true(all(study$proved))
  expect_identical(summary(study)$epsilon, c(0.2, 2, NA))
  expect_refused(accuracy_experiment(graphs, target = "degree"), "epsilon")
  expect_refused(accuracy_experiment(graphs, 10, epsilon = 1), "not both")
  skip_if_not_installed("ggplot2")
  expect_identical(nlevels(drawn(plot(study))[[1]]$PANEL), 4L)
})

test_that("a study resumes from its own seeds and networks, and refuses a part of another", {
  folders <- c(withr::local_tempdir(), withr::local_tempdir())
  study <- function(folder) {
    stats::runif(1)
    accuracy_experiment(multiples = 500, steps = 20, folder = folder)
  }
  set.seed(2)
  first <- study(folders[[1]])
  parts <- file.path(folders, "network-7.rds")
  unlink(parts[[1]])
  expect_identical(study(folders[[1]]), first)
  study(folders[[2]])
  file.copy(parts[[2]], parts[[1]], overwrite = TRUE)
  expect_refused(study(folders[[1]]), "network-7.rds", "folder")
})
