# A population that responds literally, and much faster than a call to best_response().
population <- function(g) {
  a <- adjacency(g)
  function(actions, flip) {
    actions[[flip]] <- TRUE
    repeat {
      movers <- setdiff(oracle_unsatisfied(a, actions), flip)
      if (length(movers) == 0) {
        return(actions)
      }
      mover <- movers[[sample.int(length(movers), 1)]]
      actions[[mover]] <- !actions[[mover]]
    }
  }
}

drive <- function(planner, respond, steps) {
  for (step in seq_len(steps)) {
    planner <- planner_observe(planner, respond(planner$actions, planner_propose(planner)))
  }
  planner
}

profile <- function(g, set) seq_len(igraph::vcount(g)) %in% set
karate_start <- function() profile(karate(), utils::tail(equilibria(karate())$contributors, 1)[[1]])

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

test_that("no learned link is false, by either entrance, and in the end all are found", {
  set.seed(8)
  for (trial in 1:25) {
    g <- random_graph(sample(5:40, 1))
    truth <- adjacency(g)
    runs <- anneal_bestshot(g, 0.3, 60, runs = 3, target = "learn")
    expect_true(all(adjacency(learned_links(runs)) <= truth))
    expect_true(all(vapply(runs$final_contributors, oracle_is_equilibrium, NA, g = g)))
    if (igraph::ecount(g) == 0) next
    planner <- planner_start(profile(g, runs$contributors[[1]]), 0.3, target = "learn")
    expect_true(all(adjacency(learned_links(drive(planner, population(g), 30))) <= truth))
  }
  g <- named(karate(), paste0("n", 1:34))
  links <- learned_links(anneal_bestshot(g, 1e-3, 5e4, target = "learn"))
  expect_identical(adjacency(links), adjacency(g))
  expect_identical(igraph::V(links)$name, igraph::V(g)$name)
  expect_refused(learned_links(anneal_bestshot(g, steps = 9)), "no record")
})

test_that("the learner reaches every equilibrium, and needs fewer flips", {
  set.seed(9)
  g <- bestshot_example("counterexample_12")
  ends <- anneal_bestshot(g, 1e-6, 40, 4000, target = "learn", trace = 0)$final_contributors
  expect_setequal(keys(ends), keys(oracle_equilibria(g)))
  flips <- function(target, epsilon) {
    stats::median(anneal_bestshot(grid(8), epsilon, 2e4, 40, target = target, goal = 17)$steps)
  }
  expect_lt(flips("learn", 0.4), min(vapply(c(0.4, 1, 5), flips, 0, target = "uniform")) / 1.5)
  same <- function(threads) {
    withr::with_seed(1, anneal_bestshot(g, 1, 99, 4, target = "learn", threads = threads))
  }
  expect_identical(same(1), same(2))
})
