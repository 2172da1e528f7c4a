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
