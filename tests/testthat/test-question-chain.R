matches_oracle <- function(g) {
  chain <- equilibrium_chain(g)
  moves <- as.matrix(chain$transition)
  strong <- igraph::is_connected(igraph::graph_from_adjacency_matrix(1 * (moves > 0)), "strong")
  nrow(moves) == length(oracle_chain(g)$sets) && strong &&
    max(abs(moves - oracle_aligned(g, chain)$p), abs(rowSums(moves) - 1)) < 1e-12
}

test_that("the matrix is the oracle's, stochastic and irreducible, on all graphs up to 7 nodes", {
  atlas <- if (identical(Sys.getenv("NOT_CRAN"), "true")) 0:1252 else 0:208
  agrees <- vapply(atlas, function(index) matches_oracle(igraph::graph_from_atlas(index)), NA)
  expect_identical(atlas[!agrees], integer())
})

test_that("so it is on random graphs", {
  set.seed(1)
  for (trial in 1:25) expect_true(matches_oracle(random_graph(sample(8:12, 1))))
})

test_that("drops and joins interleave", {
  chain <- equilibrium_chain(bestshot_example("interleaving"))
  row <- stats::setNames(chain$transition[1, ], keys(chain$states$contributors))
  expect_equal(row, c(`{1 2}` = 0, `{2 3}` = 1 / 3, `{3 4}` = 5 / 24, `{4 5}` = 11 / 24))
  expect_s4_class(chain$transition, "dgCMatrix")
})

test_that("the checked networks have their minima, traps, depth and limit", {
  facts <- function(name) {
    chain <- equilibrium_chain(bestshot_example(name))
    with(chain$states, c(
      sum(local_minimum & !optimal), sum(trap & !optimal), chain$depth, sum(limit[optimal]),
      chain$epsilon_bar, chain$epsilon_critical
    ))
  }
  expect_equal(facts("regular"), c(32, 23, 1, 1, 1 / (128 * 4), 1))
  expect_equal(facts("scale_free"), c(0, 0, 0, 1, 1 / (48 * 8), Inf))
  expect_equal(facts("counterexample_9"), c(1, 1, 1, 7 / 13, 1 / 20, 1))
  expect_equal(facts("counterexample_12")[-5], c(2, 2, 2, 0, 1 / 2))
})

test_that("limit and depth agree with brute force at a low temperature", {
  set.seed(2)
  graphs <- c(
    lapply(c(9, 12, 9, 12, 9, 12), function(n) bestshot_example(paste0("counterexample_", n))),
    replicate(40, random_graph(sample(6:11, 1)), simplify = FALSE)
  )
  for (g in graphs) {
    cost <- sample.int(sample.int(3, 1), igraph::vcount(g), replace = TRUE)
    chain <- equilibrium_chain(g, cost)
    kernel <- function(beta) oracle_kernel(oracle_aligned(g, chain), beta, cost)
    expect_lt(max(abs(chain$states$limit - oracle_stationary(kernel(22)))), 1e-6)
    time <- function(beta) oracle_worst_time(kernel(beta), chain$states$optimal)
    expect_lt(abs(chain$depth - log(time(22) / time(21))), 1e-4)
  }
})

test_that("local minima and traps follow their definitions", {
  set.seed(3)
  for (trial in 1:20) {
    g <- random_graph(14)
    chain <- equilibrium_chain(g, sample.int(2, 14, replace = TRUE))
    rise <- outer(chain$states$cost, chain$states$cost, function(from, to) to - from)
    moves <- as.matrix(chain$transition) > 0
    falls <- rowSums(moves & rise < 0) > 0
    expect_identical(chain$states$local_minimum, !falls)
    for (step in seq_along(falls)) falls <- falls | drop((moves & rise == 0) %*% falls > 0)
    expect_identical(chain$states$trap, !falls)
  }
})

test_that("decimal costs tie as whole ones do", {
  set.seed(4)
  for (trial in 1:15) {
    g <- random_graph(14)
    cost <- sample.int(3, 14, replace = TRUE)
    marks <- function(chain) {
      rows <- order(keys(chain$states$contributors))
      lapply(chain$states[c("optimal", "local_minimum", "trap", "limit")], `[`, rows)
    }
    whole <- equilibrium_chain(g, cost)
    tenths <- equilibrium_chain(g, cost / 10)
    expect_equal(marks(tenths), marks(whole))
    expect_equal(
      c(tenths$depth, 1 / tenths$epsilon_bar) * 10, c(whole$depth, 1 / whole$epsilon_bar)
    )
    expect_equal(chain_law(tenths, 5, 10)$p_optimal, chain_law(whole, 0.5, 10)$p_optimal)
  }
})

test_that("freed nodes that do not interact cost no factorial", {
  expect_equal(as.matrix(equilibrium_chain(star(1000))$transition), 1 - diag(2), ignore_attr = TRUE)
})

test_that("networks with one equilibrium or one cost have no threshold", {
  for (g in list(no_links(0), no_links(2), igraph::make_full_graph(4))) {
    chain <- equilibrium_chain(g)
    expect_equal(c(chain$epsilon_bar, chain$depth, sum(chain$states$limit)), c(Inf, 0, 1))
    expect_true(all(chain$states$optimal))
  }
})

test_that("past the analysis limit the rest of the chain still comes back", {
  expect_message(
    chain <- equilibrium_chain(karate(), analysis_limit = 100),
    "analysis_limit",
    class = "bestshot_message_limit"
  )
  expect_true(all(is.na(c(chain$states$limit, chain$depth, chain$epsilon_critical))))
  expect_identical(chain$transition, equilibrium_chain(karate(), threads = 1)$transition)
  expect_output(print(chain), "not known")
  expect_refused(equilibrium_chain(karate(), limit = 100), "more than 100", "limit")
})

test_that("printing says whether Proposition 4 holds, and counts traps among the local minima", {
  printed <- function(name) {
    paste(trimws(utils::capture.output(equilibrium_chain(bestshot_example(name)))), collapse = " ")
  }
  expect_match(printed("regular"), "Proposition 4 holds")
  expect_match(printed("counterexample_9"), "does not hold.*tends to 7/13")
  expect_match(printed("counterexample_12"), "does not hold.*tends to 0\\. ")
  expect_match(printed("regular"), "32 local minima, of which 23 are traps")
  expect_match(printed("counterexample_9"), "1 local minimum, which is a trap")
  expect_match(printed("star"), "No other equilibrium is a local minimum.*at any rate\\.")
})

test_that("a chain becomes an igraph object", {
  chain <- equilibrium_chain(bestshot_example("counterexample_9"))
  g <- igraph::as.igraph(chain)
  expect_equal(as.matrix(g[]), as.matrix(chain$transition), ignore_attr = TRUE)
  expect_identical(igraph::V(g)$limit, chain$states$limit)
  expect_identical(
    igraph::E(g)$rise, igraph::head_of(g, igraph::E(g))$cost - igraph::tail_of(g, igraph::E(g))$cost
  )
})
