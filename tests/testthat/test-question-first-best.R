test_that("the checked values are found and proved", {
  found <- first_best(dumbbell())
  expect_identical(
    as.list(found[c("size", "cost", "contributors", "bound", "proved", "stop_reason", "subsidy")]),
    list(
      size = 2L, cost = 2, contributors = list(1:2), bound = 2, proved = TRUE,
      stop_reason = "proved", subsidy = 2
    ),
    ignore_attr = TRUE
  )
  proved <- function(...) with(first_best(...), cost[proved])
  expect_identical(c(proved(karate()), proved(karate(), igraph::degree(karate()))), c(4, 36))
  # The domination numbers of square grids are OEIS A104519.
  expect_equal(vapply(1:10, function(n) proved(grid(n)), 0), c(1, 2, 3, 4, 7, 10, 12, 16, 20, 24))
  expect_identical(proved(igraph::make_ring(10000)), 3334)
  skip_if_not_installed("maps")
  cities <- function(radius) suppressMessages(spatial_network(maps::us.cities, radius))
  expect_identical(c(proved(cities(100)), proved(cities(250))), c(165, 51))
})

test_that("it agrees with brute force, or lists all the nodes that cannot be served", {
  set.seed(1)
  infeasible <- 0
  for (trial in 1:250) {
    g <- random_graph(sample(1:22, 1))
    n <- igraph::vcount(g)
    cost <- random_costs(n)
    role <- sample(3, n, replace = TRUE, prob = c(stats::runif(2, 0, c(0.15, 0.6)), 1))
    always <- which(role == 1)
    never <- which(role == 2)
    optional <- which(stats::runif(n) < sample(c(0, 0.3), 1))
    solve <- function() first_best(g, cost, always = always, never = never, optional = optional)
    if (oracle_first_best(g, cost, always, never, optional) == Inf) {
      infeasible <- infeasible + 1
      stranded <- expect_error(solve(), class = "bestshot_error_infeasible")$nodes
      expect_identical(stranded, setdiff(oracle_unserved(g, which(role != 2)), optional))
      optional <- c(optional, stranded)
    }
    found <- solve()
    set <- found$contributors[[1]]
    expect_equal(found$cost[found$proved], oracle_first_best(g, cost, always, never, optional))
    expect_true(
      all(always %in% set, !never %in% set, oracle_unserved(g, set) %in% optional) &&
        isTRUE(all.equal(found$subsidy, set_costs(
          list(setdiff(set[rowSums(adjacency(g)[set, set, drop = FALSE]) > 0], always)), cost
        )))
    )
  }
  expect_gt(infeasible, 15)
})

test_that("it is never costlier than an equilibrium, and its bound holds when time is short", {
  set.seed(2)
  graphs <- list(
    igraph::sample_k_regular(300, 4), igraph::sample_pa(400, m = 3, directed = FALSE),
    igraph::sample_grg(600, 0.08), igraph::sample_gnp(120, 0.2)
  )
  for (g in graphs) {
    cost <- random_costs(igraph::vcount(g))
    long <- first_best(g, cost, iterations = 60)
    short <- first_best(g, cost, iterations = 1)
    expect_lte(long$cost, optimal_equilibrium(g, cost, iterations = 60)$cost)
    expect_lte(short$bound, long$cost)
    expect_lte(first_best(g, cost, time_limit = 1e-6, start = long)$cost, long$cost)
  }
})

test_that("with iterations, the result depends on the seed and not on the threads", {
  g <- withr::with_seed(3, igraph::disjoint_union(lapply(c(300, 90, 80), function(n) {
    igraph::sample_k_regular(n, 5)
  })))
  solve <- function(threads) withr::with_seed(1, first_best(g, iterations = 40, threads = threads))
  expect_identical(solve(1), solve(2))
})

test_that("a result prints, remembers its nodes' roles, and is no equilibrium", {
  found <- first_best(dumbbell(), never = c(2, 8), optional = 8)
  expect_output(print(found), "first best of a network of 8 nodes \\(2 never, 1 optional\\)")
  expect_identical(first_best(dumbbell(), start = found)$cost, found$cost)
  best <- first_best(dumbbell())
  expect_false(is_equilibrium(dumbbell(), best))
  expect_refused(incentive_path(dumbbell(), 3:8, best), "could order", "not_equilibrium")
  expect_refused(anneal_bestshot(dumbbell(), start = best), "could order", "not_equilibrium")
  expect_identical(optimal_equilibrium(dumbbell(), start = best)$size, 4L)
  expect_identical(first_best(no_links(0))$size, 0L)
  expect_identical(first_best(no_links(2), 1:2, never = 1:2, optional = 1:2)$cost, 0)
})

test_that("sites apart from demand take costs and fixed nodes of their own, and have no game", {
  g <- named(links(1, 4, 2, 4, 1, 5, 3, 5, 2, 6, 3, 6), c("a", "b", "c", "a", "y", "z"))
  igraph::vertex_attr(g)[c("site", "stands")] <- list(1:6 > 3, c(NA, NA, NA, FALSE, FALSE, TRUE))
  g$sites_apart <- TRUE
  chosen <- function(...) first_best(g, ...)$contributors[[1]]
  expect_identical(chosen(c(9, 1, 1)), 5:6)
  expect_identical(chosen(c(z = 9, a = 1, y = 1)), 4:5)
  expect_identical(chosen(c(NA, NA, NA, 1, 2, 9), always = "stands"), c(4L, 6L))
  expect_identical(chosen(never = "a"), 5:6)
  expect_identical(chosen(optional = "a"), 6L)
  expect_output(print(first_best(g, never = "a")), "for 3 places and 3 sites \\(1 never\\)")
  expect_refused(first_best(g, always = 1), "must hold sites")
  for (f in c(optimal_equilibrium, anneal_bestshot, equilibria, play_bestshot, node_importance)) {
    expect_refused(f(g), "first_best", "sites")
  }
})

test_that("where nothing is left to buy, costs of any span are proved", {
  found <- first_best(star(2), c(1, 0.01, 1e15), always = 1)
  expect_identical(c(found$cost, found$bound, found$proved), c(1, 1, TRUE))
})
