test_that("every event is a best response, and every verdict leaves an equilibrium", {
  set.seed(1)
  for (trial in 1:15) {
    g <- igraph::sample_gnm(12, 20)
    cost <- sample.int(4, 12, TRUE)
    a <- adjacency(g)
    acts <- before <- 1:12 %in% sample_equilibria(g)$contributors[[1]]
    events <- mechanism_steps(bestshot_game(g, cost), 6, acts, epsilon = 0.4)
    for (k in seq_len(nrow(events))) {
      row <- events[k, ]
      beside <- any(acts[a[row$id, ] > 0])
      if (is.na(row$p_keep)) {
        expect_identical(c(acts[[row$id]], beside), c(row$event == "drop", row$event != "join"))
        acts[[row$id]] <- !acts[[row$id]]
      } else {
        expect_true(is_equilibrium(g, acts))
        expect_equal(row$p_keep, min(1, row$step^(-0.4 * sum(cost * (acts - before)))))
        acts <- before <- if (row$event == "keep") acts else before
      }
      expect_equal(row$cost, sum(cost[acts]))
    }
  }
})

test_that("the steps have the law of the chain", {
  set.seed(2)
  g <- bestshot_example("counterexample_9")
  chain <- equilibrium_chain(g)
  start <- chain$states$contributors[[1]]
  game <- bestshot_game(g)
  ends <- replicate(500, utils::tail(mechanism_steps(game, 4, start, beta = 0.7)$cost, 1))
  exact <- chain_law(chain, steps = 4, start = start, beta = 0.7)$mean_cost
  expect_lt(abs(mean(ends) - exact), 4 * stats::sd(ends) / sqrt(500))
})

test_that("flips can be chosen, in order, and one that cannot be made is refused", {
  x <- mechanism_steps(star(3), start = 2:4, flip = c(1, 3, 1), beta = 0)
  expect_identical(x$id[x$event == "flip"], c(1L, 3L, 1L))
  expect_refused(mechanism_steps(star(3), start = 2:4, flip = c(1, 1)), "step 2")
  expect_refused(mechanism_steps(bestshot_game(path(5), always = 1), flip = 2), "does not play")
  expect_identical(nrow(mechanism_steps(igraph::make_empty_graph(3, FALSE))), 0L)
})

test_that("one step is drawn as four panels, and several as costs", {
  skip_if_not_installed("ggplot2")
  x <- mechanism_steps(star(3), start = 2:4, flip = c(1, 3), beta = Inf)
  nodes <- plot(x[x$step == 2, ])$data
  expect_match(levels(nodes$panel)[[4]], "rejects.*1 to 3.*probability 0")
  marked <- function(k, role) sort(nodes$id[as.integer(nodes$panel) == k & nodes$action == role])
  expect_identical(
    list(marked(1, "flipped"), marked(2, "drops"), marked(3, "joins"), marked(4, "contributes")),
    list(3L, 1L, c(2L, 4L), 1L)
  )
  expect_identical(as.list(plot(x)$data[2:3]), list(proposed = c(1, 3), cost = c(1, 1)))
})

test_that("a planner plots what she proposed, and a path its start and its flips", {
  skip_if_not_installed("ggplot2")
  planner <- planner_start(c(TRUE, FALSE, FALSE, FALSE), 1)
  expect_refused(plot(planner), "no step")
  expect_equal(plot(planner_observe(planner, c(FALSE, TRUE, TRUE, TRUE)))$data$proposed, 3)
  nodes <- plot(incentive_path(star(3), 2:4, 1))$data
  expect_identical(levels(nodes$panel), c("Start; cost 3", "Flip 1: 1; cost 1"))
  expect_identical(nodes$id[nodes$action == "flipped"], 1L)
})
