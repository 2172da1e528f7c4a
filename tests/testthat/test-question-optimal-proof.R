test_that("huge costs beside nearly equal ones give the right proof", {
  found <- optimal_equilibrium(igraph::make_full_graph(3), c(1e12 + 2, 1e12 + 1, 1e18))
  expect_identical(found$contributors, list(2L))
  expect_true(found$proved)
  found <- optimal_equilibrium(path(2), c(4e15 + 1, 4e15))
  expect_identical(found$contributors[found$proved], list(2L))
})

test_that("a difference that is lost in the rounding is not proved, and the bound allows for it", {
  found <- optimal_equilibrium(links(1, 2, n = 3), c(2, 1, 1e18))
  expect_false(found$proved)
  expect_identical(found$stop_reason, "precision")
  expect_lte(found$bound, 1e18)
})

test_that("proofs and bounds hold in exact arithmetic", {
  expect_identical(
    compare_digits(as_digits(c(1e18, 0.5, 1e18 + 128)), as_digits(1e18)), c(0, -1, 1)
  )
  verdicts <- vapply(1:400, function(seed) withr::with_seed(seed, judge_random_proof()), "")
  expect_identical(which(verdicts == "false"), integer())
  expect_gt(mean(verdicts == "proved"), 0.8)
})

test_that("computed costs are proved, with ties and without", {
  set.seed(1)
  g <- igraph::sample_tree(3000)
  for (cost in list(sqrt(igraph::degree(g)), stats::rexp(3000), igraph::degree(g) / 3)) {
    expect_true(optimal_equilibrium(g, cost)$proved)
  }
})

test_that("nodes that cannot contribute cost no precision", {
  set.seed(2)
  g <- igraph::sample_tree(10000)
  other <- optimal_equilibrium(g, worst = TRUE)$contributors[[1]]
  never <- sample(setdiff(1:10000, other), 1000)
  for (solve in c(optimal_equilibrium, first_best)) {
    expect_true(solve(g, sqrt(igraph::degree(g)), never = never)$proved)
  }
})

test_that("computed costs are proved once the bound is within a tie of the best set", {
  set.seed(3)
  g <- igraph::sample_gnm(1500, 1700)
  cost <- sqrt(1 + igraph::degree(g))
  found <- optimal_equilibrium(g, cost, iterations = 1000)
  expect_true(found$proved)
  # Costs of four decimals need no tie, and each differs from the true one by at most 5e-5.
  rounded <- optimal_equilibrium(g, round(cost, 4), iterations = 1000)
  expect_true(rounded$proved)
  expect_lte(found$cost, sum(cost[rounded$contributors[[1]]]) + 1e-6)
  expect_lte(abs(found$cost - rounded$cost), 5e-5 * max(found$size, rounded$size))
})

test_that("large costs that differ by cents are told apart, however they were computed", {
  withr::local_seed(1)
  forms <- list(
    function(k) 1e10 + k / 100, function(k) 1e10 * (1 + k * 1e-12),
    function(k) 1e10 + k / 100 + sqrt(2)
  )
  for (form in rep(forms, 5)) {
    g <- igraph::sample_k_regular(36, 4)
    cents <- sample(0:20, 36, replace = TRUE)
    # The fewest nodes win, and among those the fewest cents.
    least <- min(set_costs(as.list(equilibria(g)$contributors), 1000 + cents))
    found <- optimal_equilibrium(g, form(cents), iterations = 500)
    true_cost <- sum(form(cents)[found$contributors[[1]]])
    excess <- sum(1000 + cents[found$contributors[[1]]]) - least
    expect_true(!found$proved || excess == 0)
    expect_lte(found$bound, true_cost - excess / 100 + 0.002)
  }
  expect_lt(cost_tie(forms[[3]](0:20)), 0.002)
  expect_identical(c(cost_tie(NULL), cost_tie(c(0.1 + 0.2, 0.3, 1))), c(1e-6, 3e-7))
})
