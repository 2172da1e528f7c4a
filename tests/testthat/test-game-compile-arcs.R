test_that("every question agrees with brute force along arcs, with costs and fixed nodes", {
  set.seed(1)
  lacking <- 0
  for (trial in seq_len(as.integer(Sys.getenv("BESTSHOT_ARCS", 80)))) {
    truth <- random_arc_game()
    game <- truth$game
    if (any(truth$serving)) expect_equal(first_best(game)$cost, min(truth$cost[truth$serving]))
    if (!any(truth$equilibrium)) {
      lacking <- lacking + 1
      for (f in c(optimal_equilibrium, equilibria, count_equilibria, sample_equilibria,
                  node_importance)) {
        expect_error(f(game), class = "bestshot_error_infeasible")
      }
      next
    }
    kernels <- truth$profiles[truth$equilibrium, , drop = FALSE]
    costs <- truth$cost[truth$equilibrium]
    expect_identical(profile_keys(equilibria(game)), profile_keys(kernels))
    expect_equal(equilibria(game, best = 2)$cost, utils::head(sort(costs), 2))
    counts <- count_equilibria(game)
    expect_equal(rep(counts$size, counts$count), sort(rowSums(kernels)))
    expect_true(all(profile_keys(sample_equilibria(game, 5)) %in% profile_keys(kernels)))
    ends <- rbind(optimal_equilibrium(game), optimal_equilibrium(game, worst = TRUE))
    expect_equal(ends$cost[ends$proved], range(costs))
    expect_equal(price_of_anarchy(game, runs = 5)$cost[c(2, 4)], range(costs))
    weights <- node_importance(game)
    expect_equal(weights$share, colMeans(kernels))
    expect_equal(weights$cost_with, apply(kernels, 2, function(has) min(costs[has], Inf)))
    expect_equal(weights$cost_without, apply(kernels, 2, function(has) min(costs[!has], Inf)))
    row <- sample.int(nrow(truth$profiles), 1)
    expect_identical(is_equilibrium(game, truth$profiles[row, ]), truth$equilibrium[[row]])
  }
  expect_gt(lacking, 3)
})

test_that("a network with no directed cycle is settled by its arcs alone", {
  set.seed(2)
  for (g in list(igraph::make_ring(1e4, TRUE, circular = FALSE), igraph::sample_pa(2000, m = 5))) {
    game <- bestshot_game(g, direction = "to")
    expect_identical(compile_game(game)$n, 0L)
    expect_true(is_equilibrium(game, equilibria(game)))
  }
})

test_that("an odd ring has no equilibrium, and other networks keep their rows beside it", {
  expect_refused(optimal_equilibrium(directed_ring(3)), "no equilibrium along", "infeasible")
  expect_warning(
    x <- optimal_equilibrium(list(odd = directed_ring(5), even = directed_ring(6))), "odd"
  )
  expect_identical(x$size, c(NA, 3L))
  expect_warning(prices <- price_of_anarchy(directed_ring(3), runs = 2), "along these arcs")
  expect_identical(prices$cost, c(2, NA, NA, NA))
})

test_that("files, tables, matrices and graphs give the same service, and graphs remember it", {
  survey <- data.frame(ego = c("a", "b", "c", "c"), alter = c("b", "c", "b", "d"))
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(survey, file, row.names = FALSE)
  nodes <- data.frame(id = letters[4:1])
  directed <- igraph::graph_from_data_frame(survey)
  for (direction in c("to", "from")) {
    games <- list(
      read_network(file, direction = direction, quiet = TRUE),
      read_network(file, direction = direction, nodes = nodes, quiet = TRUE),
      bestshot_game(survey, direction = direction), bestshot_game(directed, direction = direction),
      bestshot_game(igraph::as_adjacency_matrix(directed), direction = direction),
      bestshot_game(table(survey), direction = direction)
    )
    for (game in games) {
      chosen <- sort(names(contributors(optimal_equilibrium(game))))
      expect_identical(chosen, if (direction == "to") c("b", "d") else c("a", "c"))
    }
  }
  expect_output(print(games[[3]]), "4 arcs.*ego serves alter")
  expect_identical(sketch(graph_of(games[[1]], direction = "both")), "b-c a d")
  refusal <- expect_refused(bestshot_game(survey), "ego is served by alter", "direction")
  expect_identical(vapply(run_advice(refusal), `[[`, "", "direction"), directions)
})

test_that("travel times serve one way, with the distance of that way", {
  places <- c("hill", "vale", "port")
  minutes <- matrix(c(0, 60, 90, 10, 0, 20, 90, 25, 0), 3, dimnames = list(places, places))
  trips <- stats::setNames(as.data.frame(as.table(minutes)), c("from", "to", "minutes"))
  for (x in list(minutes, trips)) {
    table <- node_table(first_best(link(x, 30, direction = "to")))
    expect_identical(table$served_by, rep("vale", 3))
    expect_equal(table$distance, unname(minutes[table$name, "vale"]))
    expect_identical(first_best(link(x, 30, direction = "from"))$size, 2L)
  }
})

test_that("what rests on the paper's lemmas is refused, unless every arc is returned", {
  game <- directed_ring(4)
  calls <- alist(
    anneal_bestshot(game), equilibrium_chain(game), stable_equilibria(game),
    best_response(game, c(1, 3), 2), incentive_path(game, c(1, 3), c(2, 4)),
    accuracy_experiment(list(game)), count_equilibria(game, "bethe")
  )
  for (call in calls) expect_error(eval(call), class = "bestshot_error_direction")
  mutual <- bestshot_game(igraph::make_ring(4, TRUE, mutual = TRUE), direction = "to")
  expect_identical(min(anneal_bestshot(mutual, steps = 10)$size), 2L)
})

test_that("free play along arcs is bounded, and settles as often as the literal chain does", {
  expect_output(print(play_bestshot(directed_ring(3), runs = 4)), "4 profiles.*0 of 4")
  expect_false(play_bestshot(directed_ring(3), mistakes = 0.1, steps = 50)$equilibrium)
  set.seed(3)
  for (trial in 1:6) {
    truth <- random_arc_game(5, fixed = FALSE)
    law <- c(1, double(31))
    for (step in 1:12) {
      # A drawn node contributes exactly if she has no provider who does.
      after <- with(truth, row(profiles) + (1 - has_provider - profiles) * 2^(col(profiles) - 1))
      law <- c(tapply(rep(law / 5, 5), factor(after, 1:32), sum, default = 0))
    }
    runs <- play_bestshot(truth$game, steps = 12, runs = 4000, trace = 0)
    expect_lt(abs(mean(runs$settled) - sum(law[truth$equilibrium])), 0.035)
  }
})

test_that("a picture has an arrow for each arc that is not returned", {
  skip_if_not_installed("ggplot2")
  game <- bestshot_game(igraph::make_graph(c(1, 2, 2, 1, 2, 3, 4, 3)), direction = "to")
  layers <- plot(optimal_equilibrium(game))$layers
  arrows <- Find(function(layer) !is.null(layer$geom_params$arrow), layers)
  expect_identical(nrow(arrows$data), 2L)
})
