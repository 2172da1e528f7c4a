# Each part of the solver alone, on the problem that a game is compiled into.
posed <- function(g, question = "equilibria", ...) compile_game(bestshot_game(g, ...), question)

# A connected game whose relaxation is seldom tight, and its optimum by listing. For the costliest
# equilibrium, costs count as negative.
knotted_problem <- function() {
  n <- sample(12:42, 1)
  g <- igraph::union(random_graph(n), igraph::sample_tree(n), igraph::sample_gnm(n, n))
  cost <- sample.int(sample(c(1, 3, 30), 1), n, replace = TRUE)
  never <- which(stats::runif(n) < sample(c(0, 0.2), 1))
  sign <- sample(c(1, 1, -1), 1)
  sets <- Filter(function(set) !any(set %in% never), equilibria(g)$contributors)
  if (length(sets) == 0) {
    return(knotted_problem())
  }
  list(
    game = posed(g, if (sign < 0) "costliest" else "equilibria", cost, never = never),
    cost = sign * cost,
    start = sets[[sample.int(length(sets), 1)]], optimum = min(sign * set_costs(sets, cost))
  )
}

# The same for the first best, with its optimum by the slow oracle.
knotted_cover <- function() {
  n <- sample(12:30, 1)
  g <- igraph::union(igraph::sample_tree(n), igraph::sample_gnm(n, sample(n:(2 * n), 1)))
  cost <- sample.int(sample(c(1, 3, 30), 1), n, replace = TRUE)
  never <- which(stats::runif(n) < sample(c(0, 0.2), 1))
  optional <- which(stats::runif(n) < sample(c(0, 0.2), 1))
  optimum <- oracle_first_best(g, cost, never = never, optional = optional)
  if (optimum == Inf) {
    return(knotted_cover())
  }
  list(
    game = posed(g, "first_best", cost, never = never, optional = optional), cost = cost,
    optimum = optimum, start = setdiff(seq_len(n), never)
  )
}

# How far the rule's bound and its solution lie above the optimum.
above_optimum <- function(problem, rule, work) {
  found <- solver_rule_cpp(problem$game, rule, problem$start, work)
  c(bound = found$bound, value = sum(problem$cost[found$contributors])) - problem$optimum
}

problems <- withr::with_seed(1, replicate(600, knotted_problem(), simplify = FALSE))
covers <- withr::with_seed(2, replicate(150, knotted_cover(), simplify = FALSE))
apply_everywhere <- function(rule, work, to = c(problems, covers)) {
  vapply(to, above_optimum, c(0, 0), rule, work)
}

test_that("the reductions keep an optimum, and lift it to one of the whole", {
  expect_identical(which(colSums(apply_everywhere("reductions", 5) != 0) > 0), integer())
})

test_that("no cut is violated by an optimum, or by any other solution", {
  shortfalls <- vapply(c(problems[1:200], covers), FUN.VALUE = c(0, 0), function(problem) {
    best <- solver_rule_cpp(problem$game, "branch_and_bound", problem$start, 5)$contributors
    expect_identical(sum(problem$cost[best]) + 0, problem$optimum + 0)
    shortfall <- function(set) solver_rule_cpp(problem$game, "rows", set, 5)$bound
    c(shortfall(best), shortfall(problem$start))
  })
  # Some cut is tight.
  expect_identical(max(shortfalls), 0)
})

test_that("a bound that passes a solution is an error, and never a proof", {
  g <- withr::with_seed(1, igraph::sample_k_regular(300, 5))
  expect_error(
    solver_rule_cpp(posed(g), "unsound", integer(), 1), "beyond the solver's own bound",
    class = "bestshot_error_internal"
  )
})

test_that("the relaxation is valid, and its cuts raise it", {
  plain <- apply_everywhere("relaxation", 1)[1, ]
  lifted <- apply_everywhere("cuts", 1)[1, ]
  expect_lte(max(plain, lifted), 0)
  expect_gt(mean(plain[seq_along(problems)] < 0), 0.3)
  expect_gt(mean((lifted > plain)[seq_along(problems)]), 0.1)
  # Only zero-half cuts apply to the first best.
  expect_gt(sum((lifted > plain)[-seq_along(problems)]), 0.5 * sum(plain[-seq_along(problems)] < 0))
})

test_that("zero-half cuts know what an odd cycle can hold and cover", {
  bound <- function(rule, problem) solver_rule_cpp(problem, rule, integer(), 1)$bound
  rings <- function(size, count) igraph::disjoint_union(rep(list(igraph::make_ring(size)), count))
  # Four rings of five. Their relaxation takes half of each node, but a ring holds only two.
  expect_identical(bound("relaxation", posed(rings(5, 4), "costliest")), -10)
  expect_identical(bound("cuts", posed(rings(5, 4), "costliest")), -8)
  # A ring of seven needs three to cover it, and its relaxation takes a third of each node.
  expect_identical(bound("relaxation", posed(rings(7, 3), "first_best")), 7)
  expect_true(bound("cuts", posed(rings(7, 3), "first_best")) %in% 8:9)
})

test_that("row weighting alone reaches the first best", {
  expect_gt(mean(apply_everywhere("relaxation", 1e-6, covers)[2, ] > 0), 0.3)
  excess <- apply_everywhere("weighting", 3e-3, covers)[2, ]
  expect_gte(min(excess), 0)
  expect_gt(mean(excess == 0), 0.95)
})

for (rule in c("tabu", "clashes", "beam")) {
  test_that(paste(rule, "alone reaches the cheapest equilibrium, by way of equilibria"), {
    cheapest <- Filter(function(problem) !problem$game$worst, problems)
    excess <- vapply(cheapest, FUN.VALUE = 0, function(problem) {
      found <- solver_rule_cpp(problem$game, rule, problem$start, 5e-3)$contributors
      g <- igraph::make_graph(t(problem$game$edges), problem$game$n, directed = FALSE)
      expect_true(is_equilibrium(g, found))
      if (any(found %in% problem$game$never)) Inf else sum(problem$cost[found]) - problem$optimum
    })
    expect_gte(min(excess), 0)
    at_start <- vapply(cheapest, function(problem) sum(problem$cost[problem$start]), 0)
    expect_lt(mean(at_start == vapply(cheapest, `[[`, 0, "optimum")), 0.2)
    # Tabu search displaces at most two contributors at once, which keeps some optima out of reach.
    expect_gt(mean(excess == 0), if (rule == "tabu") 0.8 else 0.9)
  })
}

test_that("the solver finds the pattern of a grid, however its nodes are numbered", {
  withr::local_seed(1)
  # The least size on a large grid is known (Goncalves, Pinlou, Rao and Thomasse 2011; Crevals and
  # Ostergard 2015). Annealing and windows alone end some 3% above it.
  for (sides in list(c(60, 60), c(35, 130))) {
    g <- igraph::permute(igraph::make_lattice(sides), sample(prod(sides)))
    least <- floor(prod(sides + 2) / 5) - 4
    expect_lte(optimal_equilibrium(g, iterations = 600)$size, 1.004 * least)
    expect_lte(first_best(g, iterations = 600)$size, 1.004 * least)
  }
})

test_that("a forced window brings in a hub that many contributors bar", {
  # Each spoke of a star is linked to one member of a clique.
  g <- igraph::add_edges(
    igraph::disjoint_union(star(30), igraph::make_full_graph(30)), rbind(2:31, 32:61)
  )
  found <- solver_rule_cpp(posed(g), "forced_windows", 2:31, 0.01)$contributors
  expect_true(is_equilibrium(g, found) && found[[1]] == 1 && length(found) == 2)
})

for (rule in c("dp", "regions", "branch_and_cut", "branch_and_bound")) {
  test_that(paste(rule, "alone finds and proves the optimum, and is valid when cut short"), {
    expect_identical(which(colSums(apply_everywhere(rule, 5) != 0) > 0), integer())
    early <- cbind(apply_everywhere(rule, 2e-5), apply_everywhere(rule, 5e-4))
    expect_lte(max(early[1, ]), 0)
    expect_lt(min(early[1, ]), 0)
  })
}

for (rule in c("focused_swaps", "swaps_of_weak")) {
  test_that(paste(rule, "alone reach the optimum of dense graphs, by way of equilibria"), {
    withr::local_seed(1)
    sizes <- c(1:12, sample(40:90, 40, replace = TRUE), 256, 257, 300)
    excess <- vapply(sizes, function(n) {
      g <- igraph::sample_gnp(n, if (n > 90) 0.7 else stats::runif(1, 0.25, 0.5))
      start <- sample_equilibria(g, 1)$contributors[[1]]
      found <- solver_rule_cpp(posed(g), rule, start, 0.05)$contributors
      expect_true(is_equilibrium(g, found))
      c(length(start), length(found)) - count_equilibria(g)$size[[1]]
    }, c(0, 0))
    expect_gt(mean(excess[1, ] > 0), 0.7)
    expect_gt(mean(excess[2, ] == 0), 0.95)
  })
}

test_that("regions merge across a border whose rows all have no multiplier", {
  g <- igraph::make_graph(directed = FALSE, edges = c(
    35, 37, 34, 38, 34, 35, 33, 36, 33, 35, 33, 34, 32, 33, 31, 32, 30, 38, 30, 35, 29, 38, 29, 33,
    27, 33, 26, 37, 26, 36, 26, 33, 25, 26, 24, 34, 23, 34, 23, 33, 23, 29, 23, 27, 22, 37, 22, 35,
    22, 34, 22, 33, 22, 32, 22, 31, 22, 30, 22, 29, 22, 27, 22, 26, 22, 24, 22, 23, 21, 34, 21, 33,
    21, 32, 21, 29, 21, 23, 20, 22, 19, 28, 19, 22, 18, 24, 18, 22, 18, 19, 17, 36, 17, 32, 17, 31,
    17, 22, 16, 33, 16, 25, 16, 22, 16, 21, 15, 36, 15, 32, 15, 31, 15, 29, 15, 22, 14, 22, 14, 20,
    14, 19, 14, 17, 13, 37, 13, 29, 13, 25, 13, 22, 13, 18, 13, 14, 12, 29, 12, 28, 12, 27, 12, 26,
    12, 24, 12, 23, 12, 22, 11, 27, 11, 25, 11, 21, 11, 16, 11, 14, 11, 13, 10, 30, 10, 22, 10, 20,
    10, 16, 10, 12, 9, 32, 9, 31, 9, 26, 9, 22, 9, 20, 9, 14, 8, 33, 8, 22, 8, 20, 8, 11, 8, 10, 7,
    33, 7, 26, 7, 22, 7, 18, 6, 33, 6, 28, 6, 25, 6, 24, 6, 19, 6, 13, 5, 34, 5, 22, 5, 21, 5, 17,
    5, 7, 4, 38, 4, 28, 4, 24, 4, 23, 4, 22, 4, 16, 4, 15, 4, 7, 4, 5, 3, 38, 3, 31, 3, 17, 2, 35,
    2, 33, 2, 29, 2, 26, 2, 22, 2, 13, 1, 32, 1, 25, 1, 22, 1, 21, 1, 17, 1, 11
  ))
  start <- c(1L, 4L, 13L, 19L, 20L, 26L, 27L, 30L, 31L, 34L)
  found <- solver_rule_cpp(posed(g, "costliest"), "regions", start, 0.1)
  expect_equal(-found$bound, max(count_equilibria(g)$size))
})
