brute_importance <- function(problem) {
  n <- igraph::vcount(problem$g)
  has <- matrix(vapply(problem$sets, function(set) seq_len(n) %in% set, logical(n)), n)
  optimal <- problem$totals <= min(problem$totals) * (1 + 1e-12)
  least <- function(among) apply(among, 1, function(rows) min(problem$totals[rows], Inf))
  list(
    share = rowMeans(has), share_optimal = rowMeans(has[, optimal, drop = FALSE]),
    cost_with = least(has), cost_without = least(!has)
  )
}

feasible_problem <- function(...) {
  repeat {
    problem <- random_problem(...)
    if (length(problem$sets) > 0) break
  }
  problem$network <- as_network(problem$g, problem$cost, problem$always, problem$never)
  problem$game <- open_game(problem$network)
  problem
}

test_that("the karate club has its checked values", {
  found <- node_importance(karate())[c(1, 17, 25), ]
  expect_equal(found$share, c(8, 118, 80) / 228)
  expect_equal(found$share_optimal, c(1, 1, 1 / 2))
  expect_identical(c(found$cost_with, found$cost_without), c(4, 4, 4, 7, 7, 4))
  ten <- equilibria(karate(), cost = igraph::degree(karate()), best = 10)
  expect_identical(ten$cost, rep(c(36, 37), c(8, 2)))
})

test_that("shares and costs agree with brute force, by either engine", {
  set.seed(1)
  for (trial in 1:200) {
    problem <- feasible_problem()
    truth <- brute_importance(problem)
    found <- with(problem, node_importance(g, cost, always, never))
    expect_equal(as.list(found)[names(truth)], truth)
    expect_true(all(found$proved))
    forced <- exact_importance(problem$game, 30, 2, c("search", "tables")[[trial %% 2 + 1]])
    expect_equal(forced$share_optimal, truth$share_optimal[problem$game$ids])
    expect_equal(forced$cost_without + problem$game$sunk, truth$cost_without[problem$game$ids])
  }
})

test_that("so do the costs that the solver finds", {
  set.seed(2)
  for (trial in 1:40) {
    problem <- feasible_problem(sample(8:16, 1))
    if (problem$game$n == 0) next
    truth <- lapply(
      brute_importance(problem)[3:4], function(x) x[problem$game$ids] - problem$game$sunk
    )
    found <- searched_importance(problem$network, problem$game, 600, 1)
    expect_equal(found[names(truth)], truth)
    expect_true(all(found$proved))
  }
})

test_that("out of the tables' reach, shares are NA and no cost is called certain in vain", {
  g <- withr::with_seed(3, igraph::sample_k_regular(400, 5))
  found <- node_importance(g, time_limit = 0.2)
  expect_true(all(is.na(found$share)) && !any(found$proved))
  expect_true(all(pmin(found$cost_with, found$cost_without) == min(found$cost_with)))
})

test_that("shares stay exact where the count overflows a double", {
  found <- node_importance(igraph::make_ring(6000))
  expect_equal(range(found$share), rep(0.4114955887, 2), tolerance = 1e-8)
  expect_equal(range(found$share_optimal), rep(1 / 3, 2))
  expect_identical(nrow(node_importance(no_links(0))), 0L)
})

test_that("the k cheapest are those of brute force, by either engine", {
  set.seed(4)
  for (trial in 1:200) {
    problem <- feasible_problem()
    k <- sample(c(1, 3, 20, 1000), 1)
    truth <- utils::head(sort(problem$totals), k)
    found <- with(problem, equilibria(g, cost = cost, always = always, never = never, best = k))
    forced <- cheapest_equilibria(problem$game, k, 2, c("search", "tables")[[trial %% 2 + 1]])
    for (sets in list(found$contributors, whole_sets(forced, problem$game))) {
      expect_equal(set_costs(sets, problem$cost), truth)
      expect_true(!anyDuplicated(sets) && all(keys(sets) %in% keys(problem$sets)))
    }
  }
  expect_identical(equilibria(grid(10), best = 17)$size, rep(24:25, c(4, 13)))
  expect_identical(equilibria(karate(), min_size = 9, best = 2)$size, c(9L, 9L))
  expect_refused(equilibria(karate(), best = 0), "best")
})
