priced <- igraph::set_vertex_attr(karate(), "price", value = igraph::degree(karate()))
price <- igraph::degree(priced)
expect_slip <- function(call) {
  testthat::expect_warning(call, "`cost =`", class = "bestshot_warning_cost_slip")
}

test_that("costs in the place of epsilon give a warning, and are still used as epsilon", {
  expect_slip(runs <- anneal_bestshot(priced, price, 5))
  expect_equal(runs$epsilon, price)
  wrapper <- function(...) anneal_bestshot(..., steps = 5)
  expect_slip(wrapper(priced, price))
  expect_slip(lapply(list(priced), anneal_bestshot, price, 5))
  expect_slip(do.call(anneal_bestshot, list(priced, price, 5)))
  expect_warning(anneal_bestshot(equilibrium_chain(star(2)), 1:3, 5), "equilibrium_chain")
  expect_slip(accuracy_experiment(list(star(2)), 1:3, steps = 5))
  expect_slip(play_bestshot(priced, price))
})

test_that("a call that says what it means gets no warning", {
  wrapper <- function(...) anneal_bestshot(..., steps = 5)
  expect_silent({
    anneal_bestshot(priced, epsilon = price, steps = 5)
    anneal_bestshot(priced, eps = price, steps = 5)
    anneal_bestshot(priced, price, 5, cost = price)
    anneal_bestshot(priced, c(0.1, 1), 5)
    anneal_bestshot(no_links(1), 1, 5)
    wrapper(priced, epsilon = price)
    play_bestshot(priced, 1:34)
    play_bestshot(priced, igraph::V(priced))
    play_bestshot(named(priced, c("price", 2:34)), "price")
  })
})

test_that("costs that the second argument cannot take give an error that names `cost =`", {
  for (f in list(equilibria, sample_equilibria, stable_equilibria, play_bestshot)) {
    expect_refused(f(priced, price + 0.5), "`cost =`")
    expect_refused(f(priced, "price"), "`cost =`")
  }
  expect_refused(anneal_bestshot(priced, "price"), "`cost =`")
  expect_refused(anneal_bestshot(priced, price - 1), "`cost =`")
  expect_refused(planner_start(c(1, 0, 0), c(2, 1, 1)), "`cost =`")
  expect_refused(play_bestshot(star(2), c(1, 0, 0)), "as.logical")
})
