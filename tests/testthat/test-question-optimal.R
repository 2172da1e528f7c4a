# Whether a result is a true equilibrium, on the right side of the optimum, with an honest bound.
is_sound <- function(found, g, cost, worst, proof_due = TRUE) {
  sign <- if (worst) -1 else 1
  optimum <- min(sign * equilibria(g, cost = cost)$cost)
  slack <- 1e-11 * abs(optimum)
  oracle_is_equilibrium(g, found$contributors[[1]]) &&
    isTRUE(all.equal(found$cost, set_costs(found$contributors, cost))) &&
    sign * found$bound <= optimum + slack &&
    found$proved == (found$bound == found$cost) &&
    (found$proved || !proof_due)
}

unsound_trials <- function(trials, make_graph, proof_due = TRUE, ...) {
  Filter(x = seq_len(trials), function(trial) {
    g <- make_graph()
    cost <- random_costs(igraph::vcount(g))
    worst <- trial %% 2 == 0
    !is_sound(optimal_equilibrium(g, cost, worst = worst, ...), g, cost, worst, proof_due)
  })
}

tangled <- function() igraph::sample_gnp(sample(40:48, 1), stats::runif(1, 0.15, 0.5))

test_that("small networks of many kinds are solved and proved, best and worst", {
  set.seed(1)
  expect_length(unsound_trials(600, function() random_graph(sample(1:30, 1))), 0)
})

test_that("so are those that need the search and the bounds", {
  set.seed(2)
  expect_length(unsound_trials(100, tangled), 0)
  pieces <- function() {
    igraph::disjoint_union(igraph::sample_gnp(32, 0.6), igraph::sample_gnp(30, 0.5))
  }
  expect_length(unsound_trials(20, pieces), 0)
})

test_that("bounds are valid when the budget ends early", {
  set.seed(3)
  expect_length(unsound_trials(60, tangled, FALSE, iterations = 1), 0)
  expect_length(unsound_trials(20, tangled, FALSE, time_limit = 1e-9), 0)
})

test_that("published optima are found and proved", {
  proved <- function(g, ...) with(optimal_equilibrium(g, ...), size[proved])
  expect_equal(vapply(1:10, function(n) proved(grid(n)), 0), c(1, 2, 3, 4, 7, 10, 12, 16, 21, 24))
  expect_equal(
    vapply(1:6, function(d) proved(igraph::make_lattice(rep(2, d))), 0), c(1, 2, 2, 4, 8, 12)
  )
  expect_equal(c(proved(karate()), proved(karate(), worst = TRUE)), c(4, 20))
  expect_equal(proved(igraph::make_ring(10000)), 3334)
})

test_that("a large tree agrees with the exact counts", {
  set.seed(6)
  g <- igraph::sample_pa(600, directed = FALSE)
  ends <- rbind(optimal_equilibrium(g), optimal_equilibrium(g, worst = TRUE))
  expect_identical(ends$size[ends$proved], range(count_equilibria(g)$size))
})

test_that("every local search keeps to equilibria on networks with hubs", {
  set.seed(7)
  for (trial in 1:8) {
    g <- igraph::sample_pa(400, m = 3, directed = FALSE)
    cost <- random_costs(400)
    worst <- trial > 5
    found <- optimal_equilibrium(g, cost, worst = worst, iterations = 100)
    annealed <- anneal_bestshot(g, steps = 2000, runs = 4, cost = cost)$cost
    expect_true(oracle_is_equilibrium(g, found$contributors[[1]]))
    expect_true(if (worst) found$cost > max(annealed) else found$cost <= min(annealed))
    expect_true(if (worst) found$bound >= found$cost else found$bound <= found$cost)
  }
})

test_that("sparse networks end on an equilibrium near the bound, on the right side of it", {
  set.seed(12)
  for (trial in 1:8) {
    g <- igraph::sample_gnm(500, 800)
    cost <- if (trial > 2) sample.int(20, 500, replace = TRUE)
    worst <- trial %% 2 == 0
    found <- optimal_equilibrium(g, cost, worst = worst, iterations = 150)
    expect_true(oracle_is_equilibrium(g, found$contributors[[1]]))
    gap <- (if (worst) -1 else 1) * (found$cost - found$bound)
    expect_true(gap >= 0 && gap < 0.1 * found$cost)
  }
})

test_that("a budget of iterations makes the result depend on the seed alone", {
  g <- withr::with_seed(8, igraph::sample_k_regular(500, 5))
  solve <- function(seed, threads) {
    withr::with_seed(seed, optimal_equilibrium(g, iterations = 80, threads = threads))
  }
  expect_identical(solve(1, 1), solve(1, 2))
  expect_false(identical(solve(1, 2)$contributors, solve(2, 2)$contributors))
  expect_identical(solve(1, 2)$stop_reason, "iterations")
  expect_identical(optimal_equilibrium(g, time_limit = 0.05)$stop_reason, "time_limit")
})

test_that("odd networks are solved, and bad arguments are named", {
  expect_true(with(optimal_equilibrium(no_links(0)), size == 0 && bound == 0 && proved))
  expect_identical(optimal_equilibrium(no_links(3), worst = TRUE)$contributors, list(1:3))
  expect_identical(optimal_equilibrium(star(1e5))$contributors, list(1L))
  expect_identical(
    optimal_equilibrium(igraph::make_full_graph(300), 300:1)$contributors, list(300L)
  )
  expect_refused(optimal_equilibrium(star(2), time_limit = 0), "time_limit")
  expect_refused(optimal_equilibrium(star(2), worst = NA), "worst")
  expect_refused(optimal_equilibrium(star(2), iterations = 0.5), "iterations")
})
