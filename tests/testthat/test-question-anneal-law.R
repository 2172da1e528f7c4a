# Isolated nodes change nothing but the code path: past 64 nodes, the sparse walker runs.
final_states <- function(g, pad, cost = NULL, target = "uniform", ...) {
  n <- igraph::vcount(g)
  if (!is.null(cost)) cost <- c(cost, rep(1, pad))
  if (is.numeric(target)) target <- c(target, rep(1, pad))
  arguments <- list(...)
  arguments$start <- c(arguments$start, n + seq_len(pad))
  runs <- do.call(anneal_bestshot, c(
    list(igraph::add_vertices(g, pad), cost = cost, target = target, trace = 0), arguments
  ))
  vapply(
    runs$final_contributors, function(set) paste0("{", paste(set[set <= n], collapse = " "), "}"),
    ""
  )
}

test_that("drops and joins interleave, on every path", {
  g <- bestshot_example("interleaving")
  literal <- c("{2 3}" = 1 / 3, "{3 4}" = 5 / 24, "{4 5}" = 11 / 24)
  drop_all_first <- c("{2 3}" = 1 / 3, "{3 4}" = 1 / 6, "{4 5}" = 1 / 2)
  expect_equal(oracle_chain(g)$p["{1 2}", names(literal)], literal)
  set.seed(1)
  for (pad in c(0, 65)) {
    draws <- final_states(g, pad, start = 1:2, steps = 1, runs = 1e4)
    expect_law(draws, literal)
    expect_lt(fit(draws, drop_all_first), 1e-10)
  }
})

test_that("the final state has the literal law, on every path, with and without costs", {
  set.seed(2)
  for (name in c("regular", "scale_free", "counterexample_9", "counterexample_12")) {
    g <- bestshot_example(name)
    chain <- oracle_chain(g)
    start <- chain$sets[[which.max(lengths(chain$sets))]]
    for (cost in list(NULL, stats::runif(igraph::vcount(g), 0.5, 2))) {
      law <- oracle_law(chain, start, 0.3, 60, cost)
      for (pad in c(0, 65)) {
        draws <- final_states(g, pad, cost, start = start, epsilon = 0.3, steps = 60, runs = 5000)
        expect_law(draws, law)
      }
    }
  }
})

test_that("hubs that drop together with other nodes respond with the literal law", {
  # Hub 1 has twelve neighbours. Flipping 4 drops 1, 2 and 3, and frees rivals that wait for one,
  # two or all three of them.
  g <- links(
    rbind(1, 4:15), rbind(2, c(4, 5, 6, 16)), rbind(3, c(4, 6, 7, 17)),
    5, 8, 6, 9, 7, 16, 5, 6, 8, 9, 6, 17, 10, 11, 11, 12, 10, 12, 4, 13, 4, 14, 4, 15
  )
  set.seed(3)
  only_four <- as.numeric(1:17 == 4)
  law <- oracle_response(adjacency(g), 1:3, 4)
  expect_law(final_states(g, 0, target = only_four, start = 1:3, steps = 1, runs = 2e4), law)
  for (cost in list(NULL, stats::runif(17, 0.5, 2))) {
    law <- oracle_law(oracle_chain(g), 1:3, 0.15, 40, cost)
    expect_law(final_states(g, 65, cost, start = 1:3, epsilon = 0.15, steps = 40, runs = 1e4), law)
  }
})

test_that("flips that are skipped as certain to rise leave the law as it is", {
  # Most nodes are on no short cycle, so the screen is on. It must see that one joiner can serve two
  # droppers on a cycle of 5, and that it knows nothing of a hub.
  tails <- c(rbind(5:13, 6:14), 3, 15, 15, 16)
  graphs <- list(
    tree = withr::with_seed(1, igraph::sample_tree(15)), ring = igraph::make_ring(13),
    pentagon = links(1, 2, 2, 3, 3, 4, 4, 5, 5, 1, tails),
    square = links(1, 2, 2, 3, 3, 4, 4, 1, 4, 5, tails),
    hub = links(rbind(1, 2:13), 2, 14, 14, 15, 3, 16, 16, 17, 17, 18)
  )
  set.seed(7)
  for (g in graphs) {
    chain <- oracle_chain(g)
    start <- chain$sets[[which.max(lengths(chain$sets))]]
    for (cost in list(NULL, stats::runif(igraph::vcount(g), 0.5, 2))) {
      draws <- final_states(g, 65, cost, start = start, epsilon = 0.6, steps = 30, runs = 1e4)
      expect_law(draws, oracle_law(chain, start, 0.6, 30, cost))
    }
  }
})

test_that("a vast sparse network ends as it does when no flip is skipped", {
  # Equal weights give the uniform planner's law, by a walker that has no screen.
  set.seed(8)
  g <- igraph::sample_gnm(120000, 180000)
  ends <- function(target) {
    anneal_bestshot(g, 0.4, 5e5, runs = 8, target = target, trace = 0)[c("final_size", "accepted")]
  }
  screened <- ends("uniform")
  plain <- ends(rep(1, 120000))
  for (column in names(plain)) {
    expect_gt(stats::t.test(screened[[column]], plain[[column]])$p.value, 1e-4)
  }
  frozen <- anneal_bestshot(g, Inf, 1e4, trace = 0)
  expect_true(frozen$accepted > 100 && is_equilibrium(g, frozen$final_contributors[[1]]))
})

test_that("rare rises are accepted at the literal rate", {
  # The centre pays 1 and the two leaves 2, so a run leaves the centre with probability 1 / t.
  steps <- 3000
  away <- 0
  moves <- 0
  for (t in seq_len(steps)) {
    moves <- moves + away + (1 - away) / t
    away <- (1 - away) / t
  }
  set.seed(4)
  for (pad in c(0, 65)) {
    g <- igraph::add_vertices(star(2), pad)
    runs <- anneal_bestshot(g, 1, steps, 3000, start = c(1, 3 + seq_len(pad)), trace = 0)
    expect_lt(abs(mean(runs$accepted) - moves), 4 * stats::sd(runs$accepted) / sqrt(3000))
  }
})

test_that("a planner who aims flips in proportion to the weights", {
  g <- bestshot_example("counterexample_12")
  set.seed(5)
  weight <- stats::rexp(12)
  start <- oracle_equilibria(g)[[1]]
  law <- oracle_law(oracle_chain(g, weight), start, 0.3, 20)
  expect_law(
    final_states(g, 0, NULL, weight, start = start, epsilon = 0.3, steps = 20, runs = 5000), law
  )
  law <- oracle_law(oracle_chain(g, igraph::degree(g)), start, 0.3, 20)
  expect_law(
    final_states(g, 3, NULL, "degree", start = start, epsilon = 0.3, steps = 20, runs = 5000), law
  )
})

test_that("the default start fills the network in a uniformly random order", {
  set.seed(6)
  expect_law(
    keys(anneal_bestshot(star(3), steps = 0, runs = 4000)$contributors),
    c("{1}" = 1 / 4, "{2 3 4}" = 3 / 4)
  )
})

test_that("long runs, which draw from the network's whole chain, have the literal law", {
  set.seed(9)
  for (name in c("interleaving", "counterexample_9")) {
    g <- bestshot_example(name)
    chain <- oracle_chain(g)
    start <- chain$sets[[length(chain$sets)]]
    cost <- stats::runif(igraph::vcount(g), 0.5, 2)
    runs <- anneal_bestshot(g, 0.1, 8000, 2000, start, cost, trace = 0)
    expect_law(keys(runs$final_contributors), oracle_law(chain, start, 0.1, 8000, cost))
  }
})

test_that("long runs keep the same accounts as a trace of every step", {
  g <- bestshot_example("counterexample_9")
  anneal <- function(trace) {
    withr::with_seed(10, anneal_bestshot(g, 0.3, 2e4, 1, 1:6, patience = 150, trace = trace))
  }
  traced <- anneal(2e4 + 1)
  expect_identical(anneal(0)[names(traced) != "trace"], traced[names(traced) != "trace"])
  cost <- run_trace(traced)$cost
  stays <- rle(cost)$lengths
  expect_identical(stays[stays > 150], 151L)
  expect_equal(traced$best_step, which.min(cost) - 1)
  # No move of this chain keeps the cost as it is.
  expect_equal(traced$accepted, length(stays) - 1)
})

test_that("long runs on the paper's networks keep as many steps as when each move is played out", {
  set.seed(11)
  for (name in c("regular", "scale_free")) {
    g <- bestshot_example(name)
    for (cost in list(rep(1, 20), stats::runif(20, 0.5, 2))) {
      kept <- function(target) anneal_bestshot(g, 0.15, 3e5, 8, NULL, cost, Inf, target)$accepted
      # Equal weights give the uniform planner's law, by a walker that has no matrix.
      expect_gt(stats::t.test(kept("uniform"), kept(rep(1, 20)))$p.value, 1e-4)
    }
  }
})
