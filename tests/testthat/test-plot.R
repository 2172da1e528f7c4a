skip_if_not_installed("ggplot2")

test_that("equilibria stand side by side on one layout", {
  all <- equilibria(bestshot_example("nine_nodes"))
  set.seed(1)
  before <- .Random.seed
  picture <- plot(all)
  expect_identical(.Random.seed, before)
  points <- drawn(picture)[[2]]
  expect_equal(c(table(points$PANEL[points$fill != "white"])), all$size, ignore_attr = TRUE)
  expect_identical(nrow(unique(points[c("x", "y")])), 9L)
})

test_that("a user's coordinates are used, by name if they have names", {
  g <- named(path(3), c("{1+1}", "%s", "<b>"))
  xy <- cbind(c(`<b>` = 30, `%s` = 20, `{1+1}` = 10), 3:1)
  text <- drawn(ggplot2::autoplot(optimal_equilibrium(g), layout = xy))[[3]]
  expect_identical(text$label[order(text$x)], igraph::V(g)$name)
  expect_refused(plot(equilibria(g), layout = xy[1:2, ]), "layout")
  expect_refused(plot(equilibria(g), type = "pie"), "type")
})

test_that("odd and large networks are drawn", {
  for (g in list(no_links(0), no_links(1), path(2), no_links(5))) drawn(plot(equilibria(g)))
  large <- plot(optimal_equilibrium(grid(200), iterations = 1), layout = expand.grid(1:200, 1:200))
  expect_match(large$labels$caption, "30,000 of 79,600 links")
  bars <- drawn(plot(equilibria(karate())))[[1]]
  expect_identical(sum(bars$y), 228)
})

test_that("runs are drawn by epsilon or by planner", {
  set.seed(2)
  runs <- anneal_bestshot(karate(), c(0.1, 1), 500, runs = 40)
  lines <- drawn(plot(runs))[[1]]
  expect_identical(
    lengths(lapply(lines[c("group", "colour")], unique)), c(group = 60L, colour = 2L)
  )
  both <- rbind(runs[1, ], anneal_bestshot(karate(), 0.1, 500, target = "learn"))
  expect_length(unique(drawn(plot(both))[[1]]$colour), 2)
  expect_identical(sum(drawn(plot(runs, "network"))[[2]]$fill != "white"), min(runs$size))
  expect_refused(plot(anneal_bestshot(karate(), steps = 1, trace = 0)), "no trace")
})

test_that("a chain shows its states, moves and minima, and its law", {
  small <- equilibrium_chain(bestshot_example("counterexample_9"))
  layers <- drawn(plot(small))
  expect_identical(c(nrow(layers[[1]]), nrow(layers[[2]])), c(15L, 5L))
  expect_match(plot(equilibrium_chain(karate()))$labels$caption, "150 of 228")
  drawn(plot(equilibrium_chain(no_links(2))))
  bars <- drawn(plot(equilibrium_chain(bestshot_example("regular")), "sizes"))
  expect_identical(c(sum(bars[[1]]$y), sum(bars[[2]]$y)), c(128, 32))
  law <- chain_law(small, 1:8 / 8, c(0, 10, 100))
  expect_setequal(drawn(plot(law))[[1]]$y, c(law$p_optimal, law$p_visited))
})

test_that("counts are on a log scale, with marks that say how rare a size is", {
  picture <- plot(count_equilibria(karate()), mark = optimal_equilibrium(karate()))
  expect_equal(sum(10^drawn(picture)[[1]]$y), 228)
  key <- "4 contributors.\n1 equilibrium in 114 has 4 or fewer."
  expect_true(key %in% labels_of(written(picture)))
  # The karate club has no equilibrium of size 5 or 6, so no line passes over them.
  expect_equal(range(ggplot2::layer_data(picture, 2)$x), c(7, 20))
  expect_equal(drawn(plot(count_equilibria(links(1:4000))))[[1]]$y, 2000 * log10(2))
  drawn(plot(count_equilibria(path(300), "bethe"), mark = c(low = 1, high = 150)))
})

test_that("a mark says in plain words how many equilibria are as small", {
  # The sizes 4 to 8 occur 2, 25, 58, 42 and 1 times.
  counts <- count_equilibria(bestshot_example("regular"))
  expect_identical(vapply(c(3, 4, 6.5, 7, 8), rarity, "", counts), c(
    "No equilibria have 3 or fewer.", "1.6% of equilibria have 4 or fewer.",
    "66% of equilibria have 6 or fewer.", "Over 99% of equilibria have 7 or fewer.",
    "All equilibria have 8 or fewer."
  ))
  counts$exact <- NA
  expect_identical(rarity(5, counts), "About 21% of equilibria have 5 or fewer.")
})

test_that("an experiment has three panels per family", {
  set.seed(3)
  study <- accuracy_experiment(
    list(a = list(karate()), b = list(grid(4))), c(10, 99), 4,
    steps = 99
  )
  panels <- function(...) length(unique(unlist(lapply(drawn(plot(...)), `[[`, "PANEL"))))
  expect_identical(c(panels(study), panels(study[1:8, ]), panels(study, "steps")), c(6L, 3L, 2L))
  expect_match(plot(study, "accuracy")$labels$caption, "\n16 of 16 runs reached the limit")
})

test_that("a study of planners has true axes, and a learner has no place among the rates", {
  set.seed(3)
  study <- accuracy_experiment(
    list(`{a}` = list(karate()), `b^2` = list(grid(4))),
    runs = 3, steps = 30, epsilon = c(10, 2), target = c("uniform", "learn")
  )
  text <- labels_of(written(plot(study)))
  expect_true(all(c("epsilon", "accuracy", "log10(steps)", "{a}", "b^2") %in% text))
  axes <- ggplot2::ggplot_build(plot(study, "accuracy"))$layout$panel_scales_x
  expect_identical(lapply(axes, function(axis) axis$get_limits()), list(c("2", "10"), "none"))
  expect_identical(tabulate(drawn(plot(study, "steps"))[[1]]$PANEL), c(4L, 2L))
  drawn(plot(study[study$target == "learn", ]))
  expect_refused(plot(study, "sizes"), "by size")
})

test_that("a large network has the same layout each time, with a spot for every node", {
  skip_if_not_installed("graphlayouts")
  set.seed(1)
  for (g in list(star(700), path(700), grid(72))) {
    before <- .Random.seed
    xy <- free_layout(g)
    expect_identical(.Random.seed, before)
    stats::runif(1)
    expect_identical(free_layout(g), xy)
    expect_gt(nrow(unique(round(xy / max(abs(xy)), 3))), 0.9 * igraph::vcount(g))
  }
  ends <- igraph::as_edgelist(g)
  expect_lt(max(abs(xy[ends[, 1], ] - xy[ends[, 2], ])), diff(range(xy[, 1])) / 20)
  expect_identical(nrow(drawn(plot(optimal_equilibrium(path(5000))))[[2]]), 5000L)
})

test_that("many small panels keep only the names that fit, and are wide enough for their titles", {
  graphs <- stats::setNames(rep(list(karate(), grid(6)), 7), paste("Village", 1:14))
  expect_lt(drawn(plot(node_importance(graphs[1:4])))[[2]]$size[[1]], 3)
  titles <- levels(plot(equilibria(karate())[217:228, ])$data$panel)
  expect_identical(titles[[12]], "Row 228:\n20 contributors")
  names(graphs)[[1]] <- "A village whose name is too long for its panel"
  expect_match(levels(plot(optimal_equilibrium(graphs[1:3]))$data$panel)[[1]], "too\nlong")
  six <- plot(optimal_equilibrium(graphs[1:6]))
  expect_true(length(labels_of(written(six, "names", 5))) %in% 20:200)
  panel <- ggplot2::ggplot_build(plot(optimal_equilibrium(graphs)))$layout$panel_params[[1]]
  expect_gt(diff(panel$x.range), 1.5 * diff(panel$y.range))
})

test_that("axes say what they count, and show no time before the start", {
  expect_true("runs" %in% labels_of(written(plot(anneal_bestshot(path(4), runs = 3), "sizes"))))
  at_once <- optimal_equilibrium(list(a = path(3), b = path(4)))
  expect_false(any(startsWith(labels_of(written(plot(at_once, "history"))), "-")))
})

test_that("importance tells what is proved impossible from what was not found", {
  importance <- node_importance(karate(), always = 2, never = 10)
  expect_true("fixed contributor" %in% labels_of(written(plot(importance))))
  keys <- function(...) grep("equilibrium", labels_of(written(plot(...))), value = TRUE)
  expect_identical(keys(importance, "cost_without"), "contributes in every equilibrium")
  importance$cost_with[34] <- NA
  expect_identical(
    keys(importance, "cost_with"),
    c("contributes in no equilibrium", "no such equilibrium was found in time")
  )
  nodes <- plot(importance, "cost_with")$data
  impossible <- which(is.infinite(importance$cost_with))
  expect_true(all(c(10, igraph::neighbors(karate(), 2)) %in% impossible))
  expect_setequal(nodes$id[nodes$reason %in% "contributes in no equilibrium"], impossible)
  importance$proved[34] <- FALSE
  expect_match(plot(importance, "cost_with")$labels$caption, "not proved")
})

test_that("a map of importance names the nodes that are in every cheapest equilibrium", {
  skip_if_not_installed("sf")
  counties <- sf::st_read(system.file("shape", "nc.shp", package = "sf"), quiet = TRUE)
  importance <- node_importance(counties, always = 5)
  expect_setequal(
    labels_of(written(plot(importance), "names", 10)),
    importance$name[importance$share_optimal == 1]
  )
})

test_that("importance, the solver's history, plays and stable shares are drawn", {
  importance <- node_importance(karate())
  fills <- drawn(plot(importance))[[2]]$fill
  expect_identical(sum(fills == "#FFFFFF"), sum(importance$share_optimal == 0))

  set.seed(4)
  found <- optimal_equilibrium(igraph::sample_k_regular(300, 5), iterations = 60)
  history <- attr(found, "history")
  expect_true(!is.unsorted(history$bound) && !is.unsorted(-history$cost) && nrow(history) > 2)
  expect_identical(drawn(plot(found, "history"))[[2]]$y, c(found$cost, found$bound))
  expect_identical(plot(found, "history")$labels$x, "iterations")

  plays <- rbind(play_bestshot(karate(), runs = 2), play_bestshot(karate(), mistakes = 0.1))
  expect_length(unique(drawn(plot(plays))[[1]]$colour), 2)
  bars <- drawn(plot(stable_equilibria(path(3))))[[1]]
  expect_equal(sort(bars$y), c(1 / 6, 1 / 2, 1 / 2, 5 / 6))
})
