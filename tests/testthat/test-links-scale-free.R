test_that("the mean degree is exact, and the network simple and connected", {
  set.seed(1)
  for (size in list(c(5, 2), c(20, 2), c(200, 1), c(60, 4))) {
    g <- sample_scale_free(size[[1]], size[[2]])
    expect_equal(c(igraph::vcount(g), igraph::ecount(g)), c(size[[1]], prod(size)))
    expect_true(igraph::is_simple(g) && igraph::is_connected(g) && !igraph::is_directed(g))
  }
  expect_refused(sample_scale_free(4), "`n`")
})

test_that("new nodes attach in proportion to degree", {
  set.seed(2)
  # After a triangle and one more node, the degrees are 3, 2, 2 and 1.
  chosen <- replicate(1500, {
    g <- sample_scale_free(5, 1)
    as.character(igraph::degree(g, igraph::neighbors(g, 5)) - 1)
  })
  expect_law(chosen, c(`1` = 1, `2` = 4, `3` = 3) / 8)
})
