skip_if_not_installed("ggplot2")

# Draws the plot, and returns the data of each layer.
drawn <- function(plot) {
  withr::local_pdf(NULL)
  testthat::expect_s3_class(plot, "ggplot")
  testthat::expect_silent(print(plot))
  ggplot2::ggplot_build(plot)$data
}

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
  expect_match(as.character(picture$layers[[4]]$data$text), "4: 1 in 114 ")
  expect_equal(drawn(plot(count_equilibria(links(1:4000))))[[1]]$y, 2000 * log10(2))
  drawn(plot(count_equilibria(path(300), "bethe"), mark = c(low = 1, high = 150)))
})

test_that("an experiment has three panels per family", {
  set.seed(3)
  study <- accuracy_experiment(
    list(a = list(karate()), b = list(grid(4))), c(10, 99), 4,
    steps = 99
  )
  panels <- function(...) length(unique(unlist(lapply(drawn(plot(...)), `[[`, "PANEL"))))
  expect_identical(c(panels(study), panels(study[1:8, ]), panels(study, "steps")), c(6L, 3L, 2L))
})

test_that("every place is drawn where it is, and each role has its own look", {
  towns <- data.frame(x = c(0, 1, 2, 10, 11), y = c(0, 0, 0, 5, 5))
  plan <- optimal_equilibrium(spatial_network(towns, 1), always = 1, never = 4)
  points <- drawn(plot(plan))[[2]]
  points <- points[order(points$x), ]
  expect_equal(points[c("x", "y")], towns, ignore_attr = TRUE)
  looks <- paste(points$shape, points$fill)
  expect_identical(match(looks, looks), c(1L, 2L, 3L, 4L, 3L))
  expect_identical(nrow(drawn(plot(optimal_equilibrium(path(5000))))[[2]]), 5000L)
})

test_that("polygons are drawn as a map", {
  skip_if_not_installed("sf")
  counties <- sf::st_read(system.file("shape", "nc.shp", package = "sf"), quiet = TRUE)
  fills <- drawn(plot(optimal_equilibrium(counties)))[[1]]$fill
  expect_identical(c(length(fills), sum(fills != "white")), c(100L, 18L))
  expect_length(drawn(plot(node_importance(counties)))[[1]]$fill, 100)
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

  plays <- rbind(play_bestshot(karate(), runs = 2), play_bestshot(karate(), mistakes = 0.1))
  expect_length(unique(drawn(plot(plays))[[1]]$colour), 2)
  bars <- drawn(plot(stable_equilibria(path(3))))[[1]]
  expect_equal(sort(bars$y), c(1 / 6, 1 / 2, 1 / 2, 5 / 6))
})
