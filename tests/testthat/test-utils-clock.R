# The time is made to run out at the k-th look that an engine takes at its monitor. Wherever that
# falls, the answer must be right or refused.
expiring <- function(checks, call) {
  withr::with_options(list(bestshot.expire_after_checks = checks), call)
}

moments <- unique(round(1.35^(0:48))) - 1

# Parts that the reductions, the tables, the regions and the branching each have work on.
patchwork <- withr::with_seed(1, igraph::disjoint_union(
  igraph::sample_grg(220, 0.11), igraph::sample_k_regular(60, 4), igraph::sample_gnp(45, 0.3),
  igraph::make_lattice(c(7, 8))
))

test_that("wherever the solver is stopped, its set is valid and its bound holds", {
  withr::local_seed(1)
  cost <- sample(3:5, igraph::vcount(patchwork), replace = TRUE)
  questions <- list(
    cheapest = function(...) optimal_equilibrium(patchwork, cost, ...),
    costliest = function(...) optimal_equilibrium(patchwork, cost, worst = TRUE, ...),
    first_best = function(...) first_best(patchwork, cost, ...)
  )
  for (name in names(questions)) {
    solve <- function() questions[[name]](time_limit = 600, iterations = 1500)
    whole <- solve()
    expect_true(whole$proved)
    cut <- do.call(rbind, lapply(moments, function(k) expiring(k, solve())))
    sign <- if (name == "costliest") -1 else 1
    expect_true(all(sign * cut$bound <= sign * whole$cost & sign * whole$cost <= sign * cut$cost))
    expect_identical(cut$proved, cut$bound == cut$cost)
    expect_gt(length(unique(cut$bound)), 3)
    for (set in cut$contributors) {
      expect_length(unique(unlist(igraph::ego(patchwork, 1, set))), igraph::vcount(patchwork))
      if (name != "first_best") expect_true(is_equilibrium(patchwork, set))
    }
  }
})

test_that("wherever the mechanism is stopped, its rows are equilibria and have had steps", {
  withr::local_seed(2)
  for (target in c("uniform", "degree", "learn")) {
    rows <- vapply(moments[moments < 3e4], FUN.VALUE = 0, function(k) {
      runs <- suppressWarnings(expiring(k, anneal_bestshot(
        patchwork, steps = 300, runs = 4, target = target, time_limit = 600, threads = 1
      )))
      sets <- c(as.list(runs$contributors), as.list(runs$final_contributors))
      expect_true(all(vapply(sets, is_equilibrium, NA, graph = patchwork)))
      expect_true(all(runs$steps > 0) || nrow(runs) == 1)
      expect_identical(runs$stop_reason == "steps", runs$steps == 300)
      nrow(runs)
    })
    expect_identical(min(rows), 1)
    if (target != "learn") expect_identical(max(rows), 4)
  }
})

test_that("wherever a count, a list or a sample is stopped, it is whole or refused", {
  g <- igraph::disjoint_union(igraph::make_lattice(c(4, 5)), karate())
  calls <- list(
    function() count_equilibria(g), function() equilibria(g, max_size = 12),
    function() equilibria(g, best = 5), function() withr::with_seed(1, sample_equilibria(g, 5)),
    function() count_equilibria(igraph::make_tree(30, mode = "undirected"), "bethe")
  )
  for (call in calls) {
    whole <- call()
    refused <- vapply(moments[c(TRUE, FALSE)], FUN.VALUE = NA, function(k) {
      found <- tryCatch(expiring(k, call()), bestshot_error_limit = conditionMessage)
      if (is.character(found)) expect_match(found, "time_limit") else expect_identical(found, whole)
      is.character(found)
    })
    expect_setequal(refused, c(TRUE, FALSE))
  }
})

test_that("wherever node_importance() is stopped, what it claims is true", {
  withr::local_seed(3)
  g <- igraph::disjoint_union(igraph::make_lattice(c(4, 5)), karate(), igraph::make_ring(5))
  whole <- node_importance(g)
  missing <- vapply(moments[moments < 1e5], FUN.VALUE = 0, function(k) {
    found <- expiring(k, node_importance(g, time_limit = 600))
    known <- !is.na(found$share)
    expect_equal(found$share[known], whole$share[known])
    for (column in c("cost_with", "cost_without")) {
      expect_true(all(found[[column]] >= whole[[column]], na.rm = TRUE))
      expect_identical(found[[column]][found$proved], whole[[column]][found$proved])
    }
    sum(!known)
  })
  expect_true(all(c(0, 34, 54, 59) %in% missing))
})

test_that("a search for sizes that would go on for years is refused before it begins", {
  g <- withr::with_seed(1, igraph::sample_k_regular(300, 5))
  expect_error(equilibria(g, max_size = 55), "would pass", class = "bestshot_error_limit")
})

test_that("a number past a stated limit is an error of that class", {
  calls <- alist(
    anneal_bestshot(karate(), steps = 2^54), anneal_bestshot(karate(), runs = 1e8),
    anneal_bestshot(karate(), threads = 2000), price_of_anarchy(karate(), runs = 1e8),
    play_bestshot(karate(), runs = 1e8), equilibria(karate(), limit = Inf, best = 1e8),
    sample_equilibria(karate(), 1e8), sample_scale_free(1e9), mechanism_steps(karate(), 1e8),
    accuracy_experiment(karate(), runs = 1e8)
  )
  for (call in calls) expect_error(eval(call), class = "bestshot_error_limit", info = deparse(call))
  wrong <- rlang::catch_cnd(anneal_bestshot(karate(), threads = 0))
  expect_false(inherits(wrong, "bestshot_error_limit"))
})
