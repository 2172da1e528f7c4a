test_that("the default call finds the optimum of the paper's examples", {
  set.seed(1)
  expect_equal(min(anneal_bestshot(bestshot_example("regular"))$size), 4)
  expect_equal(min(anneal_bestshot(bestshot_example("scale_free"))$size), 4)
  expect_equal(min(anneal_bestshot(karate())$size), 4)
})

test_that("every reported state is an equilibrium with the reported cost", {
  set.seed(2)
  for (n in rep(c(3, 12, 64, 65, 150), 6)) {
    g <- random_graph(n)
    cost <- random_costs(n)
    runs <- anneal_bestshot(g, c(0.05, 1), steps = 500, runs = 1, cost = cost, trace = 501)
    states <- c(runs$contributors, runs$final_contributors)
    expect_true(all(vapply(states, oracle_is_equilibrium, NA, g = g)))
    expect_equal(c(runs$cost, runs$final_cost), set_costs(states, cost))
    trace <- run_trace(runs[1, ])
    expect_equal(trace$best_cost, cummin(trace$cost))
    expect_equal(trace$cost[c(1, nrow(trace))], c(runs$start_cost[1], runs$final_cost[1]))
    expect_equal(runs$best_step[1], trace$step[trace$cost < runs$cost[1] + 1e-9][1])
  }
})

test_that("a seed fixes the result, whatever the threads and the trace", {
  for (g in list(karate(), grid(12))) {
    anneal <- function(...) withr::with_seed(3, anneal_bestshot(g, c(0.2, 1), 2000, 3, ...))
    expect_identical(anneal(threads = 1), anneal(threads = 2))
    expect_identical(anneal(trace = 0)$final_contributors, anneal()$final_contributors)
  }
  expect_gt(length(unique(anneal()$final_contributors)), 5)
})

test_that("each epsilon gets its runs", {
  runs <- anneal_bestshot(karate(), c(0.1, Inf), steps = 10, runs = 2)
  expect_identical(runs$run, 1:4)
  expect_identical(runs$epsilon, c(0.1, 0.1, Inf, Inf))
  expect_identical(runs$stop_reason, rep("steps", 4))
})

test_that("defaults follow the unit of cost", {
  cost <- seq(1, 3, length.out = 34)
  anneal <- function(cost) withr::with_seed(4, anneal_bestshot(karate(), steps = 500, cost = cost))
  expect_equal(anneal(cost * 1024)$epsilon, anneal(cost)$epsilon / 1024)
  expect_identical(anneal(cost * 1024)$final_contributors, anneal(cost)$final_contributors)
})

test_that("patience counts steps at one cost, while the state moves on", {
  runs <- anneal_bestshot(igraph::make_full_graph(5), steps = 2^40, patience = 50, runs = 1)
  expect_equal(as.list(runs)[c("steps", "accepted", "stop_reason")], list(
    steps = 50, accepted = 50, stop_reason = "patience"
  ))
  set.seed(5)
  trace <- run_trace(anneal_bestshot(karate(), 1, 1e4, 1, patience = 30, trace = 1e5))
  stays <- rle(trace$cost)$lengths
  expect_equal(which(stays > 30), length(stays))
  expect_equal(stays[length(stays)], 31)
})

test_that("costs that tie but for rounding are equal", {
  for (pad in c(0, 65)) {
    g <- igraph::add_vertices(star(2), pad)
    cost <- c(0.3, 0.1, 0.2, rep(0.7, pad))
    runs <- anneal_bestshot(g, Inf, 1000, 1, cost = cost, patience = 100)
    expect_equal(c(runs$steps, runs$accepted, runs$best_step), c(100, 100, 0))
  }
})

test_that("a run stops at its goal", {
  set.seed(6)
  runs <- anneal_bestshot(karate(), steps = 1e6, goal = 6)
  expect_identical(unique(runs$stop_reason), "goal")
  expect_identical(runs$steps, runs$best_step)
  expect_true(all(runs$final_size <= 6))
})

test_that("the trace is bounded and spans the run", {
  trace <- run_trace(anneal_bestshot(karate(), steps = 1e5, runs = 2, trace = 30))
  expect_equal(as.vector(table(trace$run)), c(30, 30))
  expect_equal(range(trace$step), c(0, 1e5))
  expect_equal(nrow(run_trace(anneal_bestshot(karate(), steps = 10, trace = 0))), 0)
})

test_that("odd graphs work", {
  for (n in c(0, 1, 5, 100)) {
    runs <- anneal_bestshot(no_links(n), runs = 1)
    expect_identical(runs$contributors, list(seq_len(n)))
    expect_identical(runs$stop_reason, "no_flip")
    expect_output(print(runs), "saves 0")
  }
  expect_equal(anneal_bestshot(igraph::make_full_graph(80), steps = 100, runs = 1)$size, 1)
  messy <- links(1, 1, 1, 2, 2, 1, 2, 3, 4, 4, n = 5)
  expect_identical(anneal_bestshot(messy, steps = 100, runs = 1)$contributors, list(c(2L, 4L, 5L)))
  expect_equal(anneal_bestshot(named(star(2), rep("a", 3)), steps = 10, runs = 1)$size, 1)
  stuck <- anneal_bestshot(star(3), target = c(1, 0, 0, 0), start = 2:4, runs = 1)
  expect_equal(list(stuck$steps, stuck$stop_reason), list(1, "no_flip"))
})

test_that("large graphs work", {
  set.seed(7)
  expect_identical(anneal_bestshot(star(1e6), steps = 1e5, runs = 1)$contributors, list(1L))
  g <- igraph::sample_pa(2.1e5, m = 2, directed = FALSE)
  runs <- anneal_bestshot(g, steps = 2e5, runs = 1)
  expect_true(is_equilibrium(g, runs))
  expect_lt(runs$size, runs$start_size)
})

test_that("bad arguments are named", {
  bad <- list(
    epsilon = list(NA, -1, 0, "a", numeric(), c(1, NaN)),
    steps = list(NA, -1, 1.5, 1:2, Inf, 2^54),
    runs = list(NA, 0, 1.5, 1:2),
    patience = list(NA, 0, 1.5, 1:2),
    threads = list(NA, 0, 1.5, 1:2, 1e6),
    trace = list(NA, -1, 1),
    goal = list(NA, -1, 1:2),
    target = list(NA, "hubs", 1:2, c(1, 1, -1, 1)),
    cost = list(NA, 1:2, c(1, 1, NA, 1), c(1, 0, 1, 1), c(1, Inf, 1, 1), "price", rep(1e308, 4)),
    start = list(NA, 0, 5, 1.5, "a", c(TRUE, FALSE), list(1, 2))
  )
  for (arg in names(bad)) {
    for (value in bad[[arg]]) {
      call <- c(list(star(3)), stats::setNames(list(value), arg))
      expect_refused(do.call(anneal_bestshot, call), paste0("`", arg, "`"))
    }
  }
  expect_refused(anneal_bestshot("graph"), "`graph`")
  expect_refused(anneal_bestshot(star(3), runs = 1e9), "`runs`", "limit")
})

test_that("a start that is no equilibrium is refused, with a node at fault", {
  g <- named(path(4), c("a", "b", "c", "d"))
  expect_refused(anneal_bestshot(g, start = c("a", "b", "d")), '"a".*"b"', "not_equilibrium")
  expect_refused(anneal_bestshot(g, start = "a"), '"c" does not contribute', "not_equilibrium")
})

test_that("print and summary say who contributes and what that saved", {
  g <- named(star(4), c("hub", letters[1:4]))
  runs <- anneal_bestshot(g, c(1, 2), steps = 5, runs = 2, start = 2:5)
  expect_output(print(runs), "1 of 5 nodes.*Contributors: hub.*All runs.*saves 3 \\(75%\\)")
  expect_equal(summary(runs)$by_epsilon[c("epsilon", "runs", "hits")], data.frame(
    epsilon = 1:2, runs = 2, hits = 2
  ))
  expect_output(print(summary(runs)), "mean_final_cost")
  expect_s3_class(summary(runs[c("size", "cost")]), "table")
})

test_that("the print is that of the runs, and not of the luckiest", {
  runs <- withr::with_seed(1, anneal_bestshot(star(3), steps = 0, runs = 40))
  hits <- sum(runs$size == 1)
  expect_output(print(runs), paste(hits, "runs reached that cost. The runs range from 1 to 3"))
  expect_output(print(runs), "The mean run saves 0 ")
})
