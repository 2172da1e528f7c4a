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
    game = open_game(as_network(g, cost, NULL, never)), worst = sign < 0, cost = sign * cost,
    start = sets[[sample.int(length(sets), 1)]], optimum = min(sign * set_costs(sets, cost))
  )
}

# How far the rule's bound and its solution lie above the optimum.
above_optimum <- function(problem, rule, work) {
  found <- solver_rule_cpp(problem$game, problem$worst, rule, problem$start, work)
  c(bound = found$bound, value = sum(problem$cost[found$contributors])) - problem$optimum
}

problems <- withr::with_seed(1, replicate(600, knotted_problem(), simplify = FALSE))
apply_everywhere <- function(rule, work) vapply(problems, above_optimum, c(0, 0), rule, work)

test_that("the relaxation is valid, and its cuts raise it", {
  plain <- apply_everywhere("relaxation", 1)[1, ]
  lifted <- apply_everywhere("cuts", 1)[1, ]
  expect_lte(max(plain, lifted), 0)
  expect_gt(mean(plain < 0), 0.3)
  expect_gt(mean(lifted > plain), 0.1)
})

for (rule in c("tables", "regions", "branch_and_cut", "branch_and_bound")) {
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
      found <- solver_rule_cpp(open_game(as_network(g)), FALSE, rule, start, 0.05)$contributors
      expect_true(is_equilibrium(g, found))
      c(length(start), length(found)) - count_equilibria(g)$size[[1]]
    }, c(0, 0))
    expect_gt(mean(excess[1, ] > 0), 0.7)
    expect_gt(mean(excess[2, ] == 0), 0.95)
  })
}
