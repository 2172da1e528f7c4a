priced <- igraph::set_vertex_attr(karate(), "price", value = igraph::degree(karate()))
price <- igraph::degree(priced)
expect_slip <- function(call) expect_refused(call, "`cost =`")

test_that("costs in the place of epsilon are refused", {
  expect_slip(anneal_bestshot(priced, price, 5))
  wrapper <- function(...) anneal_bestshot(..., steps = 5)
  expect_slip(wrapper(priced, price))
  expect_slip(lapply(list(priced), anneal_bestshot, price, 5))
  expect_slip(do.call(anneal_bestshot, list(priced, price, 5)))
  expect_refused(anneal_bestshot(equilibrium_chain(star(2)), 1:3, 5), "equilibrium_chain")
  expect_slip(accuracy_experiment(list(star(2)), 1:3, steps = 5))
  expect_slip(play_bestshot(priced, price))
})

test_that("a call that says what it means is taken", {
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
})
