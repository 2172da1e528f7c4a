# For 1,000 steps from a uniform start: the exact chance of ending on an optimum, and the mean
# number of reversals. They come from a literal chain that shares no code with the package.
checked <- list(
  regular = rbind(c(0.6492651, 3635.730), c(0.2848690, 3074.379), c(0.6030724, 3061.969)),
  scale_free = rbind(c(0.9421858, 7176.957), c(0.7778067, 6993.635), c(0.9662996, 6892.435)),
  counterexample_9 = rbind(c(0.5078491, 4415.852), c(0.4220551, 4246.683), c(0.5161617, 4146.690))
)
schedules <- list(list(epsilon = 0.5), list(beta = 2), list(beta = 1:4))

expect_mean <- function(x, exact) {
  testthat::expect_lt(abs(mean(x) - exact), 4.5 * stats::sd(x) / sqrt(length(x)))
}

test_that("each schedule has its checked law, and its checked reversals", {
  set.seed(1)
  for (name in names(checked)) {
    chain <- equilibrium_chain(bestshot_example(name))
    for (k in seq_along(schedules)) {
      exact <- checked[[name]][k, ]
      call <- c(list(chain, steps = 1000), schedules[[k]])
      expect_equal(do.call(chain_law, call)$p_optimal, exact[[1]], tolerance = 1e-6)
      for (incentives in c(FALSE, TRUE)) {
        runs <- do.call(anneal_bestshot, c(call, runs = 1500, trace = 0, incentives = incentives))
        expect_mean(runs$final_cost == min(chain$states$cost), exact[[1]])
      }
      expect_mean(runs$reversals, exact[[2]])
    }
  }
})

test_that("stages that warm up again are followed to the step, by every walker", {
  set.seed(2)
  # Only the last of 21 steps may raise the cost. In a star it always would.
  beta <- c(rep(Inf, 20), 0)
  for (spokes in c(5, 40, 200)) {
    runs <- anneal_bestshot(star(spokes), steps = 21, beta = beta, start = 1, runs = 3)
    expect_equal(c(runs$accepted, runs$final_size), rep(c(1, spokes), each = 3))
  }
  g <- igraph::sample_k_regular(3000, 3)
  quick <- anneal_bestshot(g, steps = 3e4, beta = c(6, 6, 1), runs = 60)
  full <- anneal_bestshot(g, steps = 3e4, beta = c(6, 6, 1), runs = 60, incentives = TRUE)
  expect_gt(stats::t.test(quick$accepted, full$accepted)$p.value, 1e-4)
  verdicts <- subset(mechanism_steps(star(3), 7, start = 1, beta = c(90, 80, 70)), !is.na(p_keep))
  expect_equal(log(verdicts$p_keep), -2 * c(90, 80, 70)[ceiling(3 * 1:7 / 7)])
})

test_that("the reversals are the nodes that a planner is told to switch back", {
  set.seed(3)
  g <- bestshot_example("scale_free")
  first <- optimal_equilibrium(g, worst = TRUE)$contributors[[1]]
  for (target in list("uniform", igraph::degree(g), "learn")) {
    told <- replicate(40, {
      planner <- planner_start(1:20 %in% first, 1, target = target)
      count <- 0
      for (step in 1:8) {
        after <- best_response(g, planner$actions, planner_propose(planner))$contributors[[1]]
        planner <- planner_observe(planner, 1:20 %in% after)
        count <- count + length(planner$switch_back)
      }
      count
    })
    runs <- anneal_bestshot(g, 1, 8, 500, first, target = target, incentives = TRUE)
    expect_mean(told, mean(runs$reversals))
  }
})

test_that("the trace and the best step have the incentives paid so far", {
  game <- bestshot_game(karate(), cost = 1:34, always = 34)
  runs <- withr::with_seed(4, anneal_bestshot(game, steps = 50, runs = 5, incentives = TRUE))
  trace <- run_trace(runs)
  expect_identical(trace$incentives[trace$step == 50], runs$incentives)
  expect_identical(trace$incentives[trace$step == runs$best_step[trace$run]], runs$best_incentives)
  expect_identical(trace$reversals[trace$step <= 1], double(10))
})

test_that("planners and schedules stay apart in summaries, traces and plots", {
  set.seed(5)
  runs <- anneal_bestshot(
    karate(), steps = 30, runs = 2, target = c("uniform", "degree", "learn"),
    beta = list(warm = 1, cold = c(2, 9))
  )
  expect_identical(runs$run, 1:10)
  joined <- rbind(runs, anneal_bestshot(karate(), 0.5, 30, 2))
  table <- summary(joined)$by_epsilon
  expect_identical(table$target, c("uniform", "uniform", "degree", "degree", "learn", "uniform"))
  expect_identical(table$schedule, c("warm", "cold", "warm", "cold", NA, NA))
  expect_identical(table$epsilon, c(rep(NA, 5), 0.5))
  expect_identical(nrow(unique(run_trace(joined)[c("target", "schedule")])), 6L)
  skip_if_not_installed("ggplot2")
  expect_identical(nlevels(plot(joined)$data$kind), 6L)
  law <- chain_law(equilibrium_chain(star(3)), steps = 1:4, beta = list(a = 1, b = 2:3))
  expect_identical(levels(plot(law)$data$epsilon), c("a", "b"))
})

test_that("a schedule that makes no sense is refused", {
  expect_refused(anneal_bestshot(star(3), 1, beta = 1), "not both")
  expect_refused(anneal_bestshot(star(3), beta = c(1, -1)), "beta")
  expect_refused(anneal_bestshot(star(3), steps = Inf, time_limit = 1, beta = 1:2), "finite")
  expect_refused(anneal_bestshot(star(3), target = c("degree", "degree")), "different names")
  expect_refused(anneal_bestshot(star(3), incentives = NA), "incentives")
})

test_that("endless runs are as many as the default call's", {
  expect_identical(nrow(anneal_bestshot(karate(), steps = Inf, time_limit = 1)), 16L)
})

test_that("several planners are compared on many networks", {
  runs <- anneal_bestshot(list(a = star(3), b = path(5)), steps = 9, target = c("uniform", "learn"))
  table <- summary(runs)$by_epsilon
  expect_identical(table$network, c("a", "a", "b", "b"))
  expect_identical(table$target, rep(c("uniform", "learn"), 2))
})
