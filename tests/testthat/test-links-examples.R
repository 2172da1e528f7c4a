test_that("the examples have the equilibria that the paper counts", {
  by_size <- function(name) c(table(lengths(oracle_equilibria(bestshot_example(name)))))
  expect_equal(by_size("regular"), stats::setNames(c(2, 25, 58, 42, 1), 4:8))
  expect_equal(by_size("scale_free"), stats::setNames(c(2, 2, 6, 5, 6, 9, 13, 4, 1), 4:12))
  expect_equal(by_size("star"), c("1" = 1, "8" = 1))
  expect_equal(by_size("nine_nodes")[1], c("3" = 1))
  expect_equal(sum(by_size("nine_nodes")), 4)
  expect_refused(bestshot_example("karate"), "`name`")
})

test_that("the idle hub has Example 4's counts, and free-rides in an optimum", {
  g <- bestshot_example("idle_hub")
  expect_equal(count_equilibria(g)$count, c(2, 2, 6, 5, 6, 9, 13, 4, 1))
  expect_true(is_equilibrium(g, c(1, 5, 15, 18)))
  expect_equal(igraph::degree(g, c(12, 1, 5)), c(10, 3, 3))
})
