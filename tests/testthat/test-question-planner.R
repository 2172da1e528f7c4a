test_that("driven by best_response(), the uniform planner has the law of chain_law()", {
  set.seed(1)
  g <- bestshot_example("counterexample_9")
  cost <- c(1, 1, 0.5, 1, 1, 2, 1, 1.5, 1)
  chain <- equilibrium_chain(g, cost)
  respond <- function(actions, flip) best_response(g, actions, flip)
  planners <- replicate(500, drive(planner_start(profile(g, 1:6), 0.6, cost), respond, 4), FALSE)
  ends <- vapply(planners, function(planner) key(which(planner$actions)), "")
  expect_law(ends, oracle_law(oracle_chain(g), 1:6, 0.6, 4, cost))

  law <- chain_law(chain, 0.6, 4, 1:6)
  hits <- function(successes, p) stats::binom.test(sum(successes), 500, p)$p.value
  expect_gt(hits(ends == "{7 8}", law$p_optimal), 1e-4)
  expect_gt(hits(vapply(planners, `[[`, 0, "best_cost") == 2.5, law$p_visited), 1e-4)
})

test_that("a weighted planner flips in proportion to the weights", {
  set.seed(2)
  propose <- function() planner_propose(planner_start(c(1, 0, 0, 0), 1, target = c(9, 1, 0, 3)))
  expect_law(as.character(replicate(400, propose())), c(`2` = 1 / 4, `4` = 3 / 4))
})

test_that("switching back restores the profile, and the history tells what happened", {
  set.seed(3)
  respond <- population(karate())
  planner <- planner_start(karate_start(), 1)
  sizes <- sum(planner$actions)
  for (step in 1:60) {
    outcome <- respond(planner$actions, planner_propose(planner))
    planner <- planner_observe(planner, outcome)
    expect_identical(xor(outcome, 1:34 %in% planner$switch_back), planner$actions)
    sizes <- c(sizes, sum(planner$actions))
  }
  history <- planner$history
  expect_setequal(history$keep, c(TRUE, FALSE))
  expect_identical(history$size, sizes[-1])
  expect_equal(diff(sizes), with(history, keep * (1 + joined - dropped)))
  expect_equal(history$best_cost, cummin(sizes)[-1])
  expect_true(is_equilibrium(karate(), planner$best) && sum(planner$best) == min(sizes))
  expect_output(print(planner), "after 60 steps.*Induce next")
})

test_that("a stored planner continues identically in another process", {
  skip_on_cran()
  set.seed(4)
  go_on <- function(planner) {
    set.seed(5)
    for (step in 1:30) {
      flip <- bestshot::planner_propose(planner)
      outcome <- bestshot::best_response(igraph::make_graph("Zachary"), planner$actions, flip)
      planner <- bestshot::planner_observe(planner, outcome)
    }
    planner
  }
  planner <- drive(planner_start(karate_start(), 0.4, target = "learn"), population(karate()), 20)
  expect_identical(callr::r(go_on, list(planner)), go_on(planner))
})

test_that("a planner neither reads nor moves R's generator after her start", {
  planner <- withr::with_seed(6, planner_start(c(TRUE, FALSE, FALSE), 1, target = "learn"))
  set.seed(7)
  before <- .Random.seed
  expect_identical(planner_propose(planner), planner_propose(planner))
  planner_observe(planner, c(0, 1, 1))
  expect_identical(.Random.seed, before)
})

test_that("observations that the model rules out are refused", {
  ruled_out <- function(planner, set, pattern) {
    expect_refused(planner_observe(planner, set), pattern, "observation")
  }
  # The path a - b - c - d - e.
  start <- c(a = TRUE, b = FALSE, c = TRUE, d = FALSE, e = TRUE)
  planner <- planner_start(start, 1, target = c(0, 1, 0, 0, 0))
  expect_identical(planner_propose(planner), c(b = 2L))
  ruled_out(planner, start, "\"b\" was induced")
  ruled_out(planner, c("a", "b", "c", "e"), "Nobody dropped")
  expect_refused(planner_observe(planner, c(TRUE, NA, FALSE, FALSE, TRUE)), "actions")
  expect_refused(planner_observe(planner, c(TRUE, FALSE)), "actions")

  planner <- planner_observe(planner, rev(c(a = 0, b = 1, c = 0, d = 0, e = 1)))
  expect_identical(names(which(planner$actions)), c("b", "e"))
  ruled_out(planner, c("b", "d"), "nobody to induce")
  planner$target <- c(1, 0, 0, 0, 0)
  ruled_out(planner, c("a", "b"), "linked")
  ruled_out(planner, c("a", "c"), "\"e\" dropped out")
  ruled_out(planner, c("a", "e"), "\"c\" does not contribute")
  expect_true(planner_observe(planner, c("a", "c", "e"))$step == 2)
})

test_that("bad arguments and damaged planners are refused", {
  expect_refused(planner_start(c(2, 0), 1), "actions")
  expect_refused(planner_start(c(0, 0), 1), "nobody", "not_equilibrium")
  expect_refused(planner_start(c(1, 0), 0), "epsilon")
  expect_refused(planner_start(c(1, 0)), "epsilon")
  expect_refused(planner_start(c(1, 0), 1, cost = 1), "cost")
  expect_refused(planner_start(c(1, 0), 1, target = "degree"), "no graph")
  expect_refused(planner_start(rep(1, 30001), 1, target = "learn"), "30,000", "limit")
  expect_refused(planner_propose(list()), "planner")
  planner <- planner_start(c(1, 0), 1, target = "learn")
  expect_refused(
    planner_propose(utils::modifyList(planner, list(actions = logical(99)))), "altered"
  )
  expect_refused(planner_propose(utils::modifyList(planner, list(format = 99))), "Update", "format")
  expect_identical(planner_propose(planner_start(c(1, 1), 1)), NA_integer_)
  expect_identical(planner_propose(planner_start(logical(), 1, target = "learn")), NA_integer_)
})

test_that("the pending flip is stored, and stands whatever the rule would now choose", {
  set.seed(8)
  for (target in c("uniform", "learn")) {
    planner <- drive(planner_start(karate_start(), 1, target = target), population(karate()), 3)
    expect_identical(I(planner$pending), planner_propose(planner))
    # This is what a planner looks like to a later version, whose choice would be another.
    other <- setdiff(which(!planner$actions), planner$pending)[[1]]
    planner$pending <- other
    expect_identical(drive(planner, population(karate()), 1)$history$flip[[4]], other)
  }
})

test_that("a learner with any part damaged is refused", {
  set.seed(9)
  planner <- drive(planner_start(karate_start(), target = "learn"), population(karate()), 8)
  damages <- list(
    list(pending = which.max(planner$actions)), list(pending = 35L), list(pending = NA_integer_),
    list(pending = NULL), list(notes = NULL), list(format = 2L), list(cost = rep(-1, 34)),
    list(memory = list(links = cbind(1L, 1L))), list(memory = list(links = 1:3)),
    list(notes = list(goal = TRUE)), list(notes = list(stage = 3L)),
    list(notes = list(tried = 1)), list(notes = list(excess = NaN)),
    list(notes = list(clues = cbind(c(1L, 35L, 0L, 0L, 0L)))),
    list(notes = list(clues = cbind(c(2L, 2L, 0L, 0L, 0L)))), list(notes = list(clues = 1:5))
  )
  for (damage in damages) {
    expect_refused(planner_propose(utils::modifyList(planner, damage)), "altered")
  }
})
