test_that("every form of a set of nodes means the same", {
  g <- named(path(4), c("a", "b", "c", "d"))
  row <- best_response(g, c(1, 3), 4)[1, ]
  forms <- list(
    c(4, 1), c("d", "a"), factor(c("d", "a")), c(TRUE, FALSE, FALSE, TRUE), igraph::V(g)[c(1, 4)],
    row, row$contributors, c(b = FALSE, a = TRUE, d = TRUE, c = FALSE)
  )
  for (form in forms) {
    expect_identical(
      anneal_bestshot(g, steps = 0, runs = 1, start = form)$contributors[[1]], c(1L, 4L)
    )
  }
  shuffled <- igraph::permute(g, c(2, 3, 1, 4))
  expect_true(is_equilibrium(shuffled, row))
  expect_true(is_equilibrium(shuffled, contributors(row)))
})

test_that("unclear sets are refused", {
  g <- named(path(3), c("a", "a", "b"))
  expect_refused(is_equilibrium(g, "a"), "several nodes")
  expect_refused(is_equilibrium(g, c(0, 1, 0)), "as.logical")
  expect_refused(is_equilibrium(g, anneal_bestshot(g, steps = 1, runs = 2)), "one result row")
})
