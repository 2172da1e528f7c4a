total <- function(g) sum(count_equilibria(g)$count)

# Long addition and the remainder of long division, on strings of decimal digits.
add_digits <- function(numbers) {
  width <- max(nchar(numbers)) + 5
  digits <- lapply(
    strsplit(numbers, ""), function(d) c(rev(as.integer(d)), integer(width))[1:width]
  )
  sums <- Reduce(`+`, digits)
  for (k in 2:width) sums[[k]] <- sums[[k]] + sums[[k - 1]] %/% 10
  sub("^0+", "", paste(rev(sums %% 10), collapse = ""))
}
remainder <- function(number, prime) {
  Reduce(function(r, d) (10 * r + d) %% prime, as.integer(strsplit(number, "")[[1]]), 0)
}

test_that("both engines count what the oracle lists", {
  set.seed(1)
  for (trial in 1:80) {
    g <- random_graph(sample(1:22, 1))
    truth <- table(lengths(oracle_equilibria(g)))
    for (engine in c("auto", "search", "dp")) {
      counts <- with_engine(engine, count_equilibria(g))
      expect_identical(stats::setNames(counts$exact, counts$size), sapply(truth, as.character))
    }
  }
})

test_that("grids and hypercubes have the counts and least sizes of the OEIS", {
  grids <- lapply(1:10, function(n) count_equilibria(grid(n)))
  expect_identical(
    vapply(grids, function(x) sum(x$count), 0),
    c(1, 2, 10, 42, 358, 4468, 88056, 2745186, 134355866, 10264692132)
  )
  expect_equal(vapply(grids, function(x) min(x$size), 0), c(1, 2, 3, 4, 7, 10, 12, 16, 21, 24))
  cubes <- vapply(1:6, function(d) total(igraph::make_lattice(rep(2, d))), 0)
  expect_identical(cubes, c(2, 2, 6, 42, 1670, 1281402))
})

test_that("every digit is right past 64 and 128 bits", {
  ring <- function(n) add_digits(count_equilibria(igraph::make_ring(n))$exact)
  expect_identical(ring(200), "2658793989922287946990250")
  prime <- 99999989
  perrin <- c(0, 2, 3)
  for (n in 4:1000) perrin[[n]] <- (perrin[[n - 2]] + perrin[[n - 3]]) %% prime
  expect_identical(remainder(ring(1000), prime), perrin[[1000]])

  pairs <- count_equilibria(links(1:2200))
  power <- Reduce(function(r, k) (2 * r) %% prime, 1:1100, 1)
  expect_identical(remainder(pairs$exact, prime), power)
  expect_identical(pairs$count, Inf)
  expect_equal(pairs$log_count, 1100 * log(2))
})

test_that("many components have the binomial counts, to the last digit", {
  counts <- count_equilibria(igraph::disjoint_union(rep(list(path(3)), 300)))
  expect_identical(counts$size, 300:600)
  prime <- 99999989
  pascal <- Reduce(function(row, k) (c(row, 0) + c(0, row)) %% prime, 1:300, 1)
  expect_identical(vapply(counts$exact, remainder, 0, prime, USE.NAMES = FALSE), pascal)
})

test_that("a dense graph is counted as igraph counts it", {
  set.seed(2)
  g <- igraph::sample_gnp(90, 0.5)
  expect_equal(total(g), igraph::count_max_cliques(igraph::complementer(g)))
})

test_that("the empty graph has one equilibrium", {
  expect_identical(
    as.list(count_equilibria(no_links(0))[c("size", "exact")]), list(size = 0L, exact = "1")
  )
})

test_that("a count that is out of reach is refused, and the estimate is named", {
  set.seed(3)
  expect_refused(count_equilibria(igraph::sample_k_regular(1000, 4)), "bethe", "limit")
  expect_refused(count_equilibria(star(2), "guess"), "method")
})

test_that("printing tells exact counts from estimates", {
  expect_output(print(count_equilibria(karate())), "Exactly 228 equilibria")
  expect_output(print(count_equilibria(links(1:400))), "\\(61 digits\\)")
  expect_output(print(count_equilibria(path(100), "bethe")), "An estimate")
})

test_that("the total alone is the sum over sizes, on any number of threads", {
  set.seed(4)
  for (trial in 1:60) {
    g <- if (trial %% 2 == 0) random_graph(sample(1:45, 1)) else igraph::sample_grg(45, 0.25)
    listed <- as.character(nrow(equilibria(g)))
    for (engine in c("search", "dp")) {
      count <- with_engine(engine, count_equilibria(g, threads = 1 + trial %% 2, by_size = FALSE))
      expect_identical(count$exact, listed)
    }
  }
  g <- igraph::sample_grg(600, 0.06)
  alone <- count_equilibria(g, by_size = FALSE)
  expect_identical(alone$size, NA_integer_)
  expect_identical(alone$exact, add_digits(count_equilibria(g)$exact))
})

test_that("boards and the US cities have the totals that a model counter gives", {
  exact <- function(g) count_equilibria(g, by_size = FALSE)$exact
  squares <- expand.grid(x = 1:12, y = 1:12)
  expect_identical(exact(link(squares, 1.5)), "1018245217588836")
  expect_identical(exact(torus(9)), "83280570")
  expect_identical(exact(grid(14)), "32018125931234527182")
  skip_if_not_installed("maps")
  cities <- link(maps::us.cities, 100)
  expect_identical(
    exact(cities), "301353633430514251384167499807967640407728523719584342336683900928000000"
  )
  expect_identical(min(count_equilibria(cities)$size), 165L)
  expect_true(is_equilibrium(cities, sample_equilibria(cities, 1)))
  expect_identical(equilibria(cities, best = 3)$size, rep(165L, 3))
  importance <- node_importance(cities)
  expect_equal(sum(importance$share_optimal), 165)
})

test_that("a count stops at either limit, and names it", {
  expect_refused(count_equilibria(grid(19), time_limit = 0.05), "time_limit", "limit")
  expect_refused(count_equilibria(grid(17), memory_limit = 1e6), "memory_limit", "limit")
  expect_refused(count_equilibria(star(2), time_limit = 0), "time_limit")
  expect_refused(count_equilibria(star(2), by_size = NA), "by_size")
})
