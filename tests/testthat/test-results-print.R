# What is printed, word for word. No output here depends on chance.

club <- named(karate(), c("Hi", paste("Member", 2:33), "John"))
shapes <- list(ring = igraph::make_ring(5), star = star(3), dumbbell = dumbbell())

test_that("games print what they hold", {
  ties <- data.frame(village = c(1, 1, 2), ego = c(1, 2, 1), alter = c(2, 3, 2))
  expect_snapshot({
    bestshot_game(club, igraph::degree(club), always = "Hi", never = 2:3, optional = 3)
    bestshot_game(ties, by = "village", direction = "either")
  })
})

test_that("results for one network print", {
  expect_snapshot({
    equilibria(club, best = 3, always = "John")
    first_best(dumbbell())
    count_equilibria(igraph::make_ring(8))
    anneal_bestshot(star(3), epsilon = 1, steps = 1, start = 2:4)
    price_of_anarchy(igraph::make_full_graph(3), runs = 4)
    node_importance(path(3))
  })
})

test_that("results for many networks print", {
  cliques <- lapply(c(small = 2, large = 3), igraph::make_full_graph)
  expect_snapshot({
    equilibria(shapes, best = 1)
    count_equilibria(shapes)
    price_of_anarchy(cliques, runs = 4)
    anneal_bestshot(list(one = no_links(1), two = no_links(2)), steps = 5)
    equilibria(shapes, limit = 4)
  })
})

test_that("refusals print the calls that settle them", {
  survey <- data.frame(village = c(1, 1, 2, 2), ego = c(2, 3, 2, 4), alter = c(3, 4, 3, 3))
  message_of <- function(call) cat(conditionMessage(rlang::catch_cnd(call)))
  expect_snapshot({
    message_of(optimal_equilibrium(survey))
    message_of(bestshot_game(survey, by = "village"))
    message_of(bestshot_game(survey[1:2, -1], always = 3, direction = "either"))
  })
})
