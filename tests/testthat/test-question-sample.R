uniform <- function(sets) stats::setNames(rep(1 / length(sets), length(sets)), keys(sets))

test_that("both engines draw uniformly, overall and at one size", {
  set.seed(1)
  pieces <- igraph::disjoint_union(path(5), star(3), igraph::make_ring(7), no_links(1))
  for (g in list(bestshot_example("scale_free"), grid(4), pieces)) {
    all <- oracle_equilibria(g)
    size <- sort(lengths(all))[[length(all) %/% 2]]
    for (engine in c("search", "dp")) {
      draw <- function(size) keys(with_engine(engine, sample_equilibria(g, 2000, size))[[3]])
      expect_law(draw(NULL), uniform(all))
      expect_law(draw(size), uniform(all[lengths(all) == size]))
    }
  }
})

test_that("greedy filling fails the same test", {
  set.seed(2)
  g <- bestshot_example("scale_free")
  greedy <- anneal_bestshot(g, steps = 0, runs = 2000)$contributors
  expect_lt(fit(keys(greedy), uniform(oracle_equilibria(g))), 1e-10)
})

test_that("sizes follow the exact counts where those need long integers", {
  set.seed(3)
  g <- igraph::make_ring(400)
  counts <- count_equilibria(g)
  draws <- sample_equilibria(g, 3000)
  expect_law(as.character(draws$size), stats::setNames(prop.table(counts$count), counts$size))
  expect_true(oracle_is_equilibrium(g, draws$contributors[[1]]))
  # By symmetry, every node contributes equally often.
  expect_gt(stats::chisq.test(tabulate(unlist(draws$contributors)))$p.value, 1e-4)
})

test_that("many components are each drawn uniformly, and independently of one another", {
  set.seed(6)
  g <- igraph::disjoint_union(rep(list(path(4)), 600))
  drawn <- sample_equilibria(g, 4)$contributors
  shapes <- unlist(lapply(drawn, function(set) keys(split((set - 1) %% 4 + 1, (set - 1) %/% 4))))
  single <- keys(oracle_equilibria(path(4)))
  pairs <- paste(shapes[c(TRUE, FALSE)], shapes[c(FALSE, TRUE)])
  expect_law(pairs, stats::setNames(rep(1 / 9, 9), outer(single, single, paste)))
})

test_that("draws follow the seed and not the threads", {
  draw <- function(threads) withr::with_seed(4, sample_equilibria(karate(), 500, threads = threads))
  expect_identical(draw(1)$contributors, draw(2)$contributors)
})

test_that("edge cases work, and impossible requests are refused", {
  expect_identical(nrow(sample_equilibria(star(3), 0)), 0L)
  expect_identical(sample_equilibria(no_links(0), 2)$size, c(0L, 0L))
  expect_refused(sample_equilibria(star(3), size = 2), "No equilibrium has")
  expect_refused(sample_equilibria(star(3), 1.5), "`n`")
  set.seed(5)
  expect_refused(sample_equilibria(igraph::sample_k_regular(1000, 4)), "out of reach", "limit")
})
