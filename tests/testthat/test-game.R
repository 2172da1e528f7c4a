test_that("costs come from a vector, by name or from an attribute, and never from edge weights", {
  g <- named(star(2), c("hub", "a", "b"))
  igraph::V(g)$price <- c(5, 1, 2)
  igraph::E(g)$weight <- c(7, 7)
  cost_of_leaves <- function(cost) best_response(g, 1, 2, cost)$cost
  expect_equal(cost_of_leaves("price"), 3)
  expect_equal(cost_of_leaves(c(b = 2, a = 1, hub = 5)), 3)
  expect_equal(cost_of_leaves(NULL), 2)
})

test_that("names that fit only in part are an error, never a reason to go by position", {
  g <- named(star(2), c("hub", "a", "b"))
  expect_refused(equilibria(g, cost = c(b = 2, a = 1, hbu = 5)), "hbu")
  expect_refused(equilibria(g, cost = c(b = 2, a = 1, a = 5)), "\"a\"")
  expect_refused(is_equilibrium(g, c(a = TRUE, hbu = FALSE, b = TRUE)), "hbu")
  expect_refused(equilibria(g, cost = c(HUB = 2, A = 1, B = 5)), "HUB")
  expect_refused(equilibria(star(2), cost = c(`2` = 2, `1` = 1, `3` = 5)), "name")
  expect_silent(equilibria(g, cost = stats::setNames(3:1, 1:3)))
})

test_that("a game holds its costs and fixed nodes for every function", {
  g <- karate()
  cost <- igraph::degree(g)
  game <- bestshot_game(g, cost, always = 2)
  same <- function(f, ...) {
    expect_identical(
      withr::with_seed(1, f(game, ...)), withr::with_seed(1, f(g, cost = cost, always = 2, ...))
    )
  }
  lapply(c(equilibria, sample_equilibria, play_bestshot, node_importance, equilibrium_chain), same)
  for (f in list(optimal_equilibrium, first_best, price_of_anarchy)) same(f, iterations = 50)
  same(anneal_bestshot, steps = 100)
  same(stable_equilibria)
  expect_identical(sum(count_equilibria(game)$count), 44)
  expect_false(is_equilibrium(game, c(1, 17, 25, 34)))
  expect_identical(sum(experiment_landscape(accuracy_experiment(game, 1000))$equilibria), 44L)
})

test_that("an argument comes before the game, and the game before what a start remembers", {
  g <- star(3)
  start <- optimal_equilibrium(g, c(9, 1, 1, 1), always = 2)
  solved <- function(graph, ...) {
    x <- optimal_equilibrium(graph, ..., start = start)
    c(x$cost, x$contributors[[1]])
  }
  expect_identical(solved(g), c(3, 2:4))
  expect_identical(solved(bestshot_game(g, always = 1)), c(9, 1))
  expect_identical(solved(bestshot_game(g, c(2, 5, 5, 5))), c(15, 2:4))
  expect_identical(solved(bestshot_game(g, rep(1, 4), always = integer())), c(1, 1))
  expect_identical(solved(bestshot_game(g, always = 1), always = 3, cost = 1:4), c(9, 2:4))
  expect_identical(solved(bestshot_game(g, always = 1), never = 1), c(3, 2:4))
  expect_refused(bestshot_game(g, always = 1, never = 1), "both")
})

test_that("a run that goes on keeps the costs of its start", {
  g <- named(star(4), letters[1:5])
  first <- anneal_bestshot(g, cost = c(100, 1, 1, 1, 1), steps = 200)
  expect_identical(anneal_bestshot(g, start = first, steps = 200)$contributors[[1]], 2:5)
  expect_identical(best_response(igraph::permute(g, 5:1), first, "a")$cost, 100)
  expect_identical(best_response(g, contributors(first), "a")$cost, 1)
  expect_refused(anneal_bestshot(igraph::add_vertices(g, 1, name = "f"), start = first), "costs")
})

test_that("a node that is both `never` and `optional` affects nobody, in every function", {
  expect_identical(
    equilibria(bestshot_game(path(3), never = 1:2, optional = 1:2))$contributors, list(3L)
  )
  set.seed(1)
  for (trial in 1:25) {
    g <- random_graph(sample(3:10, 1))
    n <- igraph::vcount(g)
    poor <- sample.int(n, 2)
    rest <- setdiff(seq_len(n), poor)
    truth <- lapply(oracle_equilibria(igraph::induced_subgraph(g, rest)), function(set) rest[set])
    game <- bestshot_game(g, never = poor, optional = c(poor, rest[[1]]))
    expect_setequal(keys(equilibria(game)$contributors), keys(truth))
    expect_setequal(keys(equilibrium_chain(game)$states$contributors), keys(truth))
    expect_setequal(keys(stable_equilibria(game)$contributors), keys(truth))
    expect_equal(sum(count_equilibria(game)$count), length(truth))
    found <- rbind(
      anneal_bestshot(game, steps = 20), play_bestshot(game), sample_equilibria(game),
      optimal_equilibrium(game)
    )
    expect_true(all(keys(found$contributors) %in% keys(truth)))
    expect_true(is_equilibrium(g, found[4, ]))
    expect_identical(node_importance(game)$share[poor], c(0, 0))
    expect_equal(price_of_anarchy(game, runs = 5)$cost[-3], c(
      oracle_first_best(g, never = poor, optional = c(poor, rest[[1]])), range(lengths(truth))
    ))
  }
})

test_that("the mechanism refuses a game whose `never` nodes must be served", {
  game <- bestshot_game(path(3), never = 2)
  for (f in list(anneal_bestshot, play_bestshot, stable_equilibria, equilibrium_chain)) {
    expect_refused(f(game), "never")
  }
})

test_that("a game that has been altered is refused", {
  game <- bestshot_game(path(3))
  for (damage in list(list(n = 2L), list(edges = cbind(0, 1)), list(cost = 1), list(never = 9L))) {
    expect_refused(equilibria(utils::modifyList(game, damage)), "altered")
  }
})

test_that("the advice for a cost that is no attribute holds for many networks too", {
  expect_refused(bestshot_game(list(path(2), path(3)), cost = "price"), "read_network")
})
