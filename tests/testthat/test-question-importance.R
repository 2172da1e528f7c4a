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
    engine <- c("search", "dp")[[trial %% 2 + 1]]
    forced <- with_engine(engine, with(problem, node_importance(g, cost, always, never)))
    expect_equal(as.list(forced)[names(truth)], truth)
  }
})

# The solver's answer for every component of a problem, as if none could be counted.
solver_importance <- function(problem) {
  count_nothing <- function(problem, ...) {
    g <- igraph::make_graph(t(problem$edges), problem$n, directed = FALSE)
    blank <- rep(NA_real_, problem$n)
    list(
      share = blank, share_optimal = blank, extra_with = blank, extra_without = blank, least = 0,
      proved = logical(problem$n), least_proved = TRUE, feasible = TRUE,
      out_of_reach = unname(split(seq_len(problem$n), igraph::components(g)$membership))
    )
  }
  found <- with_replaced("exact_importance", count_nothing, node_importance(
    problem$g, problem$cost, problem$always, problem$never, time_limit = 600
  ))
  as.list(found)[c("cost_with", "cost_without", "proved")]
}

test_that("so do the costs that the solver finds", {
  set.seed(2)
  for (trial in 1:40) {
    problem <- feasible_problem(sample(8:16, 1))
    truth <- brute_importance(problem)[3:4]
    found <- solver_importance(problem)
    expect_equal(found[names(truth)], truth)
    expect_true(all(found$proved))
  }
})

test_that("one huge cost hides no difference between the small ones, on either route", {
  set.seed(5)
  for (trial in 1:6) {
    # Node 15 must contribute, and lies in the same component as the rest.
    g <- igraph::add_edges(igraph::sample_gnp(14, 0.3) + 3, c(1, 16, 16, 15, 15, 17))
    cost <- c(sample.int(20, 14, replace = TRUE), 1e14, 1, 1)
    problem <- list(g = g, cost = cost, never = 16:17, sets = oracle_fixed(g, never = 16:17))
    problem$totals <- set_costs(problem$sets, cost)
    truth <- brute_importance(problem)
    found <- solver_importance(problem)
    expect_identical(found[1:2], truth[3:4])
    expect_true(all(found$proved))
    exact <- node_importance(g, cost, never = 16:17)
    expect_identical(as.list(exact)[c("cost_with", "cost_without")], truth[3:4])

    cost[1:14] <- sqrt(cost[1:14] + 0.5)
    problem$totals <- set_costs(problem$sets, cost)
    exact <- node_importance(g, cost, never = 16:17)
    # A double near 1e14 is a multiple of 1/64.
    expect_lt(max(abs(exact$cost_with - brute_importance(problem)$cost_with), na.rm = TRUE), 0.2)
  }
})

test_that("only a component that is too hard to count has NA shares, and no cost is then certain", {
  hard <- withr::with_seed(3, igraph::sample_k_regular(400, 5))
  found <- node_importance(igraph::disjoint_union(hard, karate()), time_limit = 0.2)
  expect_identical(found$share[1:400], rep(NA_real_, 400))
  expect_equal(found$share[400 + c(1, 17, 25)], c(8, 118, 80) / 228)
  expect_identical(found$cost_without[[401]] - found$cost_with[[401]], 3)
  expect_false(any(found$proved))
  expect_true(all(pmin(found$cost_with, found$cost_without) <= found$cost_with[[401]]))
})

test_that("a share is 0 or 1 only if it is so exactly", {
  # A hub is linked to both ends of k separate links. It contributes in 1 of 2^k + 1 equilibria, its
  # leaf in all the others, and these costs make them all optimal.
  for (k in c(70, 1200)) {
    hub <- 2 * k + 1
    g <- links(seq_len(2 * k), rbind(hub, c(seq_len(2 * k), hub + 1)))
    found <- node_importance(g, c(rep(1, 2 * k), k + 1, 1))[hub + 0:1, ]
    shares <- c(found$share, found$share_optimal)
    expect_true(all(shares > 0 & shares < 1))
    expect_equal(shares, c(0, 1, 0, 1))
    expect_identical(found$cost_without, rep(k + 1, 2))
    expect_output(print(found), ">0.9999999 +>0.9999999")
  }
  expect_identical(node_importance(g)$share_optimal[hub + 0:1], c(1, 0))
})

test_that("each of many components has the values that it has alone", {
  part <- withr::with_seed(6, igraph::sample_gnp(14, 0.6))
  alone <- node_importance(part)
  found <- node_importance(igraph::disjoint_union(rep(list(part), 200)))
  expect_equal(found$share, rep(alone$share, 200))
  expect_identical(found$cost_with, rep(alone$cost_with, 200) + 199 * min(alone$cost_with))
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
    for (engine in c("auto", c("search", "dp")[[trial %% 2 + 1]])) {
      game <- with(problem, bestshot_game(g, cost, always, never))
      sets <- with_engine(engine, as.list(equilibria(game, best = k)$contributors))
      expect_equal(set_costs(sets, problem$cost), truth)
      expect_true(!anyDuplicated(sets) && all(keys(sets) %in% keys(problem$sets)))
    }
  }
  expect_identical(equilibria(grid(10), best = 17)$size, rep(24:25, c(4, 13)))
  expect_identical(equilibria(karate(), min_size = 9, best = 2)$size, c(9L, 9L))
  expect_refused(equilibria(karate(), best = 0), "best")
})

test_that("the variants of an equilibrium give each spoke of a large hub both its costs", {
  problem <- compile_game(bestshot_game(star(5000)))
  costs <- variant_costs(problem, 1L, new_clock(Inf))
  expect_identical(costs, rbind(c(5000, 1), cbind(rep(1, 5000), 5000)))
})
