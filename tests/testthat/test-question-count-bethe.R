test_that("the free entropy and the mean size are exact on trees", {
  set.seed(1)
  forest <- igraph::disjoint_union(igraph::sample_tree(30), no_links(2), path(2))
  cases <- list(
    igraph::sample_tree(60), igraph::sample_pa(80, directed = FALSE), star(40), forest
  )
  for (g in cases) {
    exact <- count_equilibria(g)
    sweep <- attr(count_equilibria(g, "bethe"), "sweep")
    terms <- exact$log_count + outer(exact$size, sweep$mu)
    weights <- exp(t(terms) - apply(terms, 2, max))
    expect_true(all(sweep$converged))
    expect_equal(sweep$free_entropy, apply(terms, 2, max) + log(rowSums(weights)), tolerance = 1e-6)
    expect_equal(sweep$size, drop(weights %*% exact$size) / rowSums(weights), tolerance = 1e-5)
  }
})

test_that("random regular networks match the replica-symmetric table", {
  set.seed(2)
  n <- 2000
  table <- rbind(c(0.2641, 0.3524, 0.2617), c(0.2236, 0.3115, 0.2475), c(0.1959, 0.2810, 0.2359))
  for (degree in 3:5) {
    x <- suppressWarnings(count_equilibria(igraph::sample_k_regular(n, degree), "bethe"))
    typical <- subset(attr(x, "sweep"), mu == 0)
    found <- c(min(x$size), typical$size, typical$free_entropy) / n
    expect_lt(max(abs(found - table[degree - 2, ])), 6e-4)
    expect_true(all(is.na(x$exact)))
  }
})

test_that("the estimate by size is close to the exact count on a large tree", {
  set.seed(3)
  g <- igraph::sample_tree(400)
  both <- merge(count_equilibria(g), count_equilibria(g, "bethe"), by = "size")
  expect_gt(nrow(both), 30)
  expect_lt(stats::median(abs(both$log_count.x - both$log_count.y)), 0.05)
})

test_that("clustering and a failure to converge are reported", {
  warnings <- function(g) {
    seen <- character()
    withCallingHandlers(count_equilibria(g, "bethe"), warning = function(w) {
      seen <<- c(seen, class(w)[[1]])
      invokeRestart("muffleWarning")
    })
    seen
  }
  set.seed(4)
  expect_true("bestshot_warning_clustered" %in% warnings(karate()))
  expect_true("bestshot_warning_unconverged" %in% warnings(igraph::sample_gnp(300, 0.03)))
  expect_identical(warnings(path(20)), character())
})

test_that("networks with one equilibrium are estimated", {
  expect_equal(count_equilibria(no_links(0), "bethe")$size, 0)
  expect_equal(as.list(count_equilibria(no_links(5), "bethe")[1:2]), list(size = 5, count = 1))
})
