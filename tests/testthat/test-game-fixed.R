fixed_call <- function(f, problem, ...) {
  f(problem$g, always = problem$always, never = problem$never, ...)
}

test_that("the karate club has its checked values", {
  cases <- list(
    list(always = 2), list(always = 33:34), list(never = 1), list(never = c(1, 34))
  )
  on_karate <- function(f) lapply(cases, function(case) do.call(f, c(list(karate()), case)))
  expect_equal(sapply(on_karate(equilibria), nrow), c(44, 26, 220, 188))
  expect_equal(sapply(on_karate(count_equilibria), function(x) sum(x$count)), c(44, 26, 220, 188))
  expect_equal(sapply(on_karate(optimal_equilibrium), `[[`, "size"), c(7, 5, 7, 10))
  error <- expect_refused(optimal_equilibrium(karate(), never = c(1, 12)), "12", "infeasible")
  expect_identical(error$nodes, 12L)
})

test_that("every function agrees with brute force, or says that there is no equilibrium", {
  set.seed(1)
  infeasible <- 0
  for (trial in 1:300) {
    problem <- random_problem()
    if (length(problem$sets) == 0) {
      infeasible <- infeasible + 1
      f <- c(equilibria, count_equilibria, sample_equilibria, optimal_equilibrium, node_importance)
      error <- expect_error(
        fixed_call(f[[trial %% 5 + 1]], problem), class = "bestshot_error_infeasible"
      )
      expect_true(length(error$nodes) > 0 && all(error$nodes %in% problem$never))
      next
    }
    ends <- rbind(
      fixed_call(optimal_equilibrium, problem, problem$cost),
      fixed_call(optimal_equilibrium, problem, problem$cost, worst = TRUE)
    )
    drawn <- fixed_call(sample_equilibria, problem, n = 3)
    expect_true(all(keys(c(ends$contributors, drawn$contributors)) %in% keys(problem$sets)))
    expect_equal(ends$cost[ends$proved], range(problem$totals))
    expect_identical(
      sort(keys(fixed_call(equilibria, problem)$contributors)), sort(keys(problem$sets))
    )
    counts <- fixed_call(count_equilibria, problem)
    expect_equal(rep(counts$size, counts$count), sort(lengths(problem$sets)))
  }
  expect_gt(infeasible, 20)
})

test_that("both engines honour nodes that cannot contribute", {
  set.seed(2)
  for (trial in 1:120) {
    g <- random_graph(sample(8:24, 1))
    never <- which(stats::runif(igraph::vcount(g)) < 0.2)
    truth <- sort(keys(oracle_fixed(g, never = never)))
    for (engine in c("search", "dp")) {
      with_engine(engine, if (length(truth) == 0) {
        expect_refused(equilibria(g, never = never), "no equilibrium", "infeasible")
        expect_refused(count_equilibria(g, never = never), "no equilibrium", "infeasible")
      } else {
        expect_identical(sort(keys(equilibria(g, never = never)$contributors)), truth)
        expect_equal(count_equilibria(g, never = never, by_size = FALSE)$count, length(truth))
      })
    }
  }
})

test_that("draws are uniform, and the mechanism and its chain play the unserved nodes", {
  set.seed(3)
  sets <- oracle_fixed(karate(), 2, 9)
  drawn <- sample_equilibria(karate(), 4000, always = 2, never = 9)
  expect_law(
    keys(drawn$contributors), stats::setNames(rep(1 / length(sets), length(sets)), keys(sets))
  )

  sets <- keys(oracle_fixed(karate(), 33:34))
  chain <- equilibrium_chain(karate(), always = 33:34)
  expect_setequal(keys(chain$states$contributors), sets)
  for (runs in list(
    anneal_bestshot(karate(), steps = 500, runs = 9, always = 33:34),
    anneal_bestshot(karate(), steps = 500, runs = 9, always = 33:34, target = "learn"),
    anneal_bestshot(chain, steps = 500, runs = 9)
  )) {
    expect_true(all(keys(c(runs$contributors, runs$final_contributors)) %in% sets))
    expect_identical(c(min(runs$size), min(run_trace(runs)$best_cost)), c(5, 5))
  }
  expect_identical(anneal_bestshot(star(3), cost = 1:4, always = 1)$cost[[1]], 1)
})

test_that("attributes name fixed nodes, whose costs may be 0 or missing", {
  g <- named(path(5), letters[1:5])
  igraph::vertex_attr(g)[c("stands", "marsh", "price")] <- list(
    1:5 == 1, 1:5 == 4, c(0, 1, 2, NA, 3)
  )
  best <- optimal_equilibrium(g, "price", always = "stands", never = "marsh")
  expect_identical(c(best$cost, best$contributors[[1]]), c(5, 1, 3, 5))
  expect_output(print(best), "1 always, 1 never")
  expect_refused(optimal_equilibrium(g, "price", never = "marsh"), "always")
  expect_refused(equilibria(g, always = "price"), "TRUE or FALSE")
  expect_refused(equilibria(g, always = "a", never = 1), "both")
})

test_that("a result remembers its fixed nodes", {
  best <- optimal_equilibrium(karate(), always = 33:34)
  stored <- unserialize(serialize(best[1, ], NULL))
  expect_true(is_equilibrium(karate(), stored))
  expect_false(is_equilibrium(karate(), stored$contributors))
  expect_true(
    all(33:34 %in% anneal_bestshot(karate(), steps = 99, start = stored)$final_contributors[[1]])
  )
  expect_identical(optimal_equilibrium(karate(), start = stored)$size, 5L)
  expect_identical(optimal_equilibrium(karate(), start = stored, always = integer())$size, 4L)
  expect_refused(
    anneal_bestshot(karate(), start = optimal_equilibrium(karate(), never = 1)), "never"
  )
})

test_that("none found in time is told apart from none at all", {
  # A formula of 3-SAT near its threshold: a pair of nodes per variable, and a node per clause.
  set.seed(4)
  clauses <- 2000 + seq_len(4200)
  g <- links(1:2000, rbind(rep(clauses, 3), sample.int(2000, 3 * 4200, replace = TRUE)))
  expect_refused(optimal_equilibrium(g, never = clauses, iterations = 2), "may still", "not_found")
  expect_refused(optimal_equilibrium(path(4), never = c(1, 4)), "leaves out", "infeasible")
})

test_that("the solver goes on from a start, and mends one that is no equilibrium", {
  set.seed(5)
  g <- igraph::sample_k_regular(600, 5)
  good <- optimal_equilibrium(g, iterations = 300)
  expect_lte(optimal_equilibrium(g, start = good, time_limit = 1e-6)$cost, good$cost)
  for (start in list(1:600, integer(), good$contributors[[1]][-1])) {
    mended <- optimal_equilibrium(g, start = start, iterations = 1)
    expect_true(oracle_is_equilibrium(g, mended$contributors[[1]]))
  }
  expect_lte(mended$size, good$size + 4)
})
