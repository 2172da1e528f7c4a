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
  expect_refused(is_equilibrium(g, c(1, 1)), "1 or 0 for each of 3")
  expect_refused(is_equilibrium(g, anneal_bestshot(g, steps = 1, runs = 2)), "one result row")
})

test_that("a 0 or a 1 for each node is a profile", {
  expect_false(is_equilibrium(igraph::make_ring(3), c(1, 1, 1)))
  expect_true(is_equilibrium(path(3), c(1, 0, 1)))
  expect_identical(optimal_equilibrium(path(3), always = c(1, 1, 1))$size, 3L)
  expect_true(is_equilibrium(no_links(1), 1))
  expect_false(is_equilibrium(no_links(1), 0))
})

gaps <- data.frame(from = 2:6, to = 3:7)

test_that("bare numbers are refused where the names are other numbers, with a call for each", {
  for (g in list(gaps, igraph::graph_from_data_frame(gaps))) {
    error <- expect_refused(optimal_equilibrium(g, always = 3), "bare numbers", "ambiguous")
    fixed <- lapply(run_advice(error), function(x) node_table(x)$name[row_game(x)$always])
    expect_identical(fixed, list("3", "4"))
    expect_refused(optimal_equilibrium(g, never = 7), "\"7\"", "ambiguous")
    expect_refused(is_equilibrium(g, c(2, 5)), "bare numbers", "ambiguous")
  }
  expect_identical(optimal_equilibrium(data.frame(from = 1:2, to = 2:3), always = 3)$size, 2L)
  expect_refused(equilibria(named(path(3), c("x", "1", "y")), always = 1), "numbers", "ambiguous")
  expect_identical(nrow(equilibria(named(path(3), c("x", "1", "y")), always = 3)), 1L)
})

test_that("whatever the package returns as a set or a flip can be given back", {
  lettered <- data.frame(from = letters[1:5], to = letters[2:6])
  for (g in list(gaps, igraph::graph_from_data_frame(gaps), lettered)) {
    best <- optimal_equilibrium(g)
    worst <- optimal_equilibrium(g, worst = TRUE)
    sets <- list(
      best, contributors(best), best$contributors[[1]], best$contributors,
      node_table(best)$contributes
    )
    for (set in sets) expect_true(is_equilibrium(g, set))
    expect_identical(optimal_equilibrium(g, node_table(best)$cost)$cost, 2)
    expect_s3_class(best_response(g, worst, incentive_path(g, worst, best)$flip[1]), "data.frame")
    for (start in list(node_table(worst)$contributes, 1:6 %in% worst$contributors[[1]])) {
      planner <- planner_start(start, 1)
      outcome <- best_response(g, planner$actions, planner_propose(planner))
      expect_identical(planner_observe(planner, outcome)$history$flip, planner$pending)
    }
  }
  stranded <- rlang::catch_cnd(first_best(gaps, never = c("2", "3")))$nodes
  expect_identical(first_best(gaps, never = c("2", "3"), optional = stranded)$size, 2L)
})

test_that("beside a table of links, values go by name", {
  ties <- data.frame(from = c("Cy", "Cy"), to = c("Ann", "Bo"))
  people <- data.frame(id = c("Ann", "Bo", "Cy"), cost = c(1, 1, 9))
  expect_refused(optimal_equilibrium(ties, people$cost), "no names")
  expect_refused(optimal_equilibrium(ties, always = people$cost > 5), "no names")
  expect_refused(optimal_equilibrium(ties, always = 3), "order", "ambiguous")
  expect_refused(anneal_bestshot(ties, target = people$cost), "no names")
  expect_identical(optimal_equilibrium(ties, stats::setNames(people$cost, people$id))$cost, 2)
  expect_identical(optimal_equilibrium(data.frame(from = 3, to = 2:1), people$cost)$cost, 2)
  expect_identical(optimal_equilibrium(igraph::graph_from_data_frame(ties), c(9, 1, 1))$cost, 2)
})

test_that("a sequence of another graph, or of edges, is refused", {
  g <- karate()
  part <- igraph::induced_subgraph(g, 20:34)
  expect_refused(equilibria(g, always = igraph::V(part)[1]), "another graph")
  expect_refused(equilibria(g, always = contributors(optimal_equilibrium(part))), "15 nodes")
  expect_refused(equilibria(g, always = igraph::E(g)[1]), "edges")
  expect_identical(nrow(equilibria(g, always = igraph::V(g)[2])), 44L)
})

test_that("among sites, ids that name places are refused", {
  places <- data.frame(x = 1:5, y = 0)
  g <- spatial_network(places, 9, sites = places, quiet = TRUE)
  expect_refused(first_best(g, never = c(2, 4)), "must hold sites")
  expect_refused(first_best(g, start = 2), "must hold sites")
  expect_refused(first_best(g, optional = 7), "must hold places")
  expect_identical(first_best(g, never = 6:9)$contributors[[1]], 10L)
})
