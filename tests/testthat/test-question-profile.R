test_that("any set is judged as brute force judges it, on links and arcs", {
  set.seed(1)
  for (trial in 1:60) {
    truth <- random_arc_game(mutual = trial %% 2 == 0)
    row <- sample.int(nrow(truth$profiles), 1)
    acts <- truth$profiles[row, ]
    x <- evaluate_profile(truth$game, acts)
    expect_identical(x$equilibrium, truth$equilibrium[[row]])
    expect_identical(x$served, sum(acts | truth$has_provider[row, ]))
    expect_equal(c(x$cost, x$subsidy), c(truth$cost[[row]], truth$subsidy[[row]]))
    free <- setdiff(seq_along(acts), c(truth$game$always, truth$game$never))
    expect_identical(node_table(x)$satisfied[free], (acts != truth$has_provider[row, ])[free])
  }
})

test_that("it names who is unserved and who would rather stop, in print and in a picture", {
  x <- evaluate_profile(path(6), 1:2)
  expect_output(print(x), "1 profile.*Not served: 4, 5, 6.*Would rather stop: 1, 2")
  expect_identical(as.data.frame(x, flat = TRUE)$subsidised, "1, 2")
  expect_identical(evaluate_profile(path(6), integer())$unserved, 6L)
  expect_refused(evaluate_profile(path(6), 7), "7")
  skip_if_not_installed("ggplot2")
  nodes <- plot(x)$data
  expect_setequal(nodes$id[nodes$action == "not served"], 4:6)
  expect_setequal(nodes$id[nodes$action == "needs a subsidy"], 1:2)
})

test_that("it joins other results, whose rows are then measured in the same way", {
  g <- dumbbell()
  both <- rbind(evaluate_profile(g, 1), optimal_equilibrium(g), first_best(g))
  expect_identical(both$served, c(5L, 8L, 8L))
  expect_identical(both$equilibrium, c(FALSE, TRUE, FALSE))
  expect_identical(both$subsidy, c(0, 0, 2))
  expect_identical(sum(!node_table(both[1, ])$satisfied), 3L)
})

test_that("many networks are judged by an attribute", {
  adopted <- function(g, ids) igraph::set_vertex_attr(g, "adopted", value = igraph::V(g) %in% ids)
  x <- evaluate_profile(list(a = adopted(path(3), 2), b = adopted(path(4), 1)), "adopted")
  expect_identical(x$unserved, c(0L, 2L))
  expect_identical(node_table(x)$satisfied, rep(c(TRUE, FALSE), c(5, 2)))
})

test_that("a network for which a result has no answer does not stop the others", {
  arcs <- function(circular) igraph::make_ring(3, directed = TRUE, circular = circular)
  game <- bestshot_game(list(ring = arcs(TRUE), line = arcs(FALSE)), direction = "to")
  best <- suppressWarnings(optimal_equilibrium(game))
  expect_warning(x <- evaluate_profile(game, best), "ring")
  expect_identical(x$equilibrium, c(NA, TRUE))
  expect_refused(evaluate_profile(game[["ring"]], best[1, ]), "had no answer")
})

test_that("the print names the fixed nodes that keep a profile from being an equilibrium", {
  x <- evaluate_profile(bestshot_game(path(3), always = 1, never = 2), 2)
  expect_output(print(x), "always, but not contributing: 1.*never, but contributing: 2")
})

test_that("an unserved place keeps the distance to its nearest contributor", {
  apart <- `dimnames<-`(haversine(alabama), rep(list(alabama$name), 2))
  pairs <- function(x) stats::setNames(as.data.frame(as.table(x)), c("from", "to", "km"))
  open <- c("Alder", "Cedar")
  distances <- function(g) {
    table <- node_table(evaluate_profile(g, open))
    table$distance[match(alabama$name, table$name)]
  }
  nearest <- function(x) unname(apply(x[, open], 1, min))
  graphs <- list(
    link(alabama, 30), link(apart, 30), link(stats::as.dist(apart), 30), link(pairs(apart), 30),
    link(apart, 30, places = alabama[6:1, ]), link(apart[, 1:3], 30, sites = "columns"),
    link(pairs(apart[1:3, ]), 30, sites = "from")
  )
  for (g in graphs) expect_equal(distances(g), nearest(apart))
  uphill <- apart * (1 + upper.tri(apart))
  ways <- list(to = uphill, from = t(uphill), either = apart, both = 2 * apart)
  for (direction in names(ways)) {
    for (x in list(uphill, pairs(uphill))) {
      expect_equal(distances(link(x, 30, direction = direction)), nearest(ways[[direction]]))
    }
  }
  # In a part of the network the nodes have other ids, so no distance is better than a wrong one.
  part <- igraph::delete_vertices(link(apart, 30), "Dogwood")
  expect_identical(distances(part)[5:6], c(NA_real_, NA_real_))
})
