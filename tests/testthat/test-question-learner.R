test_that("no learned link is false, by either entrance, and in the end all are found", {
  set.seed(8)
  for (trial in 1:25) {
    g <- random_graph(sample(5:40, 1))
    truth <- adjacency(g)
    runs <- anneal_bestshot(g, 0.3, 60, runs = 3, target = "learn")
    expect_true(all(adjacency(learned_links(runs)) <= truth))
    expect_true(all(vapply(runs$final_contributors, oracle_is_equilibrium, NA, g = g)))
    if (igraph::ecount(g) == 0) next
    planner <- planner_start(profile(g, runs$contributors[[1]]), 0.3, target = "learn")
    expect_true(all(adjacency(learned_links(drive(planner, population(g), 30))) <= truth))
  }
  g <- named(karate(), paste0("n", 1:34))
  links <- learned_links(anneal_bestshot(g, steps = 500, target = "learn"))
  expect_identical(adjacency(links), adjacency(g))
  expect_identical(igraph::V(links)$name, igraph::V(g)$name)
  expect_refused(learned_links(anneal_bestshot(g, steps = 9)), "no record")
})

test_that("once she knows the network she ends on an optimum, whatever the costs", {
  set.seed(9)
  graphs <- c(
    lapply(c("counterexample_9", "counterexample_12"), bestshot_example),
    list(igraph::make_star(12, "undirected"), igraph::make_full_graph(7), igraph::make_ring(2)),
    lapply(sample(3:12, 25, TRUE), random_graph)
  )
  for (g in graphs) {
    n <- igraph::vcount(g)
    sets <- oracle_equilibria(g)
    for (cost in list(rep(1, n), stats::runif(n, 0.5, 2), 10^stats::runif(n, -4, 4))) {
      least <- min(vapply(sets, function(set) sum(cost[set]), 0))
      runs <- anneal_bestshot(g, steps = 25 * n, runs = 3, cost = cost, target = "learn")
      expect_equal(runs$final_cost, rep(least, 3), tolerance = 1e-11)
    }
  }
})

test_that("she says that she has finished only on an optimum, and then stays there", {
  set.seed(10)
  for (trial in 1:8) {
    g <- random_graph(sample(4:12, 1))
    cost <- sample(1:4, igraph::vcount(g), TRUE)
    sets <- oracle_equilibria(g)
    costs <- vapply(sets, function(set) sum(cost[set]), 0)
    planner <- planner_start(profile(g, sets[[which.max(costs)]]), cost = cost, target = "learn")
    planner <- drive(planner, population(g), 300, until_done = TRUE)
    expect_true(planner$finished)
    expect_identical(adjacency(learned_links(planner)), adjacency(g))
    expect_equal(sum(cost[planner$actions]), min(costs))
    expect_output(print(planner), "no equilibrium of it costs less")
    if (igraph::ecount(g) == 0) next
    later <- drive(planner, population(g), 5)
    expect_true(later$finished)
    expect_equal(utils::tail(later$history$cost, 5), rep(min(costs), 5))
  }
  expect_false(planner_start(karate_start(), target = "learn")$finished)
})

test_that("a prohibitive cost, which drowns the others in rounding, gives no false proof", {
  set.seed(14)
  g <- bestshot_example("counterexample_12")
  cost <- c(1e30, sqrt(2:12))
  least <- min(vapply(oracle_equilibria(g), function(set) sum(cost[set]), 0))
  for (start in oracle_equilibria(g)[1:4]) {
    planner <- planner_start(profile(g, start), cost = cost, target = "learn")
    planner <- drive(planner, population(g), 60)
    expect_equal(sum(cost[planner$actions]), least)
    expect_false(planner$finished)
  }
})

test_that("she is ahead of the uniform planner early and late, and needs far fewer flips", {
  set.seed(11)
  g <- grid(8) # Its optimum has 16 contributors.
  rates <- c(0.3, 0.5, 1, 5)
  for (steps in c(100, 1000)) {
    uniform <- anneal_bestshot(g, rates, steps, 40, goal = 16, trace = 0)
    learner <- anneal_bestshot(g, steps = steps, runs = 20, target = "learn", goal = 16, trace = 0)
    expect_lt(mean(learner$size), min(tapply(uniform$size, uniform$epsilon, mean)))
  }
  expect_identical(unique(learner$size), 16L)
  uniform <- anneal_bestshot(g, rates, 2e4, 40, goal = 16, trace = 0)
  flips <- min(tapply(uniform$steps, uniform$epsilon, stats::median))
  expect_lt(stats::median(learner$steps), flips / 5)
})

test_that("she is as quick one step at a time as in a run", {
  set.seed(12)
  start <- karate_start()
  stepwise <- replicate(8, {
    drive(planner_start(start, target = "learn"), population(karate()), 300, TRUE)$history$best_cost
  }, simplify = FALSE)
  runs <- anneal_bestshot(karate(), NULL, 300, 100, which(start), target = "learn", goal = 4)
  flips <- vapply(stepwise, function(best) match(4, best), 0L)
  expect_gt(stats::wilcox.test(flips, runs$steps, exact = FALSE)$p.value, 1e-3)
})

test_that("her runs depend on neither epsilon nor the threads", {
  run <- function(epsilon, threads) {
    set.seed(13)
    runs <- anneal_bestshot(grid(6), epsilon, 200, 4, target = "learn", threads = threads)
    as.list(runs)[c("contributors", "final_contributors", "accepted", "learned")]
  }
  expect_identical(run(0.01, 1), run(5, 2))
})
