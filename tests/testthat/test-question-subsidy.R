test_that("the least subsidy agrees with brute force, on links and arcs and with any costs", {
  set.seed(1)
  lowered <- 0
  for (trial in seq_len(as.integer(Sys.getenv("BESTSHOT_SUBSIDIES", 150)))) {
    truth <- random_arc_game(sample(4:11, 1), mutual = trial %% 2 == 0)
    if (!any(truth$serving)) next
    cost <- truth$cost[truth$serving]
    subsidies <- truth$subsidy[truth$serving][cost - min(cost) <= 1e-12 * min(cost)]
    lowered <- lowered + (min(subsidies) < max(subsidies))
    found <- first_best(truth$game)
    expect_equal(c(found$cost, found$subsidy), c(min(cost), min(subsidies)))
    expect_identical(found$subsidy_bound, found$subsidy)
    prices <- suppressWarnings(price_of_anarchy(truth$game, runs = 1))
    expect_equal(c(prices$subsidy[[1]], prices$subsidy_bound[[1]]), rep(min(subsidies), 2))
  }
  expect_gt(lowered, 15)
})

test_that("GLPK confirms the least subsidy on graphs of some dozen nodes", {
  skip_if_not_installed("Rglpk")
  set.seed(2)
  for (trial in seq_len(as.integer(Sys.getenv("BESTSHOT_SUBSIDIES", 150)) %/% 10)) {
    n <- sample(25:60, 1)
    g <- middling_graphs[[sample(c("hubs", "sparse", "power_law", "places"), 1)]](n)
    cost <- sample(list(1, 1:3, c(0.1, 0.2, 0.3), c(1, 4 / 3), sqrt(1:2)), 1)[[1]]
    cost <- cost[sample.int(length(cost), n, TRUE)]
    optional <- which(stats::runif(n) < sample(c(0, 0.2), 1))
    found <- first_best(g, cost, optional = optional, prefer = "subsidy", time_limit = Inf)
    expect_equal(c(found$subsidy, found$subsidy_bound), rep(glpk_subsidy(g, cost, optional), 2))
  }
})

test_that("the order of the vertices does not change it, and a ring of four needs none", {
  set.seed(3)
  g <- igraph::sample_pa(80, m = 2, directed = FALSE)
  expect_length(unique(replicate(5, first_best(igraph::permute(g, sample(80)))$subsidy)), 1)
  expect_identical(first_best(igraph::make_ring(4), start = 1:2)$subsidy, 0)
  expect_refused(first_best(g, prefer = "cost"), "prefer")
})

test_that("a set that saves much subsidy for a little more cost is no first best", {
  # Nodes 2 to 8 serve costly leaves. Node 9 costs a little more than the centre, who can serve it.
  g <- links(rbind(1, 2:9), rbind(2:8, 10:16))
  cost <- c(rep(1, 8), 1.001, rep(50, 7))
  found <- first_best(g, cost)
  expect_identical(c(found$cost, found$subsidy, found$subsidy_bound), c(8, 8, 8))
})

test_that("a short search keeps the cost, reports a range, and follows the seed", {
  set.seed(4)
  g <- igraph::sample_pa(1500, m = 2, directed = FALSE)
  short <- function(threads) withr::with_seed(1, first_best(g, iterations = 20, threads = threads))
  rough <- short(1)
  expect_identical(rough$contributors, short(2)$contributors)
  longer <- first_best(g, start = rough, prefer = "subsidy", iterations = 300)
  expect_identical(longer$cost, rough$cost)
  expect_false(is.unsorted(c(rough$subsidy_bound, longer$subsidy, rough$subsidy)))
  expect_lt(rough$subsidy_bound, rough$subsidy)
})
