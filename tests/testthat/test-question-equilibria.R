listed <- function(g, engine, min_size = 0, max_size = Inf, threads = 2) {
  with_engine(engine, equilibria(g, min_size, max_size, threads = threads)$contributors)
}

test_that("both engines list what the oracle and igraph do on every graph of up to 7 nodes", {
  agrees <- vapply(1:1252, function(index) {
    g <- igraph::graph_from_atlas(index)
    truth <- sort(keys(oracle_equilibria(g)))
    cliques <- lapply(igraph::max_cliques(igraph::complementer(g)), as.integer)
    answers <- list(cliques, listed(g, "search"), listed(g, "dp"))
    all(vapply(answers, function(sets) identical(sort(keys(sets)), truth), NA))
  }, NA)
  expect_identical(which(!agrees), integer())
})

test_that("a range of sizes keeps exactly the equilibria in it", {
  set.seed(1)
  for (trial in 1:60) {
    g <- random_graph(sample(8:20, 1))
    truth <- oracle_equilibria(g)
    range <- sort(sample(lengths(truth), 2, replace = TRUE) + sample(-1:1, 2, replace = TRUE))
    wanted <- keys(truth[lengths(truth) >= range[[1]] & lengths(truth) <= range[[2]]])
    for (engine in c("auto", "search", "dp")) {
      expect_setequal(keys(listed(g, engine, range[[1]], range[[2]])), wanted)
    }
  }
})

test_that("dense graphs of more than 64, 128 and 192 nodes agree with igraph", {
  set.seed(2)
  for (n in c(65, 130, 200)) {
    g <- igraph::sample_gnp(n, 0.9)
    expect_identical(sort(keys(equilibria(g)$contributors)), sort(keys(oracle_equilibria(g))))
  }
})

test_that("the checked networks have their published counts", {
  sizes <- function(g) c(table(equilibria(g)$size))
  expect_equal(sizes(bestshot_example("regular")), stats::setNames(c(2, 25, 58, 42, 1), 4:8))
  expect_equal(
    sizes(bestshot_example("scale_free")), stats::setNames(c(2, 2, 6, 5, 6, 9, 13, 4, 1), 4:12)
  )
  club <- equilibria(karate())
  expect_equal(c(nrow(club), range(club$size), sum(club$size == 4)), c(228, 4, 20, 2))
})

test_that("sets that are sorted as words come in the order of all others, up to the 64th node", {
  set.seed(4)
  for (g in list(igraph::sample_k_regular(36, 4), igraph::sample_gnp(64, 0.85))) {
    for (cost in list(NULL, sample.int(3, igraph::vcount(g), replace = TRUE) / 4)) {
      # An isolated node comes last in every set, and rules out the words.
      padded <- equilibria(igraph::add_vertices(g, 1), cost = if (!is.null(cost)) c(cost, 1))
      expect_identical(
        equilibria(g, cost = cost)$contributors, lapply(padded$contributors, utils::head, -1)
      )
    }
  }
})

test_that("rows come cheapest first, in the same order on any number of threads", {
  set.seed(3)
  g <- igraph::sample_k_regular(36, 4)
  cost <- sample.int(30, 36, replace = TRUE) / 10
  all <- equilibria(g, cost = cost, threads = 2)
  expect_equal(all$cost, set_costs(all$contributors, cost))
  expect_false(is.unsorted(all$cost))
  expect_false(any(vapply(all$contributors, is.unsorted, NA)))
  expect_identical(equilibria(g, cost = cost, threads = 1), all)
})

test_that("a range reaches the extremes of networks that cannot be listed whole", {
  expect_identical(equilibria(path(30000), max_size = 10000)$contributors, list(1:10000 * 3L - 1L))
  expect_identical(unique(equilibria(grid(10), max_size = 24)$size), 24L)
  expect_identical(nrow(equilibria(grid(10), max_size = 23)), 0L)
  expect_identical(nrow(equilibria(grid(10), min_size = 50)), 2L)
})

test_that("odd networks are listed", {
  expect_identical(equilibria(no_links(0))$contributors, list(integer()))
  expect_identical(equilibria(no_links(3))$contributors, list(1:3))
  expect_identical(equilibria(links(1, 1, 1, 2, 1, 2))$contributors, list(1L, 2L))
  expect_identical(equilibria(star(1e5))$size, c(1L, 100000L))
})

test_that("the limit is exact, and its error points onwards", {
  g <- bestshot_example("regular")
  expect_identical(nrow(equilibria(g, limit = 128)), 128L)
  expect_refused(equilibria(g, limit = 127), "more than 127", "limit")
  expect_identical(nrow(equilibria(g, max_size = 4, limit = 2)), 2L)
  expect_refused(equilibria(links(1:120)), "count_equilibria", "limit")
  expect_refused(equilibria(path(1e5)), "anneal_bestshot", "limit")
})

test_that("bad arguments are named", {
  expect_refused(equilibria(star(2), min_size = -1), "min_size")
  expect_refused(equilibria(star(2), min_size = 3, max_size = 2), "max_size")
  expect_refused(equilibria(star(2), limit = NA), "limit")
})
