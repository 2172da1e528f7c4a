# Many networks in one call.

graphs <- withr::with_seed(1, lapply(c(ash = 9, elm = 12, oak = 7), function(n) {
  g <- named(igraph::sample_gnm(n, n + 3), paste0("p", sample.int(n)))
  igraph::V(g)$price <- sample.int(4, n, replace = TRUE)
  igraph::set_vertex_attr(g, "stands", value = seq_len(n) == 1)
}))

# Three villages whose ids begin again, in long and in wide form.
survey <- data.frame(
  village = rep(c(10, 2, 7), c(3, 4, 2)), from = c(1, 1, 1, 1, 2, 3, 4, 1, 3),
  to = c(2:4, 2:5, 2, 4)
)
wide <- data.frame(
  school = c("A", "A", "A", "B", "B"), id = c(1:3, 1:2), friend1 = c(2, 1, 1, 2, 1),
  friend2 = c(3, NA, NA, NA, NA)
)
sketches <- function(games) vapply(games, function(game) sketch(graph_of(game)), "")
villages <- c(`2` = "1-2 2-3 3-4 4-5", `7` = "1-2 3-4", `10` = "1-2 1-3 1-4")

test_that("the rows equal those of separate calls, in every function", {
  game <- bestshot_game(graphs, cost = "price", always = "stands")
  calls <- list(
    equilibria, count_equilibria, node_importance, stable_equilibria,
    function(g) sample_equilibria(g, 3), function(g) play_bestshot(g, runs = 2),
    function(g) anneal_bestshot(g, steps = 50, runs = 2),
    function(g) run_trace(anneal_bestshot(g, steps = 50, trace = 4)),
    function(g) optimal_equilibrium(g, iterations = 20), function(g) first_best(g, iterations = 20),
    function(g) price_of_anarchy(g, iterations = 20, runs = 5),
    function(g) node_table(first_best(g, iterations = 20)),
    function(g) incentive_path(g, equilibria(g, best = 1), optimal_equilibrium(g, worst = TRUE))
  )
  plain <- function(x, rows = TRUE) lapply(as.list(x), function(column) as.list(column[rows]))
  for (k in seq_along(calls)) {
    # The last call draws twice, so only the others can follow one seed.
    many <- withr::with_seed(1, calls[[k]](game))
    apart <- withr::with_seed(1, lapply(game, calls[[k]]))
    expect_identical(names(many), c("network", names(apart[[1]])))
    for (name in names(game)[k < length(calls)]) {
      expect_identical(plain(many, many$network == name)[-1], plain(apart[[name]]))
    }
  }
})

test_that("a table, a grouped table, a graph and a file are split alike", {
  expect_identical(sketches(bestshot_game(survey, by = "village")), villages)
  expect_identical(sketches(bestshot_game(wide, by = "school")), c(A = "1-2 1-3", B = "1-2"))
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(survey[c(2, 1, 3)], file)
  expect_message(read <- read_network(file, by = "village"), "3 networks, with 13 nodes")
  expect_identical(vapply(read, sketch, ""), villages)
  whole <- igraph::disjoint_union(path(3), star(3))
  igraph::V(whole)$side <- rep(c("b", "a"), 3:4)
  expect_identical(sketches(bestshot_game(whole, by = "side")), c(b = "1-2 2-3", a = "1-2 1-3 1-4"))
  expect_message(bestshot_game(igraph::add_edges(whole, c(1, 7)), by = "side"), "1 link")
  waves <- cbind(rbind(survey, survey), wave = rep(1:2, each = 9))
  crossed <- bestshot_game(waves, by = c("village", "wave"))
  expect_identical(names(crossed)[1:3], c("2.1", "2.2", "7.1"))
  expect_refused(bestshot_game(survey, by = "town"), "town")
  expect_refused(bestshot_game(replace(survey, 1, list(c(NA, 1:8))), by = "village"), "Row 1")
  skip_if_not_installed("dplyr")
  expect_identical(optimal_equilibrium(dplyr::group_by(survey, village))$size, c(2L, 2L, 1L))
})

test_that("a table of nodes is split with the links", {
  people <- data.frame(village = c(rep(10, 5), 99), person = c(1:5, 1), price = c(9, 1, 1, 1, 1, 4))
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(people, file, row.names = FALSE)
  for (nodes in list(people, file)) {
    read <- read_network(survey[1:3, ], nodes = nodes, by = "village", quiet = TRUE)
    expect_identical(optimal_equilibrium(read, "price")$cost, c(4, 4))
  }
  expect_refused(read_network(survey, nodes = people[-1], by = "village"), "lacks")
  ties <- data.frame(from = c("a", "c"), to = c("b", "d"))
  nodes <- data.frame(id = letters[1:4], v = c(1, 1, 2, 2))
  read <- read_network(ties, nodes = nodes, by = "v", quiet = TRUE)
  expect_identical(vapply(read, sketch, ""), c(`1` = "a-b", `2` = "c-d"))
})

test_that("a plainly stacked table is refused with both calls, and others are not", {
  foreign <- stats::setNames(rbind(survey, survey)[order(rep(1:9, 2)), ], c("dorf", "from", "to"))
  for (x in list(survey, wide, survey[c(2, 3, 1)], foreign)) {
    error <- expect_refused(optimal_equilibrium(x), "begin again", "ambiguous")
    games <- suppressWarnings(run_advice(error))
    expect_identical(vapply(games, inherits, NA, "bestshot_games"), c(TRUE, FALSE))
  }
  merged <- sketch(graph_of(survey, by = FALSE))
  for (heading in c("year", "weight", "type")) {
    expect_coerces(stats::setNames(survey, c(heading, "from", "to")), merged)
  }
  apart <- data.frame(village = c(1, 1, 2, 2), from = c(1, 2, 11, 12), to = c(2, 3, 12, 1))
  expect_coerces(apart, "1-12 1-2 11-12 2-3")
})

test_that("a network with no answer gets a row that says why, and one warning names them all", {
  game <- bestshot_game(lapply(c(a = 2, b = 3, c = 2), function(n) {
    igraph::set_vertex_attr(path(n), "poor", value = seq_len(n) <= 2 & (n == 2 | seq_len(n) == 1))
  }), never = "poor")
  calls <- c(
    optimal_equilibrium, first_best, equilibria, count_equilibria, sample_equilibria,
    node_importance, price_of_anarchy
  )
  for (f in calls) {
    warnings <- capture_warnings(x <- f(game))
    expect_match(warnings, "Networks a, c have no answer")
    expect_length(warnings, 1)
    expect_identical(unique(x$network), c("a", "b", "c"))
    expect_identical(grepl("cannot be served", x$problem), x$network != "b")
    expect_output(print(x), "Networks a, c: ")
    expect_output(print(suppressWarnings(f(game[c("a", "c")]))), "Networks a, c: ")
    if (rlang::is_installed("ggplot2")) drawn(plot(x))
  }
  x <- suppressWarnings(optimal_equilibrium(game))
  expect_identical(unique(node_table(x)$network), "b")
  expect_refused(contributors(x[1, ]), "no answer")
})

test_that("what is wrong with one network is said with its name", {
  expect_refused(equilibria(list(a = path(2), b = "ring")), "network \"b\"")
  expect_refused(equilibria(list(path(2), star(2)), cost = "price"), "network \"1\"")
  expect_refused(equilibria(graphs, always = 1), "name of a vertex attribute")
  expect_refused(equilibria(list(a = path(2), a = path(3))), "two networks")
  expect_refused(equilibria(list()), "no network")
  expect_refused(bestshot_game(graphs)[["fir"]], "ash, elm, oak")
})

test_that("a function that takes one network says how to pick it", {
  error <- expect_refused(equilibrium_chain(graphs), "one network", "many")
  expect_s3_class(run_advice(error)[[1]], "bestshot_chain")
  expect_refused(is_equilibrium(graphs, "stands"), "one network", "many")
  plans <- optimal_equilibrium(graphs)
  error <- expect_refused(contributors(plans), "several networks", "many")
  expect_identical(run_advice(error)[[1]]$network, "ash")
})

test_that("a result for many networks is a start for each, and for one of them", {
  plans <- optimal_equilibrium(graphs, "price")
  expect_identical(anneal_bestshot(graphs, steps = 0, start = plans[3:1, ])$cost, plans$cost)
  expect_identical(anneal_bestshot(graphs$elm, steps = 0, start = plans)$cost, plans$cost[[2]])
  expect_refused(anneal_bestshot(graphs, start = plans[1:2, ]), "no row")
  flips <- lapply(graphs, function(g) {
    igraph::set_vertex_attr(g, "flip", value = igraph::V(g) == which.max(igraph::degree(g)))
  })
  worst <- optimal_equilibrium(bestshot_game(flips, never = "flip"), worst = TRUE)
  after <- best_response(bestshot_game(flips, never = integer()), worst, "flip")
  expect_identical(with(node_table(after), contributes[flip]), rep(TRUE, 3))
})

test_that("time that the easy networks leave goes to the hard one", {
  turns <- list()
  answer <- function(game, settings, turn) {
    turns[[length(turns) + 1]] <<- c(game$n, turn$seconds)
    data.frame(stop_reason = if (game$n == 9 && turn$seconds < 900) "time_limit" else "proved")
  }
  x <- ask(bestshot_game(graphs), 1000, answer = answer, is_open = is_cut_short)
  expect_identical(x$stop_reason, rep("proved", 3))
  expect_identical(vapply(turns, `[[`, 0, 1), c(9, 12, 7, 9))

  hard <- withr::with_seed(1, igraph::sample_k_regular(400, 5))
  x <- optimal_equilibrium(list(hard, karate()), time_limit = 0.5)
  expect_identical(x$stop_reason, c("time_limit", "proved"))
  runs <- allowing_left_out(anneal_bestshot(list(hard, karate()), steps = Inf, time_limit = 0.6))
  expect_true(all(runs$steps > 0))
})

test_that("one progress bar covers a call, and the next call has its own", {
  withr::local_options(bestshot.progress = TRUE, cli.progress_handlers_only = "logger")
  bars <- function(call) {
    sum(grepl("created", utils::capture.output(invisible(allowing_left_out(call)))))
  }
  expect_identical(bars(anneal_bestshot(graphs, steps = Inf, time_limit = 0.6)), 1L)
  expect_identical(bars(anneal_bestshot(grid(20), steps = Inf, time_limit = 0.3)), 1L)
})

test_that("many networks plot, with a panel for each", {
  skip_if_not_installed("ggplot2")
  panels <- function(plot) max(vapply(drawn(plot), function(data) nlevels(data$PANEL), 0L))
  plans <- optimal_equilibrium(graphs)
  runs <- anneal_bestshot(graphs, steps = 20, runs = 2)
  plots <- list(
    plot(plans), plot(plans, "service"), plot(plans, "history"), plot(first_best(graphs)),
    plot(runs), plot(runs, "network"), plot(equilibria(graphs)), plot(count_equilibria(graphs)),
    plot(node_importance(graphs)), plot(play_bestshot(graphs)), plot(stable_equilibria(graphs))
  )
  expect_identical(vapply(plots, panels, 0L), rep(3L, length(plots)))
  links <- drawn(plots[[1]])[[1]]
  expect_equal(tabulate(links$PANEL), unname(vapply(graphs, igraph::ecount, 0)))
  expect_true(all(names(graphs) %in% labels_of(written(plot(price_of_anarchy(graphs, runs = 2))))))
})

test_that("the hint of a network's warning stays out of the warning for all", {
  ring <- bestshot_game(igraph::make_ring(3, directed = TRUE), direction = "to")
  warning <- rlang::catch_cnd(price_of_anarchy(list(a = ring), runs = 2), "warning")
  expect_match(conditionMessage(warning), "There is no equilibrium")
  expect_no_match(conditionMessage(warning), "Only the first best")
})

test_that("under a short limit, counts get turns that can finish, and the rest are passed over", {
  turns <- double()
  slow <- function(game, settings, turn) {
    turns <<- c(turns, turn$seconds)
    Sys.sleep(turn$seconds)
    data.frame(count = 1)
  }
  game <- bestshot_game(stats::setNames(rep(list(karate()), 50), 1:50))
  expect_warning(found <- ask(game, 0.5, answer = slow), "no answer")
  expect_true(length(turns) %in% 1:26 && turns[[1]] == 0.02)
  expect_identical(sum(found$count, na.rm = TRUE), length(turns) + 0)
  expect_match(found$problem[[50]], "passed before its turn")
})
