test_that("is_equilibrium agrees with the definition on every profile", {
  g <- links(1, 2, 2, 3, 3, 1, 3, 4, 5, 5, n = 6)
  sets <- lapply(0:63, function(k) which(bitwAnd(k, 2^(0:5)) > 0))
  expect_identical(
    vapply(sets, is_equilibrium, NA, graph = g), vapply(sets, oracle_is_equilibrium, NA, g = g)
  )
  expect_true(is_equilibrium(no_links(0), integer()))
})

test_that("a flip leads to an equilibrium (Lemma 1) within two links (Lemma 2)", {
  set.seed(1)
  for (round in 1:60) {
    g <- igraph::add_edges(random_graph(25), 1:2)
    before <- anneal_bestshot(g, steps = 0, runs = 1)$contributors[[1]]
    flip <- utils::head(sample(rep(setdiff(1:25, before), 2)), 1)
    after <- best_response(g, before, flip)$contributors[[1]]
    expect_true(oracle_is_equilibrium(g, after) && flip %in% after)
    expect_true(all(igraph::distances(g, flip, setdiff(before, after)) == 1))
    expect_true(all(igraph::distances(g, flip, setdiff(after, before)) %in% c(0, 2)))
  }
})

test_that("best_response has the literal law", {
  g <- bestshot_example("interleaving")
  set.seed(2)
  draws <- replicate(1500, key(best_response(g, 1:2, 4)$contributors[[1]]))
  expect_law(draws, oracle_response(adjacency(g), 1:2, 4))
  expect_lt(fit(draws, c("{3 4}" = 1 / 2, "{4 5}" = 1 / 2)), 1e-10)
})

test_that("best_response refuses what the model rules out", {
  expect_refused(best_response(star(3), 1, 1), "already does")
  expect_refused(best_response(star(3), 1, 2:3), "one node")
  expect_refused(best_response(star(3), 2, 1), "`x`", "not_equilibrium")
})
