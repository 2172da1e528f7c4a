test_that("arcs count as links, with one warning if some have no reverse", {
  one_way <- igraph::make_graph(c(1, 2, 3, 2))
  expect_warning(expect_true(is_equilibrium(one_way, 2)), class = "bestshot_warning_directed")
  expect_length(capture_warnings(contributors(anneal_bestshot(one_way, steps = 9))), 1)
  expect_silent(is_equilibrium(igraph::make_graph(c(1, 2, 2, 1, 2, 1, 1, 1)), 1))
})

test_that("costs come from a vector, by name or from an attribute, and never from edge weights", {
  g <- named(star(2), c("hub", "a", "b"))
  igraph::V(g)$price <- c(5, 1, 2)
  igraph::E(g)$weight <- c(7, 7)
  cost_of_leaves <- function(cost) best_response(g, 1, 2, cost)$cost
  expect_equal(cost_of_leaves("price"), 3)
  expect_equal(cost_of_leaves(c(b = 2, a = 1, hub = 5)), 3)
  expect_equal(cost_of_leaves(NULL), 2)
})

test_that("names that fit only in part are an error, never a reason to go by position", {
  g <- named(star(2), c("hub", "a", "b"))
  expect_refused(equilibria(g, cost = c(b = 2, a = 1, hbu = 5)), "hbu")
  expect_refused(equilibria(g, cost = c(b = 2, a = 1, a = 5)), "\"a\"")
  expect_refused(is_equilibrium(g, c(a = TRUE, hbu = FALSE, b = TRUE)), "hbu")
  expect_warning(equilibria(g, cost = c(x = 2, y = 1, z = 5)), class = "bestshot_warning_unmatched")
  expect_silent(equilibria(g, cost = stats::setNames(3:1, 1:3)))
})
